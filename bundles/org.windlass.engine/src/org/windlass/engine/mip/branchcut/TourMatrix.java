package org.windlass.engine.mip.branchcut;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.windlass.engine.mip.Columns;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.mip.Matrix;
import org.windlass.engine.mip.SubsetRow;
import org.windlass.engine.mip.Tour;
import org.windlass.engine.mip.TourPricing;
import org.windlass.engine.mip.Variable;
import org.windlass.engine.mip.branchcut.LinearProgram.Setting;
import org.windlass.milp.Column;
import org.windlass.milp.Row;

/** The tours of a {@link TourMaster}, and the translation between them and the variables that they consist of. */
final class TourMatrix {

    private final Setting setting;
    private final Columns links;
    private final Map<Variable, Integer> places = new IdentityHashMap<>();
    private final Map<TourRow, Row> weights = new IdentityHashMap<>();
    private final double[] costs;

    /** All zero, but while it holds the weights of one row. */
    private final double[] byLink;

    private final Set<IntBuffer> present = new HashSet<>();
    private List<Tour> tours = new ArrayList<>();

    /** For each tour, its columns among the links. */
    private List<int[]> parts = new ArrayList<>();

    TourMatrix(Setting setting, Columns links) {
        this.setting = setting;
        this.links = links;
        byLink = new double[links.size()];
        costs = links.all().stream().mapToDouble(Variable::cost).toArray();
        IntStream.range(0, links.size()).forEach(column -> places.put(links.get(column), column));
    }

    Columns links() {
        return links;
    }

    List<Tour> tours() {
        return tours;
    }

    Tour tourOf(TourPricing.Priced found) {
        return new Tour(
                IntStream.of(found.columns()).mapToObj(links::get).toArray(Variable[]::new),
                found.turbines(),
                found.parents());
    }

    boolean has(TourPricing.Priced found) {
        return present.contains(IntBuffer.wrap(found.columns()));
    }

    /** Some prices with a charge for each unit of a turbine's load. */
    TourPricing.Prices charged(TourPricing.Prices prices, double charge) {
        double[] charged = prices.links().clone();
        for (int column = 0; column < charged.length && charge != 0; column++) {
            Variable link = links.get(column);
            charged[column] +=
                    link.option().closed() ? charge * setting.model().instance().demand(link.from()) : 0;
        }
        return new TourPricing.Prices(charged, prices.rows(), prices.penalties());
    }

    /** Takes in some tours, and returns their columns over some rows. */
    List<Column> add(List<Tour> more, List<TourRow> rows) {
        int first = tours.size();
        for (Tour tour : more) {
            tours.add(tour);
            parts.add(Arrays.stream(tour.links()).mapToInt(places::get).toArray());
            present.add(IntBuffer.wrap(parts.get(parts.size() - 1)));
        }
        double[][] byRow = rows.stream().map(row -> coefficients(row, first)).toArray(double[][]::new);
        List<Column> columns = new ArrayList<>();
        int[] used = new int[byRow.length];
        double[] values = new double[byRow.length];
        for (int k = 0; k < more.size(); k++) {
            int count = 0;
            for (int row = 0; row < byRow.length; row++) {
                used[count] = row;
                values[count] = byRow[row][k];
                count += byRow[row][k] != 0 ? 1 : 0;
            }
            columns.add(new Column(
                    more.get(k).cost() / setting.unit(),
                    0,
                    Double.POSITIVE_INFINITY,
                    false,
                    Arrays.copyOf(used, count),
                    Arrays.copyOf(values, count)));
        }
        return columns;
    }

    void remove(IntPredicate useless) {
        IntStream.range(0, tours.size())
                .filter(useless)
                .forEach(tour -> present.remove(IntBuffer.wrap(parts.get(tour))));
        int[] kept = IntStream.range(0, tours.size()).filter(useless.negate()).toArray();
        tours = new ArrayList<>(IntStream.of(kept).mapToObj(tours::get).toList());
        parts = new ArrayList<>(IntStream.of(kept).mapToObj(parts::get).toList());
    }

    /** For each tour, whether it has one of some links. */
    boolean[] toursWith(IntPredicate link) {
        boolean[] with = new boolean[tours.size()];
        for (int tour = 0; tour < with.length; tour++) {
            with[tour] = IntStream.of(parts.get(tour)).anyMatch(link);
        }
        return with;
    }

    /** Forgets the weights of all rows but these. */
    void keepOnly(List<TourRow> rows) {
        Map<TourRow, Row> known = new IdentityHashMap<>(weights);
        weights.clear();
        rows.stream().filter(known::containsKey).forEach(row -> weights.put(row, known.get(row)));
    }

    /** A row over the auxiliaries, the slack and the tours. */
    Row row(TourRow row) {
        Constraint sides = row instanceof TourRow.OnLinks onLinks
                ? setting.withSlack(onLinks.constraint())
                : Constraint.sum().atMost(((TourRow.OnTours) row).subset().most());
        int first = setting.slack() + 1;
        double[] all = new double[first + tours.size()];
        sides.auxiliaries().forEach((auxiliary, weight) -> all[auxiliary] = weight);
        System.arraycopy(coefficients(row, 0), 0, all, first, tours.size());
        int[] used = new int[all.length];
        int count = 0;
        for (int column = 0; column < all.length; column++) {
            used[count] = column;
            all[count] = all[column];
            count += all[count] != 0 ? 1 : 0;
        }
        return new Row(sides.lower(), sides.upper(), Arrays.copyOf(used, count), Arrays.copyOf(all, count));
    }

    /** Those of the tours from one on. */
    private double[] coefficients(TourRow row, int first) {
        double[] coefficients = new double[tours.size() - first];
        if (row instanceof TourRow.OnTours onTours) {
            Arrays.setAll(coefficients, k -> onTours.subset().pairs(tours.get(first + k)));
        } else {
            Row sparse = weightsOf((TourRow.OnLinks) row);
            for (int k = 0; k < sparse.columns().length; k++) {
                byLink[sparse.columns()[k]] = sparse.values()[k];
            }
            for (int k = 0; k < coefficients.length; k++) {
                double sum = sum(byLink, parts.get(first + k));
                coefficients[k] = Math.abs(sum) < 1e-9 ? 0 : sum;
            }
            for (int column : sparse.columns()) {
                byLink[column] = 0;
            }
        }
        return coefficients;
    }

    private static double sum(double[] byLink, int[] columns) {
        double sum = 0;
        for (int column : columns) {
            sum += byLink[column];
        }
        return sum;
    }

    /** A row's weights on the links. */
    private Row weightsOf(TourRow.OnLinks row) {
        return weights.computeIfAbsent(
                row, key -> new Matrix(0, 1).row(Constraint.sum(row.constraint().terms()), links));
    }

    /** What some duals make of the links' costs, and charge for the pairs of subset rows. */
    TourPricing.Prices prices(List<TourRow> rows, double[] duals) {
        double[] reduced = costs.clone();
        List<SubsetRow> subsets = new ArrayList<>();
        double[] penalties = new double[rows.size()];
        for (int row = 0; row < duals.length; row++) {
            double dual = duals[row];
            if (rows.get(row) instanceof TourRow.OnTours onTours) {
                penalties[subsets.size()] = Math.max(0, -dual);
                subsets.add(onTours.subset());
            } else if (rows.get(row) instanceof TourRow.OnLinks onLinks && Duals.binds(onLinks.constraint(), dual)) {
                Row sparse = weightsOf(onLinks);
                for (int k = 0; k < sparse.columns().length; k++) {
                    reduced[sparse.columns()[k]] -= dual * sparse.values()[k];
                }
            }
        }
        return new TourPricing.Prices(reduced, subsets, Arrays.copyOf(penalties, subsets.size()));
    }

    /** A plan costs at least their constant, plus the reduced costs of its tours under the {@link #prices} of the same duals. */
    static Duals duals(LayoutModel model, List<TourRow> rows, double[] duals) {
        List<Constraint> sides = rows.stream()
                .map(row -> row instanceof TourRow.OnLinks onLinks
                        ? onLinks.constraint()
                        : Constraint.sum()
                                .atMost(((TourRow.OnTours) row).subset().most()))
                .toList();
        return Duals.of(model, sides, duals);
    }

    double[] reducedCosts(TourPricing.Prices prices) {
        double[] reduced = new double[tours.size()];
        Arrays.setAll(reduced, tour -> sum(prices.links(), parts.get(tour)));
        for (int row = 0; row < prices.penalties().length; row++) {
            for (int tour = 0; tour < reduced.length; tour++) {
                reduced[tour] +=
                        prices.penalties()[row] * prices.rows().get(row).pairs(tours.get(tour));
            }
        }
        return reduced;
    }

    /** The sum of the tours of a solution. */
    LpPoint point(double[] solution) {
        int first = setting.slack() + 1;
        double[] values = Arrays.copyOf(Arrays.copyOf(solution, first), first + links.size());
        for (int tour = 0; tour < tours.size(); tour++) {
            for (int column : parts.get(tour)) {
                values[first + column] += solution[first + tour];
            }
        }
        return new LpPoint(setting.model().instance().nodes(), links, values);
    }
}

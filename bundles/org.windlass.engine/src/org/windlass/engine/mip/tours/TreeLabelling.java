package org.windlass.engine.mip.tours;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.windlass.engine.mip.TourPricing;
import org.windlass.engine.work.Deadline;

/**
 * Finds the feeders of least reduced cost by labelling, from the leaves inwards and load by load. What hangs from a turbine is one
 * branch or, unless feeders are strings, two lighter sets of branches put together. A set is dropped if another at the same place
 * is no dearer however both go on, or if even the cheapest rest of a tree takes it over the limit.
 */
final class TreeLabelling implements TourPricing {

    private static final int TREES_PER_FEEDER = 4;
    private static final double STEPS_PER_MILLISECOND = 60_000;
    private static final int NO_LINK = -1;
    private static final Comparator<Label> CHEAPEST =
            (one, other) -> one.cost < other.cost ? -1 : one.cost > other.cost ? 1 : 0;
    private static final Label[] BARE = {new Label(0, 0, 0, 0, NO_LINK, null, null)};

    private final NearTurbines near;
    private final TreeGraph graph;
    private final Places places;
    private final Label[][] labels;
    private final List<Label> found = new ArrayList<>();
    private double[] prices;
    private PairCharges charges;

    /** The least shares on the way on from each place. Null until a tree has been too deep, since depth makes for many labels. */
    private double[] homeward;

    private double deepest;
    private int beam;
    private double most;
    private long steps;

    /**
     * What hangs from a turbine, without that turbine: a link with {@code one} behind it, or both {@code one} and {@code other}.
     *
     * @param visited see {@link NearTurbines}
     * @param halves see {@link PairCharges}
     * @param depth the largest sum of {@link TreeGraph#shares} along one of its paths
     */
    private record Label(double cost, int visited, long halves, double depth, int column, Label one, Label other) {}

    TreeLabelling(NearTurbines near, TreeGraph graph) {
        this.near = near;
        this.graph = graph;
        places = graph.places;
        labels = new Label[places.count()][];
        IntStream.range(0, places.turbines()).forEach(turbine -> labels[places.at(turbine, 0)] = BARE);
    }

    @Override
    public Optional<List<Priced>> below(double limit, Prices given, int givenBeam, Deadline deadline) {
        prices = given.links();
        beam = givenBeam;
        charges = new PairCharges(places.turbines(), given);
        Optional<List<Label>> trees = search(limit, deadline);
        if (homeward == null && trees.stream().flatMap(List::stream).anyMatch(tree -> tree.depth() > 1)) {
            homeward = graph.leastShares();
            trees = search(limit, deadline);
        }
        return trees.map(this::distinct);
    }

    private Optional<List<Label>> search(double limit, Deadline deadline) {
        TreeBounds bounds = graph.boundsAt(prices);
        steps += (long) places.width() * prices.length / 2;
        for (int load = 1; load < places.width(); load++) {
            for (int turbine = 0; turbine < places.turbines(); turbine++) {
                if (beam == EXACT && deadline.passed()) {
                    return Optional.empty();
                }
                int place = places.at(turbine, load);
                labels[place] = hanging(turbine, load, limit - bounds.rest(place));
                bounds.settle(place, labels[place].length == 0 ? POSITIVE_INFINITY : labels[place][0].cost());
            }
            if (load > 1 && 2 * load <= places.width()) {
                bounds.update(load + 1);
            }
        }
        return Optional.of(cheapestTrees(limit));
    }

    /** The labels of a place that cost less than a limit, cheapest first. */
    private Label[] hanging(int turbine, int load, double limit) {
        found.clear();
        most = limit;
        deepest = homeward == null ? POSITIVE_INFINITY : 1 - homeward[places.at(turbine, load)];
        for (int column : graph.arriving[places.at(turbine, load)]) {
            extend(column, turbine);
        }
        for (int part = 1; places.branching() && 2 * part <= load; part++) {
            join(turbine, labels[places.at(turbine, part)], labels[places.at(turbine, load - part)]);
        }
        steps += 20L * found.size();
        found.sort(CHEAPEST);
        Label[] kept = new Label[Math.min(beam, found.size())];
        int count = 0;
        for (int k = 0; k < found.size() && count < beam; k++) {
            if (!dominated(found.get(k), kept, count, turbine)) {
                kept[count++] = found.get(k);
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private void extend(int column, int to) {
        Label[] behind = labels[graph.outer[column]];
        if (behind.length == 0 || behind[0].cost() + prices[column] >= most) {
            return;
        }
        int from = graph.tail[column];
        int itself = near.bit(from, to);
        long base = charges.base(from);
        long shared = charges.shared(from, to);
        for (int k = 0; k < behind.length && behind[k].cost() + prices[column] < most; k++) {
            Label label = behind[k];
            double depth = label.depth() + graph.shares[column];
            if ((label.visited() & itself) == 0 && depth <= deepest) {
                double cost = costWith(column, label);
                if (cost < most) {
                    int visited = near.carried(label.visited() | 1, from, to);
                    add(new Label(cost, visited, (label.halves() ^ base) & shared, depth, column, label, null));
                }
            }
        }
    }

    private double costWith(int column, Label behind) {
        int from = graph.tail[column];
        return behind.cost()
                + prices[column]
                + charges.sum(from, behind.halves() & charges.base(from), POSITIVE_INFINITY);
    }

    private void join(int turbine, Label[] lighter, Label[] heavier) {
        for (int i = 0; i < lighter.length; i++) {
            Label one = lighter[i];
            for (int k = lighter == heavier ? i : 0; k < heavier.length && one.cost() + heavier[k].cost() < most; k++) {
                Label other = heavier[k];
                steps++;
                double depth = Math.max(one.depth(), other.depth());
                if ((one.visited() & other.visited()) == 0 && depth <= deepest) {
                    double plain = one.cost() + other.cost();
                    double cost = plain + charges.sum(turbine, one.halves() & other.halves(), most - plain);
                    if (cost < most) {
                        add(new Label(
                                cost,
                                one.visited() | other.visited(),
                                one.halves() ^ other.halves(),
                                depth,
                                NO_LINK,
                                one,
                                other));
                    }
                }
            }
        }
    }

    /** Of many, it keeps only a few more than the beam. */
    private void add(Label label) {
        found.add(label);
        if (found.size() / 3 >= beam) {
            found.sort(CHEAPEST);
            most = found.get(3 * beam / 2).cost();
            found.subList(3 * beam / 2 + 1, found.size()).clear();
            steps += 30L * beam;
        }
    }

    private boolean dominated(Label label, Label[] cheaper, int count, int turbine) {
        for (int k = 0; k < count; k++) {
            Label other = cheaper[k];
            double lead = label.cost() - other.cost();
            if ((other.visited() & ~label.visited()) == 0
                    && (homeward == null || other.depth() <= label.depth())
                    && charges.sum(turbine, other.halves() & ~label.halves(), lead) <= lead) {
                steps += k;
                return true;
            }
        }
        steps += count;
        return false;
    }

    private List<Label> cheapestTrees(double limit) {
        List<Label> trees = new ArrayList<>();
        for (int column : graph.feeders) {
            found.clear();
            for (Label label : labels[graph.outer[column]]) {
                if (label.cost() + prices[column] >= limit) {
                    break;
                }
                double depth = label.depth() + graph.shares[column];
                if (homeward == null || depth <= 1) {
                    found.add(new Label(costWith(column, label), 0, 0, depth, column, label, null));
                }
            }
            found.sort(CHEAPEST);
            trees.addAll(found.subList(0, Math.min(TREES_PER_FEEDER, found.size())));
        }

        return trees.stream()
                .filter(tree -> tree.cost() < limit)
                .sorted(CHEAPEST)
                .limit(4L * places.turbines())
                .toList();
    }

    /** The first tree of each set of turbines. */
    private List<Priced> distinct(List<Label> trees) {
        Set<BitSet> seen = new HashSet<>();
        return trees.stream()
                .map(this::tree)
                .filter(tree -> seen.add(tree.visited()))
                .toList();
    }

    private Priced tree(Label feeder) {
        int[] columns = new int[places.width()];
        int[] parents = new int[places.width()];
        int count = read(feeder, -1, 0, columns, parents);
        int[] turbines = new int[count];
        Arrays.setAll(turbines, k -> graph.tail[columns[k]]);
        return new Priced(Arrays.copyOf(columns, count), turbines, Arrays.copyOf(parents, count), feeder.cost());
    }

    /** Writes the links of a label from some place in the arrays on, and returns the place after them. */
    private static int read(Label label, int parent, int next, int[] columns, int[] parents) {
        if (label.column() != NO_LINK) {
            columns[next] = label.column();
            parents[next] = parent;
            return read(label.one(), next, next + 1, columns, parents);
        }
        return label.one() == null
                ? next
                : read(label.other(), parent, read(label.one(), parent, next, columns, parents), columns, parents);
    }

    @Override
    public double[] leastWith(Prices given) {
        TreeBounds bounds = graph.boundsAt(given.links());
        double[] least = new double[graph.tail.length];
        Arrays.setAll(
                least,
                column -> bounds.branches(graph.outer[column])
                        + given.links()[column]
                        + (graph.inner[column] == TreeGraph.SUBSTATION ? 0 : bounds.rest(graph.inner[column])));
        return least;
    }

    @Override
    public double work() {
        return steps / STEPS_PER_MILLISECOND;
    }
}

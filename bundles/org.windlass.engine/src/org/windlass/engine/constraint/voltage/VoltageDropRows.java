package org.windlass.engine.constraint.voltage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.engine.graph.Edge;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.Auxiliary;
import org.windlass.engine.mip.Columns;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.ConstraintFamily;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.mip.Option;
import org.windlass.engine.mip.Term;
import org.windlass.engine.mip.Variable;

/**
 * The drop along the path to each turbine stays within a limit. An auxiliary for each turbine holds its drop as a share
 * of the limit. This allows the same layouts as equations 22 to 26 of Cerveira et al. (2016), without a copy of the
 * variables for each turbine.
 */
public final class VoltageDropRows implements ConstraintFamily {
    static final double ROUNDING = 1e-10;

    /** Smaller coefficients upset the solvers, so they are raised to this, which only weakens a cut. */
    private static final double LEAST_WEIGHT = 1e-4;

    private final LayoutModel model;
    private final Instance instance;

    private final int[] drops;
    private final double[] rates;
    private final double[] homeward;
    /** The least drop per metre of a link that carries more than each load. */
    private final double[] leastAbove;

    public VoltageDropRows(LayoutModel model, double limit) {
        this.model = model;
        this.instance = model.instance();

        this.rates = model.options().weigh(option -> instance.costTable().drop(option.sizing(), option.load()) / limit);
        this.drops = IntStream.range(0, instance.turbines())
                .map(turbine -> model.add(new Auxiliary("drop_" + turbine, false)))
                .toArray();
        this.homeward = IntStream.range(0, instance.nodes())
                .mapToDouble(node -> instance.isSubstation(node)
                        ? 0
                        : instance.leastCableLength(instance.distance(node, instance.nearestSubstations(node)[0])))
                .toArray();
        this.leastAbove = IntStream.rangeClosed(0, instance.costTable().maxLoad())
                .mapToDouble(load -> model.options().all().stream()
                        .filter(option -> option.load() > load)
                        .mapToDouble(this::perMetre)
                        .min()
                        .orElse(0))
                .toArray();
    }

    private double perMetre(Option option) {
        return rates[option.index()];
    }

    /** The drop along a link, as a share of the limit. */
    double drop(Variable link) {
        return link.edge().cableLength() * perMetre(link.option());
    }

    /** The least drop at the turbine that a link comes from: its own, and that of a straight run home. */
    private double leastDrop(Edge edge, int to, Option option) {
        return option.open() ? 0 : edge.cableLength() * perMetre(option) + homeward[to] * leastAbove[option.load()];
    }

    @Override
    public boolean admits(Variable variable) {
        return leastDrop(variable.edge(), variable.to(), variable.option()) <= 1 + ROUNDING;
    }

    @Override
    public List<Constraint> rows(Columns columns) {
        List<Constraint> rows = new ArrayList<>();
        for (int turbine = 0; turbine < instance.turbines(); turbine++) {
            rows.add(leastDropAt(turbine, columns));
        }
        return rows;
    }

    private Constraint leastDropAt(int turbine, Columns columns) {
        List<Term> terms = new ArrayList<>();
        IntStream.of(columns.leaving(turbine))
                .map(column -> columns.get(column).to())
                .distinct()
                .forEach(to -> {
                    Edge edge = instance.edge(turbine, to);
                    terms.add(
                            new Term.Along(turbine, to, model.options().weigh(option -> leastDrop(edge, to, option))));
                });
        return Constraint.sum(terms).plus(-1, drops[turbine]).atMost(0);
    }

    @Override
    public List<Constraint> separate(LpPoint point) {
        if (!point.whole()) {
            return flowCuts(point);
        }
        List<Constraint> cuts = deferredRows(point.columns())
                .filter(row -> row.violation(point) > LpPoint.WHOLE * 10)
                .toList();

        List<Constraint> all =
                Stream.concat(cuts.stream(), flowCuts(point).stream()).toList();
        return all.isEmpty() ? pathsOverLimit(point.columns()) : all;
    }

    private List<Constraint> flowCuts(LpPoint point) {
        double[] own = point.columns().all().stream().mapToDouble(this::drop).toArray();
        DropPaths paths = new DropPaths(point, instance.turbines(), own);
        List<Constraint> cuts = new ArrayList<>();
        for (int turbine = 0; turbine < instance.turbines(); turbine++) {
            Map<Integer, Double> potentials = paths.potentials(turbine);
            if (potentials.get(turbine) > 1 + VIOLATED) {
                Constraint cut = flowCut(potentials.get(turbine) - 1, potentials);
                if (cut.violation(point) > 5 * VIOLATED) {
                    cuts.add(cut);
                }
            }
        }
        return cuts;
    }

    /**
     * A turbine's path falls through all of its potential and drops at most the limit. So along its links, the falls must exceed
     * the drops by the rest.
     */
    private Constraint flowCut(double rest, Map<Integer, Double> potentials) {
        double[] levels = new double[instance.nodes()];
        BitSet tails = new BitSet();
        potentials.forEach((turbine, potential) -> {
            levels[turbine] = potential;
            tails.set(turbine, potential > 0);
        });
        Term saved = new Term.Ruled(tails, (from, to, option) -> {
            double fall = levels[from] - levels[to];
            if (fall <= 0 || option.open()) {
                return 0;
            }
            double excess = fall - instance.leastCableLength(instance.distance(from, to)) * perMetre(option);
            return excess < ROUNDING ? 0 : Math.max(LEAST_WEIGHT, Math.min(rest, excess));
        });
        return Constraint.sum(saved).atLeast(rest - ROUNDING * instance.turbines());
    }

    @Override
    public Stream<Constraint> deferredRows(Columns columns) {
        record Step(int from, int to) {}
        return columns.all().stream()
                .filter(variable -> variable.option().closed())
                .map(variable -> new Step(variable.from(), variable.to()))
                .distinct()
                .map(step -> rise(step.from(), step.to()));
    }

    /** If a link is used, the drop at its far end exceeds that at its near end by its own. */
    private Constraint rise(int from, int to) {
        double length = instance.edge(from, to).cableLength();
        int slack = instance.isSubstation(to) ? 0 : 1;
        Term link = new Term.Along(
                from, to, model.options().weigh(option -> option.open() ? 0 : slack + length * perMetre(option)));
        Constraint row = Constraint.sum(link).plus(-1, drops[from]).atMost(slack);
        return instance.isSubstation(to) ? row : row.plus(1, drops[to]);
    }

    /** Rules out paths that exceed the limit by less than a solver's tolerance. */
    private List<Constraint> pathsOverLimit(Columns used) {
        List<Constraint> cuts = new ArrayList<>();
        for (int turbine = 0; turbine < instance.turbines(); turbine++) {
            List<Term> path = new ArrayList<>();
            double drop = 0;
            for (Variable link = linkFrom(turbine, used); link != null; link = linkFrom(link.to(), used)) {
                drop += drop(link);
                path.add(new Term.Along(link.from(), link.to(), model.options().count(link.option()::equals)));
            }
            if (drop > 1 + ROUNDING) {
                cuts.add(Constraint.sum(path).atMost(path.size() - 1));
            }
        }
        return cuts;
    }

    private static Variable linkFrom(int node, Columns used) {
        return IntStream.of(used.leaving(node))
                .mapToObj(used::get)
                .filter(variable -> variable.option().closed())
                .findFirst()
                .orElse(null);
    }
}

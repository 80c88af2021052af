package org.windlass.engine.mip.branchcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.core.Pair;
import org.windlass.engine.graph.Edge;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Option;
import org.windlass.engine.mip.Term;
import org.windlass.engine.mip.Variable;

/**
 * The reduced cost of every variable of a model, for all pairs of nodes, under one set of duals. Rows on sets of nodes are
 * folded into a price for leaving and for entering each node, so a pair costs a few additions, and is routed only if even
 * a straight line would be of interest.
 */
final class Pricing {
    private final LayoutModel model;
    private final Instance instance;
    private final Option[] options;
    private final double[] rates;
    private final double[][] leaving;
    private final double[][] entering;
    private final List<List<Shared>> shared = new ArrayList<>();
    private final List<Priced> formulas = new ArrayList<>();
    private final Set<Pair> required;
    /** For the turbine being scanned, what rows that hold both ends add to the links to each node. */
    private final double[][] extra;

    private final BitSet touched = new BitSet();

    /** What a row adds, beyond its prices for leaving and entering, to the links from a turbine to some nodes. */
    private record Shared(BitSet to, double[] prices) {}

    private record Priced(Term.Ruled term, double multiplier) {}

    /** Takes the variables whose reduced cost is within a limit, which may fall as it goes. */
    interface Collector {
        double limit(boolean open);

        void accept(Variable variable, double reducedCost);
    }

    Pricing(LayoutModel model, Duals duals) {
        this.model = model;
        instance = model.instance();
        options = model.options().all().toArray(Option[]::new);
        rates = model.options().weigh(option -> instance.costTable().rate(option.sizing(), option.load()));
        leaving = new double[instance.nodes()][options.length];
        entering = new double[instance.nodes()][options.length];
        extra = new double[instance.nodes()][options.length];
        required = new HashSet<>(instance.required());
        IntStream.range(0, instance.nodes()).forEach(node -> shared.add(new ArrayList<>()));
        for (int row = 0; row < duals.rows().size(); row++) {
            for (Term term : duals.rows().get(row).terms()) {
                fold(term, duals.multipliers()[row]);
            }
        }
    }

    private void fold(Term term, double multiplier) {
        double[] prices = new double[options.length];
        if (term instanceof Term.Along along) {
            BitSet to = new BitSet();
            to.set(along.to());
            addScaled(prices, multiplier, along.weights());
            shared.get(along.from()).add(new Shared(to, prices));
        } else if (term instanceof Term.Ruled ruled) {
            formulas.add(new Priced(ruled, multiplier));
        } else if (term instanceof Term.Around set) {
            Arrays.setAll(prices, k -> multiplier * (set.inside()[k] - set.leaving()[k] - set.entering()[k]));
            Shared inside = new Shared(set.nodes(), prices);
            set.nodes().stream().forEach(node -> {
                addScaled(leaving[node], multiplier, set.leaving());
                addScaled(entering[node], multiplier, set.entering());
                shared.get(node).add(inside);
            });
        }
    }

    private static void addScaled(double[] sum, double factor, double[] addend) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * addend[k];
        }
    }

    /** Gives a collector each variable from a turbine that is within its limit. */
    void scan(int from, Collector collector) {
        forEachNode(from, to -> scan(from, to, collector));
    }

    /** For each load and node, at most the reduced cost of the closed links there from a turbine. It routes none of them. */
    float[][] leastByLoad(int from) {
        float[][] least = new float[1 + model.options().largestLoad()][instance.nodes()];
        Stream.of(least).forEach(prices -> Arrays.fill(prices, Float.POSITIVE_INFINITY));
        forEachNode(from, to -> {
            double base = leastBase(from, to);
            double length = leastLength(from, to);
            for (int k = 0; k < options.length; k++) {
                float[] prices = least[options[k].load()];
                prices[to] =
                        Math.min(prices[to], Math.nextDown((float) (base + length * rates[k] - price(from, to, k))));
            }
        });
        return least;
    }

    /** Visits the other nodes, while the {@link #price} of the links to them from a turbine is at hand. */
    private void forEachNode(int from, IntConsumer visitor) {
        for (Shared row : shared.get(from)) {
            touched.or(row.to());
            for (int to = row.to().nextSetBit(0); to >= 0; to = row.to().nextSetBit(to + 1)) {
                addScaled(extra[to], 1, row.prices());
            }
        }
        formulas.stream().filter(row -> row.term().tails().get(from)).forEach(row -> addFormula(from, row));
        for (int to = 0; to < instance.nodes(); to++) {
            if (to != from) {
                visitor.accept(to);
            }
        }
        touched.stream().forEach(to -> Arrays.fill(extra[to], 0));
        touched.clear();
    }

    private void addFormula(int from, Priced row) {
        touched.set(0, instance.nodes());
        for (int to = 0; to < instance.nodes(); to++) {
            for (Option option : options) {
                extra[to][option.index()] +=
                        row.multiplier() * row.term().formula().weight(from, to, option);
            }
        }
    }

    private double price(int from, int to, int option) {
        return leaving[from][option] + entering[to][option] + extra[to][option];
    }

    private boolean mayBeBuilt(int from, int to) {
        return !required.isEmpty() && required.contains(new Pair(from, to));
    }

    private double leastBase(int from, int to) {
        return mayBeBuilt(from, to) ? 0 : instance.leastBase(instance.distance(from, to), to);
    }

    private double leastLength(int from, int to) {
        return mayBeBuilt(from, to) ? 0 : instance.leastCableLength(instance.distance(from, to));
    }

    private void scan(int from, int to, Collector collector) {
        double leastBase = leastBase(from, to);
        double leastLength = leastLength(from, to);
        double closedLimit = collector.limit(false);
        double openLimit = collector.limit(true);
        for (int k = 0; k < options.length; k++) {
            double price = price(from, to, k);
            if (leastBase + leastLength * rates[k] - price <= (options[k].open() ? openLimit : closedLimit)) {
                Edge edge = instance.edge(from, to);
                if (edge == null) {
                    return;
                }
                Variable variable = model.variable(from, to, edge, options[k]);
                if (variable != null && variable.cost() - price <= collector.limit(options[k].open())) {
                    collector.accept(variable, variable.cost() - price);
                }
            }
        }
    }
}

package org.windlass.engine.mip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.windlass.engine.graph.CableCostTable;
import org.windlass.engine.graph.Edge;
import org.windlass.engine.graph.Instance;

/** The ways to use a link of an instance: each load that its turbines can add up to, with the sizings worth having. */
public final class Options {
    private final Instance instance;
    private final List<Option> all = new ArrayList<>();
    private final int[] loads;
    private final int[] grades;

    /** Says whether a sizing does as well under some rule as a dearer one, at a load. */
    @FunctionalInterface
    public interface Dominance {
        boolean standsIn(int cheaper, int dearer, int load);
    }

    /** What rules add to the closed links on their cheapest cables. */
    public static final class Builder {
        public final CableCostTable costTable;

        private final List<Dominance> dominances = new ArrayList<>();
        private boolean openLinks;
        private boolean graded;

        private Builder(CableCostTable costTable) {
            this.costTable = costTable;
        }

        /** Offers links that carry nothing. */
        public void offerOpenLinks() {
            openLinks = true;
        }

        /** Offers each load in each {@link Option#grade} that a cable has. */
        public void offerGrades() {
            graded = true;
        }

        /** Offers dearer sizings too, unless a cheaper one stands in for them. */
        public void offerUnless(Dominance dominance) {
            dominances.add(dominance);
        }

        private int[] undominated(int[] ranked, int load) {
            List<Integer> kept = new ArrayList<>();
            for (int sizing : ranked) {
                if (kept.stream()
                        .noneMatch(cheaper ->
                                dominances.stream().allMatch(rule -> rule.standsIn(cheaper, sizing, load)))) {
                    kept.add(sizing);
                }
            }
            return kept.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    private Options(Instance instance, boolean everySizing) {
        this.instance = instance;
        CableCostTable costTable = instance.costTable();
        Builder wanted = new Builder(costTable);
        instance.rules(ModelRule.class).forEach(rule -> rule.extend(wanted));
        int[] built = instance.required().stream()
                .map(pair -> instance.edge(pair.a(), pair.b()))
                .filter(edge -> edge != null && edge.sized())
                .mapToInt(Edge::givenSizing)
                .distinct()
                .toArray();
        loads = reachableLoads();
        grades = wanted.graded
                ? IntStream.concat(costTable.offered(), IntStream.of(built))
                        .map(costTable::capacity)
                        .filter(c -> c > 0)
                        .distinct()
                        .sorted()
                        .toArray()
                : new int[] {0};
        for (int load : IntStream.concat(IntStream.of(loads), wanted.openLinks ? IntStream.of(0) : IntStream.empty())
                .toArray()) {
            for (int grade : grades) {
                if (grade == 0 || load <= grade) {
                    int needed = Math.max(load, grade);
                    int[] ranked = costTable.ranked(load, needed).toArray();
                    IntStream.of(everySizing ? ranked : wanted.undominated(ranked, load))
                            .forEach(s -> add(load, s, grade, false));
                    IntStream.of(built)
                            .filter(s -> costTable.capacity(s) >= needed)
                            .forEach(s -> add(load, s, grade, true));
                }
            }
        }
    }

    /** Leaves out each sizing that a cheaper one can always stand in for. */
    public static Options undominated(Instance instance) {
        return new Options(instance, false);
    }

    /** Every sizing that carries each load. */
    public static Options every(Instance instance) {
        return new Options(instance, true);
    }

    private void add(int load, int sizing, int grade, boolean built) {
        all.add(new Option(all.size(), load, sizing, grade, built));
    }

    private int[] reachableLoads() {
        BitSet sums = new BitSet();
        sums.set(0);
        for (int turbine = 0; turbine < instance.turbines(); turbine++) {
            int demand = instance.demand(turbine);
            int room = instance.costTable().maxLoad() - demand;
            for (int sum = room < 0 ? -1 : sums.previousSetBit(room); sum >= 0; sum = sums.previousSetBit(sum - 1)) {
                sums.set(sum + demand);
            }
        }
        return sums.stream().skip(1).toArray();
    }

    public List<Option> all() {
        return all;
    }

    public int size() {
        return all.size();
    }

    /** The loads of closed links, ascending. */
    public int[] loads() {
        return loads.clone();
    }

    /** The last of the {@link #loads}; 0 if there is none. */
    public int largestLoad() {
        return loads.length == 0 ? 0 : loads[loads.length - 1];
    }

    /** The loads that the best cable for the next smaller load cannot carry. */
    public int[] steps() {
        CableCostTable table = instance.costTable();
        return IntStream.range(1, loads.length)
                .filter(k -> table.best(loads[k - 1]) != CableCostTable.NONE
                        && table.capacity(table.best(loads[k - 1])) < loads[k])
                .map(k -> loads[k])
                .toArray();
    }

    /** The grades, ascending. */
    public int[] grades() {
        return grades.clone();
    }

    /** A coefficient for each option. */
    public double[] weigh(ToDoubleFunction<Option> weight) {
        double[] weights = new double[all.size()];
        for (Option option : all) {
            weights[option.index()] = weight.applyAsDouble(option);
        }
        return weights;
    }

    /** Coefficients that count the links used in certain ways. */
    public double[] count(Predicate<Option> counted) {
        return weigh(option -> counted.test(option) ? 1 : 0);
    }

    /** Coefficients that are all zero. */
    public double[] none() {
        return new double[all.size()];
    }
}

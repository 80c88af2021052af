package org.windlass.engine.mip.tours;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.core.Objective;
import org.windlass.core.Problem;
import org.windlass.engine.constraint.Constraints;
import org.windlass.engine.farms.Farms;
import org.windlass.engine.farms.Twist;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.Columns;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Options;
import org.windlass.engine.mip.SubsetRow;
import org.windlass.engine.mip.Tour;
import org.windlass.engine.mip.TourPricing;
import org.windlass.engine.mip.Variable;
import org.windlass.engine.work.Deadline;

/** Pricing at random prices, against a list of all feeders. The farms are so small that a tree forgets no turbine. */
class TreeLabellingTest {
    private static final int TURBINES = 6;
    private static final int FARMS = 25;

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void theExactSearchFindsTheCheapestFeeder(boolean strings, boolean limited) {
        int changedByRows = 0;
        int changedByDepth = 0;
        for (int seed = 0; seed < FARMS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            LayoutModel model = model(seed, strings, limited);
            Columns columns = columns(model);
            TourPricing.Prices prices = prices(columns, random);
            List<Feeder> all = new Enumeration(model, columns, strings).feeders();
            List<Feeder> valid =
                    all.stream().filter(tree -> tree.depth(model) <= 1).toList();
            double least = least(valid, prices);

            TourPricing pricing = model.tours().orElseThrow().apply(columns);
            TourPricing.Priced first = pricing.below(least + 1e-6, prices, TourPricing.EXACT, Deadline.never())
                    .orElseThrow()
                    .get(0);

            assertEquals(least, first.reducedCost(), 1e-9, "seed " + seed);
            Feeder found = new Feeder(columns, first.columns(), first.parents());
            assertEquals(least, found.cost(prices), 1e-9, "seed " + seed);
            assertTrue(found.depth(model) <= 1);
            assertEquals(
                    List.of(),
                    pricing.below(least - 1e-6, prices, TourPricing.EXACT, Deadline.never())
                            .orElseThrow());
            double[] leastWith = pricing.leastWith(prices);
            assertTrue(valid.stream()
                    .allMatch(tree ->
                            IntStream.of(tree.links()).allMatch(link -> leastWith[link] <= tree.cost(prices) + 1e-9)));
            changedByRows +=
                    least(valid, new TourPricing.Prices(prices.links(), List.of(), new double[0])) < least ? 1 : 0;
            changedByDepth += least(all, prices) < least ? 1 : 0;
        }
        assertTrue(changedByRows >= FARMS / 3, "subset rows bind on only " + changedByRows);
        assertEquals(limited, changedByDepth >= FARMS / 5, "the limit on paths binds on " + changedByDepth);
    }

    private static double least(List<Feeder> feeders, TourPricing.Prices prices) {
        return feeders.stream().mapToDouble(tree -> tree.cost(prices)).min().orElseThrow();
    }

    private static LayoutModel model(int seed, boolean strings, boolean limited) {
        Problem farm = Farms.random(seed, TURBINES, 1, 4);
        Problem typed = seed % 3 == 0 ? Twist.TURBINE_TYPES.apply(farm) : farm;
        Instance instance = Constraints.instance(strings ? Twist.RADIAL.apply(typed) : typed, Objective.LENGTH);
        LayoutModel model = new LayoutModel(instance, Options.undominated(instance));
        if (limited) {
            model.limitPaths(link -> 0.21 + 0.13 * ((3 * link.from() + link.to()) % 4));
        }
        Tours.offerTo(model);
        return model;
    }

    private static Columns columns(LayoutModel model) {
        List<Variable> all = new ArrayList<>();
        for (int from = 0; from < TURBINES; from++) {
            for (int to = 0; to <= TURBINES; to++) {
                all.addAll(from == to ? List.of() : model.variables(from, to));
            }
        }
        return new Columns(TURBINES + 1, all);
    }

    private static TourPricing.Prices prices(Columns columns, SplittableRandom random) {
        List<SubsetRow> rows = new ArrayList<>();
        for (int bit = 0; bit < 5; bit++) {
            BitSet base = some(random, bit == 0 ? 5 : 3);
            BitSet memory = some(random, 2);
            memory.or(base);
            rows.add(new SubsetRow(base, memory, bit));
        }
        return new TourPricing.Prices(
                random.doubles(columns.size(), -1, 0.5).toArray(),
                rows,
                random.doubles(rows.size(), 0.05, 0.5).toArray());
    }

    private static BitSet some(SplittableRandom random, int count) {
        return random.ints(0, TURBINES).distinct().limit(count).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** Some columns, each with the place of the one that takes its power on. */
    private record Feeder(Columns columns, int[] links, int[] parents) {

        double cost(TourPricing.Prices prices) {
            Tour tour = new Tour(
                    IntStream.of(links).mapToObj(columns::get).toArray(Variable[]::new),
                    IntStream.of(links).map(link -> columns.get(link).from()).toArray(),
                    parents);
            return IntStream.of(links).mapToDouble(link -> prices.links()[link]).sum()
                    + IntStream.range(0, prices.rows().size())
                            .mapToDouble(row -> prices.penalties()[row]
                                    * prices.rows().get(row).pairs(tour))
                            .sum();
        }

        double depth(LayoutModel model) {
            double[] depths = new double[links.length];
            double deepest = 0;
            for (int k = 0; k < links.length; k++) {
                depths[k] = model.pathShare(columns.get(links[k])) + (k == 0 ? 0 : depths[parents[k]]);
                deepest = Math.max(deepest, depths[k]);
            }
            return deepest;
        }
    }

    /** Tries every node, and none, as the next one from each turbine. */
    private record Enumeration(LayoutModel model, Columns columns, boolean strings) {

        List<Feeder> feeders() {
            List<Feeder> feeders = new ArrayList<>();
            choose(0, new int[TURBINES], next -> read(next, feeders));
            return feeders;
        }

        /** A turbine that is its own next node is left out. */
        private static void choose(int turbine, int[] next, Consumer<int[]> each) {
            if (turbine == TURBINES) {
                each.accept(next);
                return;
            }
            for (next[turbine] = 0; next[turbine] <= TURBINES; next[turbine]++) {
                choose(turbine + 1, next, each);
            }
        }

        private void read(int[] next, List<Feeder> feeders) {
            List<Integer> order = new ArrayList<>(behind(next, TURBINES));
            boolean allowed = order.size() == 1;
            for (int k = 0; allowed && k < order.size(); k++) {
                List<Integer> children = behind(next, order.get(k));
                allowed = !strings || children.size() <= 1;
                order.addAll(children);
            }
            if (allowed
                    && IntStream.range(0, TURBINES)
                            .allMatch(turbine -> next[turbine] == turbine || order.contains(turbine))) {
                int[] links = order.stream()
                        .mapToInt(turbine -> column(next, turbine))
                        .toArray();
                if (IntStream.of(links).allMatch(link -> link >= 0)) {
                    feeders.add(new Feeder(
                            columns,
                            links,
                            order.stream()
                                    .mapToInt(turbine -> order.indexOf(next[turbine]))
                                    .toArray()));
                }
            }
        }

        private static List<Integer> behind(int[] next, int node) {
            List<Integer> behind = new ArrayList<>();
            for (int turbine = 0; turbine < TURBINES; turbine++) {
                if (turbine != node && next[turbine] == node) {
                    behind.add(turbine);
                }
            }
            return behind;
        }

        private int load(int[] next, int turbine) {
            return model.instance().demand(turbine)
                    + behind(next, turbine).stream()
                            .mapToInt(child -> load(next, child))
                            .sum();
        }

        private int column(int[] next, int turbine) {
            int load = load(next, turbine);
            return IntStream.of(columns.leaving(turbine))
                    .filter(column -> columns.get(column).to() == next[turbine]
                            && columns.get(column).option().load() == load)
                    .findFirst()
                    .orElse(-1);
        }
    }
}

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
 * Finds the rings of least reduced cost by labelling. Strings grow from the substations outwards, and each open link then joins
 * the best two that end at its turbines. A string is dropped if another at the same stop is no dearer however both go on, or if
 * even the cheapest rest of a ring takes it over the limit.
 */
final class RingLabelling implements TourPricing {

    private static final double STEPS_PER_MILLISECOND = 60_000;
    private static final Comparator<Label> CHEAPEST =
            (one, other) -> one.cost < other.cost ? -1 : one.cost > other.cost ? 1 : 0;
    private static final Label[] AT_SUBSTATION = {new Label(0, 0, 0, 0, -1, null)};

    private final NearTurbines near;
    private final StringGraph graph;
    private final Label[][] labels;
    private double[] prices;
    private PairCharges charges;
    private RingBounds bounds;
    private double limit;
    private long steps;

    /**
     * A string, as far as a stop.
     *
     * @param visited see {@link NearTurbines}
     * @param halves see {@link PairCharges}
     * @param fed the load of its feeder link, if its ring is fully sized
     */
    private record Label(double cost, int visited, long halves, int fed, int column, Label before) {
        int links() {
            return before == null ? 0 : 1 + before.links();
        }
    }

    private record Joint(double cost, int column, Label one, Label other) {}

    RingLabelling(NearTurbines near, StringGraph graph) {
        this.near = near;
        this.graph = graph;
        labels = new Label[graph.stops()][];
    }

    @Override
    public Optional<List<Priced>> below(double most, Prices given, int beam, Deadline deadline) {
        limit = most;
        prices = given.links();
        charges = new PairCharges(graph.turbines, given);
        bounds = new RingBounds(graph, prices);
        steps += (long) graph.width * prices.length / 2 + prices.length;
        for (int stop = 0; stop < labels.length; stop++) {
            if (beam == EXACT && deadline.passed()) {
                return Optional.empty();
            }
            labels[stop] = undominated(stop, extensions(stop, beam), beam);
        }
        List<Joint> joints = new ArrayList<>();
        for (int column : graph.open) {
            bestJoint(column).ifPresent(joints::add);
        }
        joints.sort(Comparator.comparingDouble(Joint::cost));
        Set<BitSet> seen = new HashSet<>();
        return Optional.of(joints.stream()
                .limit(4L * graph.turbines)
                .map(this::ring)
                .filter(ring -> seen.add(ring.visited()))
                .toList());
    }

    private Label[] labelsAt(int stop) {
        return stop == StringGraph.SUBSTATION ? AT_SUBSTATION : labels[stop];
    }

    /** The strings to a stop that could be part of a ring below the limit. Of many, it keeps only a few more than the beam. */
    private List<Label> extensions(int stop, int beam) {
        List<Label> found = new ArrayList<>();
        double most =
                limit - bounds.after(stop, graph.leadingTo[stop].length == 0 ? 0 : graph.fed(graph.leadingTo[stop][0]));
        for (int column : graph.leadingTo[stop]) {
            Label[] shorter = labelsAt(graph.inner[column]);
            if (shorter.length > 0 && shorter[0].cost() + prices[column] < most) {
                extend(column, most, found);
            }
            if (found.size() / 3 >= beam) {
                found.sort(CHEAPEST);
                most = found.get(3 * beam / 2).cost();
                found.subList(3 * beam / 2 + 1, found.size()).clear();
                steps += 30L * beam;
            }
        }
        steps += 20L * found.size();
        return found;
    }

    private void extend(int column, double most, List<Label> found) {
        int stop = graph.outer[column];
        int turbine = graph.turbineAt[stop];
        long base = charges.base(turbine);
        if (graph.inner[column] == StringGraph.SUBSTATION) {
            found.add(new Label(prices[column], 1, base, graph.fed(column), column, AT_SUBSTATION[0]));
            return;
        }
        int from = graph.turbineAt[graph.inner[column]];
        int itself = near.bit(from, turbine);
        long shared = charges.shared(from, turbine);
        for (Label label : labels[graph.inner[column]]) {
            double cost = label.cost() + prices[column];
            if (cost >= most) {
                break;
            }
            long halves = label.halves() & shared;
            cost += charges.sum(turbine, halves & base, POSITIVE_INFINITY);
            if ((label.visited() & itself) == 0 && cost < most && cost + bounds.after(stop, label.fed()) < limit) {
                int visited = near.carried(label.visited(), from, turbine) | 1;
                found.add(new Label(cost, visited, halves ^ base, label.fed(), column, label));
            }
        }
    }

    /** The cheapest first. */
    private Label[] undominated(int stop, List<Label> candidates, int beam) {
        candidates.sort(CHEAPEST);
        Label[] kept = new Label[Math.min(beam, candidates.size())];
        int count = 0;
        for (int k = 0; k < candidates.size() && count < beam; k++) {
            if (!dominated(candidates.get(k), kept, count, graph.turbineAt[stop])) {
                kept[count++] = candidates.get(k);
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private boolean dominated(Label label, Label[] cheaper, int count, int turbine) {
        for (int k = 0; k < count; k++) {
            Label other = cheaper[k];
            double lead = label.cost() - other.cost();
            if ((other.visited() & ~label.visited()) == 0
                    && other.fed() <= label.fed()
                    && charges.sum(turbine, other.halves() & ~label.halves(), lead) <= lead) {
                steps += k;
                return true;
            }
        }
        steps += count;
        return false;
    }

    /** The cheapest ring with some open link, if it costs less than the limit. */
    private Optional<Joint> bestJoint(int column) {
        Label[] others = labelsAt(graph.inner[column]);
        int turbine = graph.turbineAt[graph.outer[column]];
        int beyond = graph.inner[column] == StringGraph.SUBSTATION ? turbine : graph.turbineAt[graph.inner[column]];
        int grade = graph.grades[column];
        long shared = others.length == 0 ? 0 : charges.shared(turbine, beyond);
        Joint best = null;
        double least = limit;
        for (Label one : labels[graph.outer[column]]) {
            double own = one.cost() + prices[column];
            if (others.length == 0 || own + others[0].cost() >= least) {
                break;
            }
            int visited = near.carried(one.visited(), turbine, beyond);
            for (int k = 0; k < others.length && own + others[k].cost() < least; k++) {
                Label other = others[k];
                steps++;
                if ((visited & other.visited()) == 0 && one.fed() + other.fed() <= grade) {
                    double plain = own + other.cost();
                    double cost = plain + charges.sum(turbine, one.halves() & other.halves() & shared, least - plain);
                    best = cost < least ? new Joint(cost, column, one, other) : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The first string is read from its substation outwards, the second inwards, and the open link comes last. */
    private Priced ring(Joint joint) {
        int outwards = joint.one().links();
        int[] turbines = new int[outwards + joint.other().links()];
        int[] columns = new int[turbines.length + 1];
        int place = outwards;
        for (Label label = joint.one(); label.before() != null; label = label.before()) {
            columns[--place] = label.column();
        }
        place = outwards;
        for (Label label = joint.other(); label.before() != null; label = label.before()) {
            columns[place++] = label.column();
        }
        columns[place] = joint.column();
        for (int k = 0; k < turbines.length; k++) {
            turbines[k] = graph.turbineAt[graph.outer[columns[k]]];
        }
        return new Priced(
                columns, turbines, IntStream.range(-1, turbines.length - 1).toArray(), joint.cost());
    }

    @Override
    public double[] leastWith(Prices given) {
        return new RingBounds(graph, given.links()).leastWith();
    }

    @Override
    public double work() {
        return steps / STEPS_PER_MILLISECOND;
    }
}

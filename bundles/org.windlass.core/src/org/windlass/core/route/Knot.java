package org.windlass.core.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.windlass.core.route.Untangling.Choice;

/** Picks the cheapest routes on which a few links do not cross each other, by branch and bound on the pairs that do. */
final class Knot {

    private static final int PAIR_TEST = 100;

    /**
     * What the search has established.
     *
     * @param surcharge no routes cost less; infinite if there are none
     * @param routes the cheapest, unless there are none or the search gave up
     */
    record Outcome(double surcharge, Optional<List<TautRoute>> routes) {}

    /** Each link takes its route of some rank, or a later one unless it is {@code settled}. */
    private record Node(int[] ranks, BitSet settled, double surcharge) {}

    private final List<Supplier<Optional<Choice>>> sources;
    private final Effort effort;
    private final List<List<Choice>> ranked = new ArrayList<>();
    private final Map<List<Integer>, Boolean> crossing = new HashMap<>();
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::surcharge));

    /** Each source gives one link's routes, cheapest first, until there are no more or the effort is spent. */
    Knot(List<Supplier<Optional<Choice>>> sources, Effort effort) {
        this.sources = sources;
        this.effort = effort;
        sources.forEach(source -> ranked.add(new ArrayList<>()));
    }

    /** Searches until it has the routes, or they are known to cost more than {@code enough}. */
    Outcome solve(double enough) {
        offer(new int[sources.size()], new BitSet());
        double least = 0;
        while (!open.isEmpty() && !effort.spent()) {
            Node node = open.remove();
            least = node.surcharge();
            int[] pair = crossingPair(node);
            if (pair == null) {
                return new Outcome(
                        least,
                        Optional.of(IntStream.range(0, sources.size())
                                .mapToObj(link -> routeOf(link, node))
                                .toList()));
            }
            if (least > enough) {
                return new Outcome(least, Optional.empty());
            }
            branch(node, pair[0], pair[1]);
        }
        return new Outcome(effort.spent() ? least : Double.POSITIVE_INFINITY, Optional.empty());
    }

    /** Either the first link gives up its route, or it keeps it and the second gives up its own. */
    private void branch(Node node, int first, int second) {
        if (!node.settled().get(first)) {
            offer(next(node, first), node.settled());
        }
        if (!node.settled().get(second)) {
            BitSet settled = (BitSet) node.settled().clone();
            settled.set(first);
            offer(next(node, second), settled);
        }
    }

    private static int[] next(Node node, int link) {
        int[] ranks = node.ranks().clone();
        ranks[link]++;
        return ranks;
    }

    private void offer(int[] ranks, BitSet settled) {
        double surcharge = 0;
        for (int link = 0; link < ranks.length; link++) {
            List<Choice> known = ranked.get(link);
            if (ranks[link] == known.size()) {
                sources.get(link).get().ifPresent(known::add);
            }
            if (ranks[link] == known.size()) {
                return;
            }
            surcharge += known.get(ranks[link]).surcharge();
        }
        open.add(new Node(ranks, settled, surcharge));
    }

    /** Two links that cross, with as many settled ones as can be and those first; null if there are none. */
    private int[] crossingPair(Node node) {
        int[] best = null;
        int mostSettled = -1;
        for (int one = 0; one < sources.size(); one++) {
            for (int other = 0; other < one; other++) {
                boolean firstSettled = node.settled().get(one);
                int settled = (firstSettled ? 1 : 0) + (node.settled().get(other) ? 1 : 0);
                if (settled > mostSettled && cross(node, one, other)) {
                    best = firstSettled ? new int[] {one, other} : new int[] {other, one};
                    mostSettled = settled;
                }
            }
        }
        return best;
    }

    private boolean cross(Node node, int one, int other) {
        effort.spend(2);
        return crossing.computeIfAbsent(List.of(one, node.ranks()[one], other, node.ranks()[other]), key -> {
            effort.spend(PAIR_TEST);
            return routeOf(one, node).crosses(routeOf(other, node));
        });
    }

    private TautRoute routeOf(int link, Node node) {
        return ranked.get(link).get(node.ranks()[link]).route();
    }
}

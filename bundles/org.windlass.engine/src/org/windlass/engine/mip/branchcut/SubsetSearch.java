package org.windlass.engine.mip.branchcut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.mip.SubsetRow;
import org.windlass.engine.mip.Tour;

/** Finds the {@link SubsetRow}s on one, three and five turbines that a fractional choice of tours violates. */
final class SubsetSearch {

    private static final double WORTHWHILE = 0.04;

    /** In one round, a turbine is in the bases of at most so many rows. */
    private static final int ROWS_PER_TURBINE = 2;

    /** The best triples that are weighed by their memories, for each turbine. */
    private static final int TRIPLES_PER_TURBINE = 10;

    private final int turbines;
    private final List<Tour> tours = new ArrayList<>();
    private final List<int[]> visits = new ArrayList<>();
    private final double[] values;

    /** For each turbine, the tours that visit it. */
    private final BitSet[] visitors;

    /** For each two turbines, the sum of the tours that visit both. */
    private final double[][] together;

    private record Found(BitSet base, double violation) {}

    private record Remembering(BitSet base, BitSet memory, double merit) {}

    SubsetSearch(int turbines, List<Tour> all, double[] allValues) {
        this.turbines = turbines;
        int[] used = IntStream.range(0, all.size())
                .filter(tour -> allValues[tour] > LpPoint.WHOLE)
                .toArray();
        values = IntStream.of(used).mapToDouble(tour -> allValues[tour]).toArray();
        visitors =
                IntStream.range(0, turbines).mapToObj(turbine -> new BitSet()).toArray(BitSet[]::new);
        together = new double[turbines][turbines];
        for (int tour = 0; tour < used.length; tour++) {
            tours.add(all.get(used[tour]));
            int[] visited = IntStream.of(tours.get(tour).turbines()).distinct().toArray();
            visits.add(visited);
            for (int one : visited) {
                visitors[one].set(tour);
                for (int other : visited) {
                    together[one][other] += values[tour];
                }
            }
        }
    }

    /** New rows, with bits that differ from those of the {@code present} ones. */
    List<SubsetRow> violated(List<SubsetRow> present) {
        List<Found> found = new ArrayList<>(triples());
        found.addAll(quintuples());
        for (int turbine = 0; turbine < turbines; turbine++) {
            found.add(new Found(setOf(turbine), 1 - together[turbine][turbine]));
        }
        List<Remembering> ranked = found.stream()
                .filter(each -> each.violation() > WORTHWHILE)
                .map(this::remembering)
                .sorted(Comparator.comparingDouble(Remembering::merit).reversed())
                .toList();
        long[] takenBits = new long[turbines];
        present.forEach(row -> row.memory().stream().forEach(turbine -> takenBits[turbine] |= 1L << row.bit()));
        int[] uses = new int[turbines];
        List<SubsetRow> rows = new ArrayList<>();
        for (Remembering row : ranked) {
            long taken = row.memory().stream()
                    .mapToLong(turbine -> takenBits[turbine])
                    .reduce(0, (a, b) -> a | b);
            if (taken != -1 && row.base().stream().allMatch(turbine -> uses[turbine] < ROWS_PER_TURBINE)) {
                int bit = Long.numberOfTrailingZeros(~taken);
                row.base().stream().forEach(turbine -> uses[turbine]++);
                row.memory().stream().forEach(turbine -> takenBits[turbine] |= 1L << bit);
                rows.add(new SubsetRow(row.base(), row.memory(), bit));
            }
        }
        return rows;
    }

    /** The most violated triples, and those that nearly are. */
    private List<Found> triples() {
        List<Found> found = new ArrayList<>();
        for (int a = 0; a < turbines; a++) {
            for (int b = a + 1; b < turbines; b++) {
                for (int c = b + 1; c < turbines && together[a][b] > 0; c++) {
                    double pairs = together[a][b] + together[a][c] + together[b][c];
                    double violation = pairs > 1 ? pairs - 2 * visitingAll(a, b, c) - 1 : 0;
                    if (violation > 1e-6) {
                        found.add(new Found(setOf(a, b, c), violation));
                    }
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(Found::violation).reversed())
                .limit((long) TRIPLES_PER_TURBINE * turbines)
                .toList();
    }

    private double visitingAll(int a, int b, int c) {
        double sum = 0;
        for (int tour = visitors[a].nextSetBit(0); tour >= 0; tour = visitors[a].nextSetBit(tour + 1)) {
            sum += visitors[b].get(tour) && visitors[c].get(tour) ? values[tour] : 0;
        }
        return sum;
    }

    /** From each turbine, adds the one that makes the most pairs until there are five, and then swaps while that gains. */
    private List<Found> quintuples() {
        Set<Found> found = new LinkedHashSet<>();
        for (int first = 0; first < turbines && turbines >= 5; first++) {
            BitSet base = setOf(first);
            BitSet odd = (BitSet) visitors[first].clone();
            double pairs = 0;
            while (base.cardinality() < 5) {
                pairs += addBest(base, odd);
            }
            for (boolean gained = true; gained; ) {
                gained = false;
                for (int turbine : base.stream().toArray()) {
                    base.clear(turbine);
                    odd.xor(visitors[turbine]);
                    double gain = -pairsWith(turbine, odd) + addBest(base, odd);
                    pairs += gain;
                    gained |= gain > 1e-6;
                }
            }
            found.add(new Found(base, pairs - 2));
        }
        return List.copyOf(found);
    }

    /** Adds the turbine that completes the most pairs of the tours with an odd number of visits, and returns how many. */
    private double addBest(BitSet base, BitSet odd) {
        double[] gains = new double[turbines];
        for (int tour = odd.nextSetBit(0); tour >= 0; tour = odd.nextSetBit(tour + 1)) {
            for (int turbine : visits.get(tour)) {
                gains[turbine] += values[tour];
            }
        }
        int best = base.nextClearBit(0);
        for (int turbine = best; turbine < turbines; turbine = base.nextClearBit(turbine + 1)) {
            best = gains[turbine] > gains[best] + 1e-9 ? turbine : best;
        }
        double gain = pairsWith(best, odd);
        base.set(best);
        odd.xor(visitors[best]);
        return gain;
    }

    private double pairsWith(int turbine, BitSet odd) {
        return visitors[turbine].stream()
                .filter(odd::get)
                .mapToDouble(tour -> values[tour])
                .sum();
    }

    /** A memory with which the tours in use take as many pairs as they would with all turbines in it. */
    private Remembering remembering(Found found) {
        BitSet memory = (BitSet) found.base().clone();
        BitSet near = new BitSet();
        found.base().stream().forEach(turbine -> near.or(visitors[turbine]));
        near.stream().forEach(tour -> remember(tours.get(tour), found.base(), memory));
        return new Remembering(found.base(), memory, found.violation() / Math.sqrt(memory.cardinality()));
    }

    /** Of an odd number of visits, the one that leaves the least to remember stays single. */
    private static void remember(Tour tour, BitSet base, BitSet memory) {
        int[] visits = IntStream.range(0, tour.turbines().length)
                .filter(k -> base.get(tour.turbines()[k]))
                .toArray();
        if (visits.length > 1) {
            (visits.length % 2 == 0 ? IntStream.of(-1) : IntStream.of(visits))
                    .mapToObj(single -> between(tour, visits, single))
                    .min(Comparator.comparingInt(BitSet::cardinality))
                    .ifPresent(memory::or);
        }
    }

    /** The turbines on the shortest ways along a tour that pair some visits off, but for one. */
    private static BitSet between(Tour tour, int[] visits, int single) {
        boolean[] odd = new boolean[tour.turbines().length];
        for (int visit : visits) {
            odd[visit] = visit != single;
        }
        BitSet between = new BitSet();
        for (int k = odd.length - 1; k > 0; k--) {
            if (odd[k]) {
                int parent = tour.parents()[k];
                odd[parent] = !odd[parent];
                between.set(tour.turbines()[k]);
                between.set(tour.turbines()[parent]);
            }
        }
        return between;
    }

    private static BitSet setOf(int... members) {
        return IntStream.of(members).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}

package org.windlass.engine.constraint.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.core.Objective;
import org.windlass.core.Problem;
import org.windlass.core.Sizing;
import org.windlass.engine.constraint.Constraints;
import org.windlass.engine.farms.Farms;
import org.windlass.engine.farms.Studies;
import org.windlass.engine.farms.Twist;
import org.windlass.engine.mip.branchcut.BranchCutAndPrice;
import org.windlass.engine.mip.branchcut.Incumbent;
import org.windlass.engine.work.Deadline;

/** Farms large enough to need the cuts and the branching for rings, against a search over all subsets. */
class RingProofTest {
    private static final int TURBINES = 11;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void theProofAloneEqualsTheBestPartitionIntoTours(int seed) {
        Problem plain =
                Twist.CROSSINGS_ALLOWED.apply(Twist.FULL_RING.apply(Farms.random(seed, TURBINES, 1, 3 + seed % 5)));
        Problem problem = seed % 2 == 0 ? plain : Twist.TURBINE_TYPES.apply(plain);
        Incumbent incumbent = Incumbent.below(Double.POSITIVE_INFINITY);

        try (BranchCutAndPrice proof = new BranchCutAndPrice(
                Constraints.instance(problem, Objective.INVESTMENT), Studies.solver("highs"), incumbent)) {
            proof.search(Double.POSITIVE_INFINITY, Deadline.never());
        }

        assertEquals(bestPartition(problem), incumbent.cutoff(), 1e-3);
    }

    /** With a cost to beat, the tree works on whole rings. Farms on a grid, on one line and at random take turns. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ringsAsColumnsFindTheBestPartitionAndNoBoundPassesIt(boolean fullySized) {
        int reached = 0;
        for (int seed = 0; seed < 12; seed++) {
            Problem farm = Farms.shaped(seed, TURBINES, fullySized ? 4 + seed % 3 : 2 + seed % 2);
            Problem problem = Twist.CROSSINGS_ALLOWED.apply((fullySized ? Twist.FULL_RING : Twist.RING).apply(farm));
            int most = 2 * (2 + seed % 2);
            double optimum = fullySized
                    ? bestPartition(problem)
                    : bestPartition(problem, set -> Integer.bitCount(set) <= most ? 1 : Double.POSITIVE_INFINITY);
            Incumbent incumbent = Incumbent.below(optimum * (seed % 2 == 0 ? 1.00001 : 1.1));
            List<String> trace = new ArrayList<>();
            try (BranchCutAndPrice proof = new BranchCutAndPrice(
                    Constraints.instance(problem, fullySized ? Objective.INVESTMENT : Objective.LENGTH),
                    Studies.solver(seed % 6 == 5 ? "glpk" : "highs"),
                    incumbent)) {
                proof.traceTo(trace::add);
                while (!proof.complete()) {
                    assertTrue(proof.bound() <= optimum * (1 + 1e-9), "seed " + seed);
                    proof.step(Deadline.never());
                }
            }
            assertEquals(optimum, incumbent.cutoff(), optimum * 1e-9, "seed " + seed);
            reached += trace.stream().anyMatch(line -> line.contains(" tours ")) ? 1 : 0;
        }
        assertTrue(reached >= 5, "only " + reached + " farms needed rings as columns");
    }

    private static double bestPartition(Problem problem) {
        return bestPartition(problem, set -> pricePerMetre(problem, set));
    }

    private static double bestPartition(Problem problem, IntToDoubleFunction pricePerMetre) {
        double[] rings = shortestTours(problem);
        double[] best = new double[rings.length];
        for (int set = 1; set < rings.length; set++) {
            rings[set] *= pricePerMetre.applyAsDouble(set);
            best[set] = Double.POSITIVE_INFINITY;
            for (int ring = set; ring > 0; ring = (ring - 1) & set) {
                best[set] = Math.min(best[set], rings[ring] + best[set ^ ring]);
            }
        }
        return best[best.length - 1];
    }

    /** The trench and the cheapest cable that takes the current of all the turbines at 20 kV. */
    private static double pricePerMetre(Problem problem, int set) {
        double power = members(set)
                .mapToDouble(turbine ->
                        problem.turbines().get(turbine).type().power().orElseThrow())
                .sum();
        return 40
                + problem.cables().stream()
                        .filter(cable -> cable.ampacity().orElseThrow() >= power / (Math.sqrt(3) * 20e3))
                        .mapToDouble(cable -> new Sizing(cable, 1).price())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** For each set of turbines, the shortest tour from the substation through all of them (Held and Karp). */
    private static double[] shortestTours(Problem problem) {
        double[][] paths = new double[1 << TURBINES][TURBINES];
        double[] tours = new double[paths.length];
        for (int set = 1; set < paths.length; set++) {
            tours[set] = Double.POSITIVE_INFINITY;
            for (int last : members(set).toArray()) {
                int before = set ^ (1 << last);
                paths[set][last] = members(before)
                        .mapToDouble(other -> paths[before][other] + distance(problem, other, last))
                        .min()
                        .orElse(distance(problem, TURBINES, last));
                tours[set] = Math.min(tours[set], paths[set][last] + distance(problem, last, TURBINES));
            }
        }
        return tours;
    }

    private static IntStream members(int set) {
        return IntStream.range(0, TURBINES).filter(turbine -> (set >> turbine & 1) == 1);
    }

    private static double distance(Problem problem, int one, int other) {
        return problem.position(one).distanceTo(problem.position(other));
    }
}

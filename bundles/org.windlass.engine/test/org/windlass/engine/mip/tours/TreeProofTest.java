package org.windlass.engine.mip.tours;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.windlass.core.Objective;
import org.windlass.core.Point;
import org.windlass.core.Problem;
import org.windlass.engine.constraint.Constraints;
import org.windlass.engine.farms.BindingCase;
import org.windlass.engine.farms.Farms;
import org.windlass.engine.farms.Studies;
import org.windlass.engine.farms.Twist;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Options;
import org.windlass.engine.mip.branchcut.BranchCutAndPrice;
import org.windlass.engine.mip.branchcut.Incumbent;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.work.Deadline;

/** Proofs with a column for each tour. Cuts would settle such small farms at the root, so the model has none. */
class TreeProofTest {
    private static final int TURBINES = 13;

    /** Fails unless the proof ends at the optimum with no bound above it. Says whether it came to tours. */
    private static boolean proves(Instance instance, double optimum, double tolerance, double cutoff, String solver) {
        LayoutModel model = LayoutPlus.plain(instance, Options.undominated(instance));
        Tours.offerTo(model);
        Incumbent incumbent = Incumbent.below(cutoff);
        List<String> trace = new ArrayList<>();
        try (BranchCutAndPrice proof = new BranchCutAndPrice(model, Studies.solver(solver), incumbent)) {
            proof.traceTo(trace::add);
            while (!proof.complete()) {
                assertTrue(proof.bound() <= optimum + tolerance);
                proof.step(Deadline.never());
            }
        }
        assertEquals(optimum, incumbent.cutoff(), tolerance);
        return trace.stream().anyMatch(line -> line.contains(" tours "));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DETOURS")
    void toursEqualEnumerationUnderEachRule(Twist twist) {
        long reached = BindingCase.all()
                .filter(farm -> farm.has(twist) && !farm.has(Twist.DETOURS) && Double.isFinite(farm.optimum()))
                .limit(5)
                .filter(farm -> proves(
                        Constraints.instance(farm.problem(), farm.objective()),
                        farm.optimum(),
                        farm.tolerance(),
                        1.05 * farm.optimum(),
                        "highs"))
                .count();
        assertTrue(reached >= 2, "only " + reached + " farms came to tours");
    }

    /** These farms have more turbines than a tree remembers. Farms on a grid, on one line and at random take turns. */
    @ParameterizedTest
    @EnumSource(names = {"CROSSINGS_ALLOWED", "RADIAL"})
    void largerFarmsEqualTheBestOfAllSubsets(Twist twist) {
        int reached = 0;
        for (int seed = 0; seed < 12; seed++) {
            int capacity = 3 + seed % 4;
            Problem problem = twist.apply(Twist.CROSSINGS_ALLOWED.apply(Farms.shaped(seed, TURBINES, capacity)));
            double optimum = shortest(problem, capacity, twist == Twist.RADIAL);
            double cutoff = optimum * (seed % 2 == 0 ? 1.00001 : 1.1);
            reached += proves(
                            Constraints.instance(problem, Objective.LENGTH),
                            optimum,
                            1e-9 * optimum,
                            cutoff,
                            seed % 6 == 5 ? "glpk" : "highs")
                    ? 1
                    : 0;
        }
        assertTrue(reached >= 8, "only " + reached + " farms came to tours");
    }

    /** Copies of a farm lie so far apart that each keeps to its own substation. */
    @Test
    void aLargeFarmIsAuditedAndNoBoundPassesItsOptimum() {
        Problem one = Twist.CROSSINGS_ALLOWED.apply(Farms.shaped(1, TURBINES, 4));
        int copies = Tours.MOST_TURBINES / TURBINES + 1;
        List<Point> places = IntStream.range(0, copies * (TURBINES + 1))
                .mapToObj(k -> new Point(
                        one.position(k / copies).x() + 20_000 * (k % copies),
                        one.position(k / copies).y()))
                .toList();
        Problem all = Twist.CROSSINGS_ALLOWED.apply(
                Farms.at(places.subList(0, copies * TURBINES), places.subList(copies * TURBINES, places.size()), 4));
        double optimum = copies * shortest(one, 4, false);
        Instance instance = Constraints.instance(all, Objective.LENGTH);
        LayoutModel model = LayoutPlus.plain(instance, Options.undominated(instance));
        Tours.offerTo(model);
        List<String> trace = new ArrayList<>();
        try (BranchCutAndPrice proof =
                new BranchCutAndPrice(model, Studies.solver("highs"), Incumbent.below(1.5 * optimum))) {
            proof.traceTo(trace::add);
            while (!proof.complete() && trace.stream().noneMatch(line -> line.startsWith("branch"))) {
                proof.step(Deadline.never());
                assertTrue(proof.bound() <= optimum * (1 + 1e-9));
            }
            assertTrue(proof.rootBound().orElseThrow().value() < 0.97 * optimum);
            assertTrue(trace.stream().anyMatch(line -> line.startsWith("cut tours")));
            assertEquals(optimum, proof.bound(), 0.01 * optimum);
        }
    }

    /** For each set of turbines and each node, the shortest way to hang the set from it, by one link and by any number. */
    private static double shortest(Problem problem, int capacity, boolean strings) {
        double[][] byOne = new double[1 << TURBINES][TURBINES + 1];
        double[][] byAny = new double[1 << TURBINES][TURBINES + 1];
        for (int set = 1; set < byOne.length; set++) {
            boolean fits = Integer.bitCount(set) <= capacity;
            for (int node = fits ? 0 : TURBINES; node <= TURBINES; node++) {
                byOne[set][node] = fits ? byOneLink(problem, set, node, byAny) : Double.POSITIVE_INFINITY;
                byAny[set][node] = byOne[set][node];
                for (int part = set; part > 0 && (node == TURBINES || !strings); part = (part - 1) & set) {
                    byAny[set][node] = Math.min(byAny[set][node], byOne[part][node] + byAny[set ^ part][node]);
                }
            }
        }
        return byAny[byAny.length - 1][TURBINES];
    }

    private static double byOneLink(Problem problem, int set, int node, double[][] byAny) {
        return IntStream.range(0, TURBINES)
                .filter(first -> (set >> first & 1) == 1)
                .mapToDouble(first ->
                        problem.position(first).distanceTo(problem.position(node)) + byAny[set ^ 1 << first][first])
                .min()
                .orElseThrow();
    }
}

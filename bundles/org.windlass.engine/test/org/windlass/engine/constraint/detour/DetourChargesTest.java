package org.windlass.engine.constraint.detour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.core.Objective;
import org.windlass.core.Pair;
import org.windlass.core.Point;
import org.windlass.core.Problem;
import org.windlass.core.Site;
import org.windlass.core.Topology;
import org.windlass.engine.constraint.Constraints;
import org.windlass.engine.farms.Enumeration;
import org.windlass.engine.farms.Farms;
import org.windlass.engine.farms.Studies;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.branchcut.BranchCutAndPrice;
import org.windlass.engine.mip.branchcut.Incumbent;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.study.Settings;
import org.windlass.engine.work.Deadline;

class DetourChargesTest {

    /** The proof alone, which knows what a plan costs once it is built only through its charges. */
    private static double bound(Problem problem, Objective objective) {
        Instance instance = Constraints.instance(problem, objective).onAnyRoute();
        Incumbent nothingCanBeBuilt =
                new Incumbent(Double.POSITIVE_INFINITY, plan -> {}, plan -> Double.POSITIVE_INFINITY);
        try (BranchCutAndPrice proof = new BranchCutAndPrice(
                LayoutPlus.asBuilt(LayoutPlus.strengthened(instance), List.of()),
                Studies.solver("highs"),
                nothingCanBeBuilt)) {
            proof.search(Double.POSITIVE_INFINITY, Deadline.never());
            return proof.bound();
        }
    }

    /** A string that must be there stands between a turbine and the substation. Its nearer end is 300 m off the line. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 50})
    void aFeederIsChargedItsTangentsAndItsArcRoundTheEndOfAString(double clearance) {
        List<Point> turbines = List.of(new Point(400, 300), new Point(400, -900), new Point(800, 0));
        Problem problem = Farms.withRules(
                        Farms.at(turbines, List.of(new Point(0, 0)), 2),
                        rules -> rules.detoursAllowed(true).required(List.of(new Pair(0, 1))))
                .toBuilder()
                .site(Site.builder().turbineClearance(clearance).build())
                .build();
        double radius = Math.max(1, clearance);
        double detour =
                2 * (Math.sqrt(500 * 500 - radius * radius) + radius * (Math.atan2(3, 4) + Math.asin(radius / 500)));

        assertEquals(1200 + 500 + detour, bound(problem, Objective.LENGTH), 0.002);
        assertTrue(Studies.run(problem, Settings.DEFAULTS.withObjective(Objective.LENGTH))
                .status()
                .proven());
    }

    /** Five places on a grid, or near it, with two of them joined and the substation far outside. */
    private static Problem crowded(int seed) {
        Random random = new Random(seed * 7919L);
        double shake = seed % 2 == 0 ? 0 : 120;
        List<Point> turbines = random.ints(0, 12).distinct().limit(5).boxed().toList().stream()
                .map(k -> new Point(
                        600 * (k % 3) + shake * random.nextGaussian(), 600 * (k / 3) + shake * random.nextGaussian()))
                .toList();
        return Farms.withRules(
                Farms.at(turbines, List.of(new Point(-1800, 600)), 2),
                rules -> rules.detoursAllowed(true)
                        .topology(seed % 5 == 0 ? Topology.RING : Topology.BRANCHED)
                        .required(List.of(new Pair(0, 1))));
    }

    @Test
    void theBoundNeverPassesTheBestLayoutAndMeetsItWhereADetourIsPaidFor() {
        int binding = 0;
        int met = 0;
        for (int seed : IntStream.range(0, 40).toArray()) {
            Problem problem = crowded(seed);
            Objective objective = seed % 3 == 0 ? Objective.LENGTH : Objective.LIFETIME_COST;
            double best = Enumeration.optimum(problem, objective);
            double free =
                    Enumeration.optimum(Farms.withRules(problem, rules -> rules.crossingsAllowed(true)), objective);
            double bound = bound(problem, objective);

            assertTrue(bound <= best * (1 + 1e-8), "seed " + seed);
            binding += best > free * (1 + 1e-5) ? 1 : 0;
            met += best > free * (1 + 1e-5) && bound >= best * (1 - 1e-6) ? 1 : 0;
        }
        assertTrue(binding >= 10 && 4 * met >= 3 * binding, met + " of " + binding);
    }
}

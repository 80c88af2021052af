package org.windlass.core.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.windlass.core.Farms.PLAIN;
import static org.windlass.core.Farms.plain;
import static org.windlass.core.Farms.substations;
import static org.windlass.core.Farms.turbines;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.windlass.core.Checker;
import org.windlass.core.Farms;
import org.windlass.core.Finding;
import org.windlass.core.Finding.Code;
import org.windlass.core.Link;
import org.windlass.core.Network;
import org.windlass.core.Pair;
import org.windlass.core.Point;
import org.windlass.core.Problem;
import org.windlass.core.Sizing;
import org.windlass.core.TurbineType;

/** The geometric findings of random networks, against a walk along every cable in small steps. */
class BruteForceTest {
    private static final double STEP = 0.5;

    private record Sample(Problem problem, Network network) {
        List<Point> path(int link) {
            return network.path(problem, network.links().get(link));
        }
    }

    /** Nodes and bends on a grid, so that many are on one line; some nudged by a few metres, and all turned. */
    private static Sample sample(int seed) {
        Random random = Farms.random(seed);
        double angle = seed % 2 == 0 ? 0 : random.nextDouble(2 * Math.PI);
        List<Point> spots = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            double nudge = List.of(0.0, 0.0, 6.0, 30.0).get(random.nextInt(4));
            double x = 400 * (i % 5) + nudge * random.nextDouble(-1, 1);
            double y = 400 * (i / 5) + nudge * random.nextDouble(-1, 1);
            spots.add(new Point(
                    5e5 + x * Math.cos(angle) - y * Math.sin(angle), 6e6 + x * Math.sin(angle) + y * Math.cos(angle)));
        }
        Collections.shuffle(spots, random);
        List<Link> links = new ArrayList<>();
        for (int turbine = 0; turbine < 14; turbine++) {
            List<Point> via = random.ints(random.nextInt(3), 0, spots.size())
                    .mapToObj(spots::get)
                    .toList();
            links.add(Link.of(turbine, random.nextInt(turbine + 1, 16), Sizing.of(PLAIN))
                    .withVia(via));
        }
        return new Sample(
                plain().turbines(turbines(TurbineType.UNSPECIFIED, spots.subList(0, 14)))
                        .substations(substations(spots.subList(14, 16)))
                        .build(),
                Network.of(links));
    }

    private static double distance(Point point, List<Point> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> Line2D.ptSegDist(
                        path.get(i - 1).x(),
                        path.get(i - 1).y(),
                        path.get(i).x(),
                        path.get(i).y(),
                        point.x(),
                        point.y()))
                .min()
                .orElseThrow();
    }

    private static double run(Sample sample, int link, int other) {
        Link one = sample.network().links().get(link);
        Link two = sample.network().links().get(other);
        List<Point> common = Stream.of(one.from(), one.to())
                .filter(node -> node == two.from() || node == two.to())
                .map(sample.problem()::position)
                .toList();
        List<Point> path = sample.path(link);
        List<Point> beside = sample.path(other);
        double longest = 0;
        double run = 0;
        for (int i = 1; i < path.size(); i++) {
            Point a = path.get(i - 1);
            Point b = path.get(i);
            int steps = (int) Math.ceil(a.distanceTo(b) / STEP);
            for (int step = 0; step < steps; step++) {
                double share = (step + 0.5) / steps;
                Point at = new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
                boolean close =
                        distance(at, beside) < 4.999 && common.stream().allMatch(end -> end.distanceTo(at) > 500);
                run = close ? run + a.distanceTo(b) / steps : 0;
                longest = Math.max(longest, run);
            }
        }
        return longest;
    }

    private static List<Finding> findings(Sample sample, Code code) {
        return Checker.of(sample.problem()).review(sample.network()).stream()
                .filter(finding -> finding.code() == code)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.windlass.core.Farms#seeds")
    void everyNodeThatIsPassedIsNamed(int seed) {
        Sample sample = sample(seed);
        Set<List<Integer>> expected = new HashSet<>();
        for (int index = 0; index < sample.network().links().size(); index++) {
            Link link = sample.network().links().get(index);
            for (int node = 0; node < sample.problem().nodeCount(); node++) {
                if (node != link.from()
                        && node != link.to()
                        && distance(sample.problem().position(node), sample.path(index)) < 24.99) {
                    expected.add(List.of(index, node));
                }
            }
        }
        assertFalse(expected.isEmpty());
        assertEquals(
                expected,
                findings(sample, Code.PASSES_NODE).stream()
                        .flatMap(finding -> finding.place().nodes().stream()
                                .map(node -> List.of(finding.place().links().get(0), node)))
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("org.windlass.core.Farms#seeds")
    void everyPairThatRunsTogetherIsNamedOnceWithTheLengthOfItsRun(int seed) {
        Sample sample = sample(seed);
        Map<Pair, Double> runs = new HashMap<>();
        for (int link = 0; link < sample.network().links().size(); link++) {
            for (int other = 0; other < link; other++) {
                double run = run(sample, link, other);
                runs.put(new Pair(link, other), run == 0 ? 0 : Math.min(run, run(sample, other, link)));
            }
        }
        Set<Pair> named = new HashSet<>();
        for (Finding finding : findings(sample, Code.CABLES_TOO_CLOSE)) {
            List<Integer> links = finding.place().links();
            links.stream().skip(1).forEach(other -> assertTrue(named.add(new Pair(links.get(0), other))));
            double figure = Double.parseDouble(
                    finding.message().replaceAll(".*? for ([\\d,]+) m.*", "$1").replace(",", ""));
            assertEquals(runs.get(new Pair(links.get(0), links.get(1))), figure, 0.5 + 2 * STEP, finding.message());
        }
        assertFalse(named.isEmpty());
        runs.forEach((pair, run) ->
                assertTrue(Math.abs(run - 50) < 2 * STEP || named.contains(pair) == run > 50, pair + " " + run));
    }
}

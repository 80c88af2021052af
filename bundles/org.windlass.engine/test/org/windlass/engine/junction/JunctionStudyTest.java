package org.windlass.engine.junction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.windlass.core.Area;
import org.windlass.core.Checker;
import org.windlass.core.Evaluation;
import org.windlass.core.Network;
import org.windlass.core.Objective;
import org.windlass.core.Pair;
import org.windlass.core.Point;
import org.windlass.core.Problem;
import org.windlass.core.Site;
import org.windlass.core.Topology;
import org.windlass.engine.farms.Farms;
import org.windlass.engine.farms.Studies;
import org.windlass.engine.farms.Twist;
import org.windlass.engine.study.Method;
import org.windlass.engine.study.Progress;
import org.windlass.engine.study.Result;
import org.windlass.engine.study.Settings;
import org.windlass.engine.study.Status;

class JunctionStudyTest {
    private static final double ROOT_3 = Math.sqrt(3);
    private static final Settings SHORTEST = Settings.DEFAULTS.withObjective(Objective.LENGTH);
    private static final Problem TRIANGLE = around(new Point(-500, 500 * ROOT_3), new Point(500, 500 * ROOT_3));

    private static Problem around(Point... turbines) {
        return allowing(Farms.at(List.of(turbines), List.of(new Point(0, 0)), 3));
    }

    private static Problem allowing(Problem farm) {
        return Farms.withRules(farm, rules -> rules.junctionsAllowed(true));
    }

    private static void assertMeetAt120Degrees(Problem farm, Network network, int junctions) {
        assertEquals(junctions, network.junctions().size());
        for (int k = 0; k < junctions; k++) {
            int node = farm.nodeCount() + k;
            Point at = network.position(farm, node);
            double[] angles = network.links().stream()
                    .filter(link -> link.from() == node || link.to() == node)
                    .map(link -> network.position(farm, link.from() + link.to() - node))
                    .mapToDouble(end -> Math.toDegrees(Math.atan2(end.y() - at.y(), end.x() - at.x())))
                    .sorted()
                    .toArray();
            assertEquals(3, angles.length);
            assertEquals(120, angles[1] - angles[0], 0.01);
            assertEquals(120, angles[2] - angles[1], 0.01);
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodEndsWithTheSteinerTreesOfATriangleAndASquare(Method method) {
        Problem square = around(new Point(0, 1000), new Point(1000, 1000), new Point(1000, 0));
        Settings settings = SHORTEST.withMethod(method);

        Result three = Studies.run(TRIANGLE, settings);
        Result four = Studies.run(square, settings);

        assertEquals(1000 * ROOT_3, three.objective().orElseThrow(), 0.01);
        assertEquals(1000 * (1 + ROOT_3), four.objective().orElseThrow(), 0.01);
        assertMeetAt120Degrees(TRIANGLE, three.network().orElseThrow(), 1);
        assertMeetAt120Degrees(square, four.network().orElseThrow(), 2);
    }

    /** The branches cost 59 EUR/m and the trunk 66, so each branch leaves at an angle whose cosine is 33 / 59. */
    @Test
    void aDearerTrunkDrawsTheJunctionTowardsTheSubstation() {
        Result result = Studies.run(TRIANGLE, Settings.DEFAULTS.withObjective(Objective.INVESTMENT));

        Point expected = new Point(0, 500 * ROOT_3 - 500 / Math.tan(Math.acos(33.0 / 59)));
        assertEquals(
                0, result.network().orElseThrow().junctions().get(0).position().distanceTo(expected), 0.05);
    }

    /** That junction saves 118,000 - (866.03 * 66 + 1000 * sqrt(59^2 - 33^2)) = 11,934 EUR. */
    @ParameterizedTest
    @CsvSource({"11900, 1", "12000, 0"})
    void aJunctionMustEarnItsPrice(double price, int junctions) {
        Problem farm = TRIANGLE.toBuilder()
                .economics(TRIANGLE.economics().toBuilder().junctionPrice(price).build())
                .build();

        Result result = Studies.run(farm, Settings.DEFAULTS.withObjective(Objective.INVESTMENT));

        assertEquals(junctions, result.network().orElseThrow().junctions().size());
    }

    @Test
    void aJunctionKeepsClearOfAnObstacleOnItsBestPlace() {
        List<Point> corners = List.of(new Point(-50, 530), new Point(50, 530), new Point(50, 630), new Point(-50, 630));
        Problem farm = TRIANGLE.toBuilder()
                .site(Site.builder()
                        .obstacles(List.of(Area.of("Pond", corners)))
                        .build())
                .build();

        Result result = Studies.run(farm, SHORTEST);

        Point place = result.network().orElseThrow().junctions().get(0).position();
        assertTrue(Math.max(Math.abs(place.x()), Math.abs(place.y() - 580)) > 49.99, place::toString);
        assertEquals(1745, result.objective().orElseThrow(), 10);
    }

    @Test
    void aBoundWithoutJunctionsIsOnlyANote() {
        List<Double> bounds = new ArrayList<>();
        Result result = Studies.run(around(new Point(500, 0), new Point(1000, 0)), SHORTEST, new Progress() {
            @Override
            public void bounded(double lowerBound) {
                bounds.add(lowerBound);
            }
        });

        assertEquals(List.of(), bounds);
        assertEquals(OptionalDouble.empty(), result.lowerBound());
        assertEquals(Status.FEASIBLE, result.status());
        assertTrue(
                result.notes().stream()
                        .anyMatch(note -> note.matches("No layout without junctions is below (1,000.00|999.99) m.*")),
                result.notes()::toString);
    }

    /** The method uses up its share of the time, and the placement ends by itself within the rest. */
    @Test
    void isCutShortWhenTheMethodWas() {
        Result plain = Studies.run(
                Farms.withRules(TRIANGLE, rules -> rules.junctionsAllowed(false)),
                SHORTEST.withMethod(Method.HEURISTIC),
                Studies.cancellingAtTheFirstLayout());

        Result result = new JunctionStudy(TRIANGLE, SHORTEST, Progress.NONE).run((farm, settings, progress) -> plain);

        assertEquals(1, result.network().orElseThrow().junctions().size());
        assertTrue(result.cutShort());
    }

    @Test
    void aFarmThatOnlyAJunctionConnectsIsNotCalledInfeasible() {
        Problem farm = Farms.withRules(TRIANGLE, rules -> rules.maxFeeders(1).forbidden(List.of(new Pair(0, 1))));

        assertEquals(Status.UNKNOWN, Studies.run(farm, SHORTEST).status());
    }

    @Test
    void tooFewFeedersAreInfeasibleWithJunctionsToo() {
        Problem farm = Farms.withRules(allowing(Farms.random(1, 5, 1, 3)), rules -> rules.maxFeeders(1));

        assertEquals(Status.INFEASIBLE, Studies.run(farm, SHORTEST).status());
    }

    @ParameterizedTest
    @EnumSource(
            value = Twist.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"FEEDERS", "TOTAL_FEEDERS", "SUBSTATION_CAPACITY"})
    void junctionsKeepEveryRuleAndNeverCostMore(Twist twist) {
        Problem plain = twist.apply(Farms.random(7, 7, 1, 5));
        double optimum = Studies.run(plain, Settings.DEFAULTS).objective().orElseThrow();

        Network network =
                Studies.run(allowing(plain), Settings.DEFAULTS).network().orElseThrow();

        Evaluation checked = Checker.of(allowing(plain)).checkRules(network);
        assertEquals(List.of(), checked.violations());
        assertEquals(
                plain.rules().topology() == Topology.BRANCHED, checked.cost().total() < optimum - 1);
    }
}

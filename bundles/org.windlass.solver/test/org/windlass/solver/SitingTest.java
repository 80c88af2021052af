package org.windlass.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.core.Network;
import org.windlass.core.Point;
import org.windlass.engine.study.Result;
import org.windlass.engine.study.Status;
import org.windlass.mapping.MappedLayout;

class SitingTest {
    /** Each turbine has its own feeder, so the cost of a site is a weighted sum of distances. */
    private static final String STAR = """
            catalog C { cable One { capacity 1 turbines  price 100 EUR/m } }
            catalog Sea { cable Export { ampacity 500 A  price 100 EUR/m } }
            farm F {
                cables C
                study best { }
                gridConnection Shore at (0, 3000) { voltage 132 kV  cables Sea }
                substation S at (2000, 2500) { price 5000 EUR  CHOICE }
                turbineType V { power 5 MW }
                turbines V { T1 at (-1000, 0)  T2 at (1000, 0) }
            }
            """;

    private Desk desk;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private static double costAt(double x, double y) {
        return 5000 + 100 * (Math.hypot(x + 1000, y) + Math.hypot(x - 1000, y) + Math.hypot(x, y - 3000));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void provesTheCheapestCandidateWithItsExportCable(int seed) throws Exception {
        Random random = new Random(seed);
        List<int[]> sites = IntStream.range(0, 5)
                .mapToObj(i -> new int[] {random.nextInt(-2000, 2000), random.nextInt(100, 2900)})
                .toList();
        String list =
                sites.stream().map(site -> "(" + site[0] + ", " + site[1] + ")").collect(Collectors.joining(", "));
        Result result = desk.run(STAR.replace("CHOICE", "candidates [" + list + "]"))
                .answer()
                .result();
        double least =
                sites.stream().mapToDouble(site -> costAt(site[0], site[1])).reduce(costAt(2000, 2500), Math::min);
        assertEquals(least, result.objective().orElseThrow(), 1e-6);
        assertEquals(least, result.lowerBound().orElseThrow(), least * 1e-6);
        assertEquals(Status.OPTIMAL, result.status());
        MappedLayout stored = Desk.read(desk.result()).get(0);
        assertEquals(least, stored.evaluation().orElseThrow().cost().total(), 1e-6);
        assertEquals("optimal", stored.status().getLiteral());
    }

    @Test
    void findsTheFermatPointInAnAreaAndClaimsNoBound() throws Exception {
        Answer answer = desk.run(
                        STAR.replace("CHOICE", "searchArea [(-1700, 100), (2300, 100), (2300, 2800), (-1700, 2800)]"))
                .answer();
        Point fermat = new Point(0, 1000 / Math.sqrt(3));
        assertEquals(0, answer.problem().substations().get(0).position().distanceTo(fermat), 2);
        assertEquals(costAt(fermat.x(), fermat.y()), answer.result().objective().orElseThrow(), 1);
        assertEquals(Status.FEASIBLE, answer.result().status());
        assertTrue(answer.result().lowerBound().isEmpty());
        assertTrue(Desk.read(desk.result()).get(0).valid());
    }

    @Test
    void staysInsideTheArea() throws Exception {
        Answer answer = desk.run(STAR.replace("CHOICE", "searchArea [(-900, 1500), (700, 1500), (0, 2500)]"))
                .answer();
        assertEquals(costAt(0, 1500), answer.result().objective().orElseThrow(), 1);
        assertTrue(Desk.read(desk.result()).get(0).valid());
    }

    @Test
    void skipsACandidateInAnObstacleAndSaysSo() throws Exception {
        String wreck = "obstacle Wreck [(-50, 550), (50, 550), (0, 650)] cables C ";
        Result result = desk.run(STAR.replace("CHOICE", "candidates [(0, 580), (0, 2000)]")
                        .replace("cables C\n", wreck))
                .answer()
                .result();
        assertEquals(costAt(0, 2000), result.objective().orElseThrow(), 1e-6);
        assertTrue(String.join(" ", result.notes()).contains("Wreck"));
    }

    @Test
    void aCancelledChoiceKeepsItsLayoutButProvesNothing() throws Exception {
        List<Network> seen = new ArrayList<>();
        StudyProgress impatient = new StudyProgress() {
            @Override
            public synchronized void improved(Network network, double objective) {
                seen.add(network);
            }

            @Override
            public synchronized boolean cancelled() {
                return !seen.isEmpty();
            }
        };
        Request request = Request.of(desk.write(STAR.replace("CHOICE", "candidates [(0, 600)]")));
        Result result =
                StudyRun.prepare(request).run(Desk.SOLVERS, impatient).answer().result();
        assertEquals(Status.FEASIBLE, result.status());
        assertTrue(result.lowerBound().isEmpty());
        assertTrue(result.cutShort());
    }

    @Test
    void aTrialsBoundIsNotPassedOffAsOneForAllSites() throws Exception {
        String farm = STAR.replace("CHOICE", "candidates [(0, 2900)]")
                .replace("capacity 1", "capacity 2")
                .replace("study best", "constraints { junctions allowed } study best")
                .replace("(-1000, 0)", "(-1000, 300)");
        List<String> bounds = desk.run(farm).answer().result().notes().stream()
                .filter(note -> note.contains("is below"))
                .toList();

        assertEquals(1, bounds.size());
        assertTrue(bounds.get(0).startsWith("At these sites: "), bounds::toString);
    }
}

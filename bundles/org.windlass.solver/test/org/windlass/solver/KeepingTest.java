package org.windlass.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.core.Network;

/** A worse run on the same inputs writes its own result, and the better one is not lost. */
class KeepingTest {
    /** The shortest layout is the string, at 950 + 100 + 100 kEUR. */
    private static final String SHORT = "method spanningTree";

    private static final double STRING = 1_150_000;

    /** With Large so dear, the best has two feeders of Small: T1 alone, and T3 by T2. */
    private static final String BEST = "method exact";

    private static final double TWO_FEEDERS = 400_000;

    private Desk desk;
    private Path kept;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        desk = new Desk(folder);
        kept = folder.resolve("farm.best.kept.windfarm");
    }

    private static String farm(String study) {
        return Desk.ROW.replace("150 EUR/m", "950 EUR/m").replace("method exact", study);
    }

    private Saved run(String study) throws Exception {
        return desk.run(farm(study)).saved().orElseThrow();
    }

    private static double cost(Path result) {
        return Desk.read(result).get(0).evaluation().orElseThrow().cost().total();
    }

    @Test
    void theFileHoldsTheWorseRunAndTheBetterOneLiesBesideItWithItsProof() throws Exception {
        String better = run(BEST).text();
        Saved saved = run(SHORT);

        assertEquals(STRING, cost(desk.result()), 1e-6);
        assertEquals(Optional.of(kept), saved.kept());
        assertEquals(better, Files.readString(kept));
        assertEquals(TWO_FEEDERS, cost(kept), 1e-6);
        assertEquals("optimal", Desk.read(kept).get(0).status().getLiteral());
        assertTrue(saved.warning().orElseThrow().contains("400,000.00 against 1,150,000.00 EUR"), saved::toString);
    }

    @Test
    void nothingIsKeptForABetterRunOrForOtherInputs() throws Exception {
        run(SHORT);
        assertEquals(Optional.empty(), run(BEST).warning());
        desk.run(farm(SHORT).replace("950 EUR/m", "951 EUR/m"));

        assertEquals(List.of("farm.best.windfarm", "farm.windfarm"), desk.files());
    }

    @Test
    void betterMeansByTheObjectiveOfTheNewRun() throws Exception {
        run(BEST);

        assertEquals(Optional.empty(), run(SHORT + " objective length").kept());
        assertEquals(Optional.empty(), run(BEST).kept());
    }

    @Test
    void aProofIsKeptWhenTheSameLayoutComesWithout() throws Exception {
        desk.run(Desk.ROW);
        Saved saved = desk.run(Desk.ROW.replace(BEST, SHORT)).saved().orElseThrow();

        assertEquals(cost(kept), cost(desk.result()), 1e-6);
        assertTrue(saved.warning().orElseThrow().contains("proven optimal"), saved::toString);
    }

    @Test
    void oneKeptFileServesUntilItIsEdited() throws Exception {
        for (String study : List.of(BEST, SHORT, BEST + " seed 2")) {
            run(study);
        }
        assertEquals(Optional.of(kept), run(SHORT).kept());
        assertEquals(3, desk.files().size());

        Files.writeString(kept, "// mine", StandardOpenOption.APPEND);
        run(BEST);
        assertEquals(
                Optional.of(kept.resolveSibling("farm.best.kept.2.windfarm")),
                run(SHORT).kept());
        assertTrue(Files.readString(kept).endsWith("// mine"));
    }

    @Test
    void aKeptResultGivesWayOnceItIsStale() throws Exception {
        run(BEST);
        run(SHORT);
        desk.run(farm(BEST).replace("100 EUR/m", "110 EUR/m"));
        desk.run(farm(SHORT).replace("100 EUR/m", "110 EUR/m"));

        assertEquals(3, desk.files().size());
        assertEquals("optimal", Desk.read(kept).get(0).status().getLiteral());
    }

    @Test
    void aSweepThatIsStoppedEarlyLosesNoPoint() throws Exception {
        String sweep = "sweep trenching [0 EUR/m, 10 EUR/m]";
        run(sweep);
        StudyProgress impatient = new StudyProgress() {
            private volatile boolean found;

            @Override
            public void improved(Network network, double objective) {
                found = true;
            }

            @Override
            public boolean cancelled() {
                return found;
            }
        };
        StudyRun.prepare(Request.of(desk.write(farm(sweep)))).run(Desk.SOLVERS, impatient);

        assertEquals(1, Desk.read(desk.result()).size());
        assertEquals(2, Desk.read(kept).size());
    }

    @Test
    void aPointThatWasTakenOutOfTheSweepIsNotKept() throws Exception {
        run("sweep trenching [0 EUR/m, 10 EUR/m]");

        assertEquals(Optional.empty(), run("sweep trenching [10 EUR/m]").kept());
    }
}

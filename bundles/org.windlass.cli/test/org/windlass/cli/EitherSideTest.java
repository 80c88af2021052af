package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Farms in which a link must pass something on the right side, and results that were stored without knowing that. */
class EitherSideTest {
    private static final Path HERE = Run.ROOT.resolve("bundles/org.windlass.cli/test/org/windlass/cli");

    @TempDir
    Path folder;

    /** The costs are 400 EUR/m on straight legs and exact arcs of 50 m, worked out by hand. */
    @ParameterizedTest
    @CsvSource({"clearance, 2505721.73", "obstacle, 2535165.56", "row, 3603334.19"})
    void provesTheOptimumAndStoresItsProof(String name, double optimum) {
        Run run = Run.of("optimize", HERE.resolve("sides/" + name + ".windfarm"), "--out", folder, "--json")
                .exits(0);
        assertEquals("optimal", run.text("status"));
        assertEquals(optimum, run.number("lowerBound"), 0.01);
        assertEquals(optimum, run.number("objective"), optimum * 1e-6);
        Run stored = Run.of("evaluate", run.text("file"), "--json").exits(0);
        assertEquals("optimal", stored.text("status"));
        assertEquals(run.number("objective"), stored.number("objective"), 1e-6);
    }

    private Path stored(String name) throws IOException {
        for (String file : new String[] {name + ".windfarm", name + ".default.windfarm"}) {
            Files.copy(HERE.resolve("corpus/release-1-sides").resolve(file), folder.resolve(file));
        }
        return folder.resolve(name + ".windfarm");
    }

    @Test
    void saysWhyAStoredProofNoLongerCountsUntilItIsRunAgain() throws IOException {
        Path farm = stored("clearance");
        Run.of("evaluate", farm).exits(0).prints("feasible", "The recorded bound is not used", "Run the study again");
        Path report = folder.resolve("report.html");
        Run.of("export", farm, "--out", report).exits(0);
        assertTrue(Files.readString(report).contains("There is no lower bound, since an earlier release"));
        assertFalse(Files.readString(report).contains("proven optimal"));
        Run.of("optimize", farm).exits(0);
        assertEquals("optimal", Run.of("evaluate", farm, "--json").text("status"));
    }

    /** The heuristic finds the stored layout again, without a proof. */
    @ParameterizedTest
    @CsvSource({"open, true", "candidate, false"})
    void keepsAnEqualResultOnlyForAProofThatHolds(String name, boolean holds) throws IOException {
        Run run = Run.of("optimize", stored(name), "--method", "heuristic", "--json")
                .exits(0);
        assertEquals(holds, Files.exists(folder.resolve(name + ".default.kept.windfarm")), run.err());
    }
}

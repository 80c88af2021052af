package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.windlass.model.Layout;
import org.windlass.model.Result;
import org.windlass.solver.Request;
import org.windlass.solver.StudyRun;

/** What earlier releases stored still means what it meant. */
class CorpusTest {
    private static final Path CORPUS = Run.ROOT.resolve("bundles/org.windlass.cli/test/org/windlass/cli/corpus");

    /** Their bounds tried one route for each link, in farms where some link must bend. */
    private static final Set<Path> NOT_PROVEN = Set.of(
            Path.of("release-1/offshore.proof.windfarm"),
            Path.of("release-1-sides/clearance.default.windfarm"),
            Path.of("release-1-sides/candidate.default.windfarm"));

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(CORPUS)) {
            return files.filter(file -> file.toString().endsWith(".windfarm"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void opensWhole(Path file) {
        assertEquals("", Run.of("check", "--strict", file).exits(0).err());
        for (Layout layout : DesignFile.load(file).layouts()) {
            Run run = Run.of("evaluate", file, "--layout", layout.getName(), "--json")
                    .exits(0);
            assertEquals(
                    layout.getLinks().size(), run.json().getAsJsonArray("links").size());
            if (layout.getResult() != null) {
                assertAsRecorded(layout.getResult(), run, NOT_PROVEN.contains(CORPUS.relativize(file)));
                Request again = Request.of(layout.getFarm())
                        .withStudy(layout.getResult().getStudy());
                assertEquals(
                        file.getFileName(),
                        assertDoesNotThrow(() -> StudyRun.prepare(again)).file().getFileName());
            }
        }
    }

    private static void assertAsRecorded(Result recorded, Run run, boolean withdrawn) {
        assertEquals(recorded.getTotal().si(), run.number("cost", "total"), 0.01);
        assertEquals(recorded.getInfrastructure().si(), run.number("cost", "infrastructure"), 0.01);
        assertEquals(recorded.getLength().si(), run.number("length"), 0.01);
        assertEquals(withdrawn ? "feasible" : recorded.getStatus().getLiteral(), run.text("status"));
        assertEquals(
                withdrawn || recorded.getLowerBound() == null,
                run.json().get("lowerBound").isJsonNull());
        assertFalse(run.json().get("stale").getAsBoolean());
    }
}

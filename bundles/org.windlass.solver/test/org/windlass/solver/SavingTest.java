package org.windlass.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.dsl.format.TextFormatter;
import org.windlass.model.Farm;
import org.windlass.solver.Saved.Place;
import org.windlass.solver.StudyException.Reason;

class SavingTest {
    private static final String DEARER = Desk.ROW.replace("150 EUR/m", "950 EUR/m");

    private Desk desk;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private static Reason refusal(Request request) {
        return assertThrows(StudyException.class, () -> StudyRun.prepare(request))
                .reason();
    }

    private static Saved finish(StudyRun run) throws StudyException {
        return run.run(Desk.SOLVERS, StudyProgress.SILENT).saved().orElseThrow();
    }

    @Test
    void theSameRunWritesTheSameFormattedText() throws Exception {
        String first = desk.run(Desk.ROW).saved().orElseThrow().text();
        assertEquals(first, TextFormatter.format(first));
        assertEquals(Place.UNCHANGED, desk.run(Desk.ROW).saved().orElseThrow().place());
        Files.delete(desk.result());
        desk.run(Desk.ROW);
        assertEquals(first, Files.readString(desk.result()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T3 -> T2 : Small | T3 -> T2 : Large
            T3 -> T2 : Small | T3 -> T2 : Small // surveyed
            status optimal   | status feasible
            layout best      | layout mine of F { } layout best
            checksum         | // checksum
            """)
    void anEditedResultIsKeptUnlessForced(String old, String replacement) throws Exception {
        String original = desk.run(Desk.ROW).saved().orElseThrow().text();
        String edited = original.replace(old, replacement);
        Files.writeString(desk.result(), edited);
        Request request = Request.of(desk.write(Desk.ROW));
        assertEquals(Reason.EDITED_RESULT, refusal(request));
        assertEquals(edited, Files.readString(desk.result()));
        Desk.run(request.forced());
        assertEquals(original, Files.readString(desk.result()));
    }

    @Test
    void otherLineEndsAndEncodingsAreNoEdit() throws Exception {
        String text = desk.run(Desk.ROW).saved().orElseThrow().text();
        Files.writeString(desk.result(), text.replace("\n", "\r\n").replace("    ", "\t"), StandardCharsets.UTF_16);
        assertEquals(Place.WRITTEN, desk.run(DEARER).saved().orElseThrow().place());
    }

    @Test
    void aResultThatNoLongerLoadsIsStillReplaced() throws Exception {
        desk.run(Desk.ROW);
        assertEquals(
                Place.WRITTEN,
                desk.run(Desk.ROW.replace("T2", "Renamed"))
                        .saved()
                        .orElseThrow()
                        .place());
    }

    @Test
    void anEditDuringTheRunIsKeptAndSoIsTheResult() throws Exception {
        desk.run(Desk.ROW);
        StudyRun run = StudyRun.prepare(Request.of(desk.write(DEARER)));
        Files.writeString(desk.result(), "// mine");
        Saved saved = finish(run);
        assertEquals("// mine", Files.readString(desk.result()));
        assertEquals(desk.folder().resolve("farm.best.2.windfarm"), saved.file().orElseThrow());
        assertTrue(Desk.read(saved.file().orElseThrow()).get(0).valid());
    }

    @Test
    void twoRunsOnOneFileBothKeepTheirResults() throws Exception {
        StudyRun one = StudyRun.prepare(Request.of(desk.write(Desk.ROW)));
        StudyRun twin = StudyRun.prepare(Request.of(desk.write(Desk.ROW)));
        StudyRun other = StudyRun.prepare(Request.of(desk.write(DEARER)));
        Saved first = finish(one);
        assertEquals(Place.UNCHANGED, finish(twin).place());
        assertEquals(Place.BESIDE, finish(other).place());
        assertEquals(first.text(), Files.readString(desk.result()));
        assertEquals(List.of("farm.best.2.windfarm", "farm.best.windfarm", "farm.windfarm"), desk.files());
    }

    @Test
    void aFolderThatCannotBeMadeIsFoundOutBeforeTheRun() throws Exception {
        assertEquals(Reason.UNWRITABLE, refusal(Desk.into(desk.file().resolve("results"), desk.write(Desk.ROW))));
    }

    @Test
    void aResultThatCannotBeSavedGoesToTheTemporaryFolder() throws Exception {
        Path out = desk.folder().resolve("out");
        StudyRun run = StudyRun.prepare(Desk.into(out, desk.write(Desk.ROW)));
        Files.writeString(out, "now a file is in the way");
        Saved saved = finish(run);
        Path rescued = saved.file().orElseThrow();
        assertEquals(Place.RESCUED, saved.place());
        assertTrue(Desk.read(rescued).get(0).valid());
        Files.delete(rescued);
        Files.delete(rescued.getParent());
    }

    @Test
    void notEvenForceOverwritesAnInput() throws Exception {
        int split = Desk.ROW.indexOf("farm F");
        Files.writeString(desk.result(), Desk.ROW.substring(0, split));
        Farm farm = desk.write("import \"farm.best.windfarm\"\n" + Desk.ROW.substring(split));
        assertEquals(Reason.UNWRITABLE, refusal(Request.of(farm).forced()));
    }

    @Test
    void anyNameStaysInItsFolderAndLoadsAgain() throws Exception {
        Farm farm = desk.write(
                Desk.ROW.replace("study best", "study \"v1.2 #5 50%\"").replace("farm F", "farm \"../F\"")
                        + "farm G { cables C  substation S at (0, 0)  turbines { T at (9, 9) } }");
        Path out = desk.folder().resolve("new #1").resolve("100% sure");
        Path file = Desk.run(Desk.into(out, farm)).saved().orElseThrow().file().orElseThrow();
        assertEquals(out, file.getParent());
        assertEquals("optimal", Desk.read(file).get(0).status().getLiteral());
    }
}

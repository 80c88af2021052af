package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** The windIO files of the first release lose nothing, for those who keep them or for those whose scripts read them. */
@ParameterizedClass(name = "{0}")
@CsvSource({
    "joined, release-1-windio/joined.windfarm",
    "offshore, release-1/offshore.proof.windfarm",
    "ring, release-1/ring.default.windfarm"
})
class StoredExportsTest {
    private static final Path CORPUS = Run.ROOT.resolve("bundles/org.windlass.cli/test/org/windlass/cli/corpus");
    private static final Path EXPORTS = CORPUS.resolve("release-1-windio");

    @Parameter(0)
    String name;

    @Parameter(1)
    String design;

    @TempDir
    Path folder;

    @Test
    void aStoredExportGivesTheDesignThatItGaveThen() throws IOException {
        assertImportsAsThen(EXPORTS.resolve(name + ".yaml"));
    }

    @Test
    void soDoesTheStandardFormOfToday() throws IOException {
        assertImportsAsThen(export(name + ".yaml"));
    }

    @Test
    void theExtendedFormIsWhatThatReleaseWrote() throws IOException {
        assertEquals(content(EXPORTS.resolve(name + ".yaml")), content(export(name + ".extended.yaml")));
    }

    @Test
    void aStandardFormWithoutItsCommentsIsNotReadInSilence() throws IOException {
        Path yaml = export(name + ".yaml");
        Files.write(yaml, content(yaml));
        Run.of("import", yaml, "--capacity-unit", "MW", "--out", folder.resolve("bare.windfarm"))
                .says("If Windlass exported this file", "import the original");
    }

    private Path export(String file) {
        Run.of("export", CORPUS.resolve(design), "--out", folder.resolve(file)).exits(0);
        return folder.resolve(file);
    }

    private void assertImportsAsThen(Path yaml) throws IOException {
        Path target = folder.resolve(name + ".imported.windfarm");
        Run.of("import", yaml, "--out", target).exits(0);
        assertEquals(content(EXPORTS.resolve(target.getFileName())), content(target));
    }

    /** Comments may be reworded. */
    private static List<String> content(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.matches("\\s*(#|/?\\*|//).*|"))
                .toList();
    }
}

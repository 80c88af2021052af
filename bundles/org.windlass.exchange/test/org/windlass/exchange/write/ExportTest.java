package org.windlass.exchange.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.mapping.MappedLayout;

class ExportTest {
    @TempDir
    Path folder;

    private Path file(String stem, ExportFormat format) {
        return folder.resolve(stem + "." + format.extension());
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void theSameLayoutGivesTheSameBytesInAnyLocale(ExportFormat format) throws IOException {
        byte[] first = Files.readAllBytes(Samples.export(Samples.BRANCHED, file("a", format)));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertArrayEquals(first, Files.readAllBytes(Samples.export(Samples.BRANCHED, file("a", format))));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @EnumSource(value = ExportFormat.class, names = "XLSX", mode = EnumSource.Mode.EXCLUDE)
    void aStaleLayoutWithALoopIsMarkedAndASoundOneIsNot(ExportFormat format) throws IOException {
        String broken = Samples.RING.replace("A -> S : Cu", "result { fingerprint \"0123\" } A -> B : Cu");
        String marked = Files.readString(Samples.export(broken, file("a", format)), StandardCharsets.ISO_8859_1);
        assertTrue(marked.contains("NOT VALID") && marked.contains("STALE"), marked);
        String sound = Files.readString(Samples.export(Samples.RING, file("b", format)), StandardCharsets.ISO_8859_1);
        assertFalse(sound.contains("NOT VALID") || sound.contains("STALE"), sound);
    }

    @ParameterizedTest
    @EnumSource(value = ExportFormat.class, names = "XLSX", mode = EnumSource.Mode.EXCLUDE)
    void madeUpInputsOfTheFarmAndOfItsCatalogsAreNamed(ExportFormat format) throws IOException {
        String unused = "catalog Unused { placeholder \"ampacities\" }\n";
        String madeUp = Samples.RING
                .replace("catalog C {", "catalog C { placeholder \"prices\"")
                .replace("farm Ring {", "farm Ring { placeholder \"the voltage\"");
        String marked =
                Files.readString(Samples.export(unused + madeUp, file("a", format)), StandardCharsets.ISO_8859_1);
        assertTrue(marked.contains("PROVISIONAL: it rests on made-up inputs: prices; the voltage."), marked);
        String sound =
                Files.readString(Samples.export(unused + Samples.RING, file("b", format)), StandardCharsets.ISO_8859_1);
        assertFalse(sound.toLowerCase(Locale.ROOT).contains("provisional"), sound);
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void aLayoutWithoutLinksIsExportedAsNotValid(ExportFormat format) {
        MappedLayout empty = Samples.load(Samples.RING.replaceFirst("of Ring \\{.*", "of Ring { }"));
        assertTrue(Export.of(empty, file("a", format)).cautions().get(0).startsWith("NOT VALID"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.geojson | farm Bare is planar, with no coordinate system",
                "a.KML | coordinates epsg",
                "a.m | Add the grid's voltage, the turbines' power and a resistance for 1 and 0.",
                "a.pdf | End it in one of: .html .svg"
            })
    void aRefusalSaysWhatIsMissing(String name, String expected) {
        MappedLayout layout = Samples.load(Samples.BARE);
        String message = assertThrows(ExportException.class, () -> Export.of(layout, folder.resolve(name)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wind.csv", ".\\\\wind.csv"})
    void theFarmsWindSeriesIsNotOverwritten(String name) throws IOException {
        Path series = Files.writeString(folder.resolve("wind.csv"), "speed\n5\n9\n12\n");
        String text = Samples.RING
                .replace("cables C", "cables C  wind { series \"" + name + "\" }")
                .replace("power 5 MW", "power 5 MW  powerCurve [(3 m/s, 0 MW), (12 m/s, 5 MW)]");
        MappedLayout layout = Samples.load(folder.resolve("farm.windfarm"), text);
        assertTrue(assertThrows(ExportException.class, () -> Export.of(layout, series))
                .getMessage()
                .contains("would be lost"));
    }
}

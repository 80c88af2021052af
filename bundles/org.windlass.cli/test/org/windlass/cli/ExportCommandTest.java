package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    Path folder;

    @Test
    void theReportOfAResultGivesItsProofUntilTheFarmChanges() throws IOException {
        Path farm = Samples.write(folder, Samples.ROW);
        Path report = folder.resolve("new folder").resolve("report.html");
        Run.of("optimize", farm).exits(0);
        Run.of("export", farm, "--out", report).exits(0).prints("report.html");
        assertTrue(Files.readString(report)
                .contains("is 350,000 EUR, and the lower bound is 350,000 EUR. The layout is proven optimal"));
        assertTrue(Files.readString(report).contains("It covers straight links"));

        Samples.write(folder, Samples.ROW.replace("150 EUR/m", "160 EUR/m"));
        Run.of("export", farm, "--out", report).exits(0).says("marked STALE");
        String stale = Files.readString(report);
        assertTrue(stale.contains("360,000 EUR") && stale.contains("There is no lower bound"));
        assertFalse(stale.contains("optimal"));
    }

    @Test
    void madeUpPricesAreMarkedFromImportToReportUntilTheirLineIsRemoved() throws IOException {
        Path list = Files.writeString(folder.resolve("site.csv"), "name,x,y\nOSS,0,0\nA,1000,0\nB,2000,0\n");
        Path farm = folder.resolve("site.windfarm");
        Path report = folder.resolve("report.html");
        Run.of("import", list, "--out", farm).exits(0);
        Run.of("check", "--strict", farm).exits(1);
        Run.of("optimize", farm).exits(0).says("made up for now: the cables and their prices");
        Run.of("export", farm, "--out", report).exits(0).says("marked PROVISIONAL");
        assertTrue(Files.readString(report).contains("optimal, provisional"));

        Files.writeString(farm, Files.readString(farm).replaceFirst("placeholder .*", ""));
        Run.of("check", "--strict", farm).exits(0);
        Run.of("export", farm, "--out", report).exits(0);
        String settled = Files.readString(report);
        assertFalse(settled.contains("PROVISIONAL") || settled.contains("STALE"));
    }

    @Test
    void aLayoutWithViolationsIsWrittenAndFails() throws IOException {
        Path farm = Samples.write(folder, Samples.ROW + Samples.STRING.replace("Large", "Small"));
        Run.of("export", farm, "--out", folder.resolve("a.csv"))
                .exits(1)
                .says("marked NOT VALID")
                .prints("a.csv", "a.materials.csv");
        assertTrue(Files.readString(folder.resolve("a.materials.csv")).contains("NOT VALID"));
    }

    @Test
    void aRefusalLeavesAnEarlierFileWhole() throws IOException {
        Path farm = Samples.write(folder, Samples.ROW + Samples.STRING);
        Path earlier = Files.writeString(folder.resolve("a.kml"), "earlier");
        Run.of("export", farm, "--out", earlier).exits(1).says("is planar", "coordinates epsg");
        Run.of("export", farm, "--out", earlier.resolve("a.svg")).exits(1).says("cannot write");
        assertEquals("earlier", Files.readString(earlier));
        Run.of("export", farm, "--out", farm).exits(2).says("End it in one of");
        Run.of("export", farm, "--layout", "other", "--out", folder.resolve("a.svg"))
                .exits(2)
                .says("Choose from mine");
    }

    @Test
    void aLayoutWithAnErrorThatNoFileWouldShowIsNotWritten() throws IOException {
        Path farm = Samples.write(folder, Samples.ROW + Samples.STRING.replace("{", "{ result { seed 1  seed 2 }"));
        Run.of("export", farm, "--out", folder.resolve("a.svg")).exits(1).says("nothing was written");
        assertFalse(Files.exists(folder.resolve("a.svg")));
    }
}

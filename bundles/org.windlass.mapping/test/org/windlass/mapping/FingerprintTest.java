package org.windlass.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.dsl.DesignLoader;

class FingerprintTest {
    private static String of(String text) {
        return Designs.farm(text).fingerprint().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cables C                            | /* why not */ cables C
            cables C                            | cables C study s { method genetic }
            cables C                            | cables C constraints { crossings forbidden topology branched }
            20 kV                               | 20000 V frequency 50 Hz
            0.3 ohm/km                          | 0.0003 ohm/m
            10 EUR/m per phase                  | 30 kEUR/km
            72 EUR/MWh                          | 0.072 EUR/kWh
            loadFactor 0.5                      | loadFactor 50 %
            20 years                            | 175200 h
            farm F                              | farm Renamed
            T1 at (300, 400)  T2 at (600, 800)  | T2 at (600.0, 800) } turbines V { "T1" at (300, 400)
            (0, 900), (100, 900), (100, 1000), (0, 1000) | (100, 900), (0, 900), (0, 1000), (100, 1000), (100, 900)
            """)
    void staysWhenTheMeaningDoes(String old, String replacement) {
        assertTrue(Designs.SMALL.contains(old));
        assertEquals(of(Designs.SMALL), of(Designs.SMALL.replace(old, replacement)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (300, 400)                          | (300.001, 400)
            EUR                                 | USD
            Thick                               | Fat
            T1 at (300, 400)  T2 at (600, 800)  | T2 at (300, 400)  T1 at (600, 800)
            """)
    void changesWhenTheMeaningDoes(String old, String replacement) {
        assertNotEquals(of(Designs.SMALL), of(Designs.SMALL.replace(old, replacement)));
    }

    @Test
    void isTheSameForDegreesInEitherNotation() {
        String farm = """
                catalog C { cable K { capacity 2 turbines  price 1 EUR/m } }
                farm F { cables C  substation S at (55.5 N, 7.8 E)  turbines { T at (55.51 N, 7.81 E) } }
                """;
        assertEquals(of(farm), of(farm.replace("55.51 N, 7.81 E", "7°48'36\" E, 55°30'36\" N")));
    }

    @Test
    void followsTheValuesOfASeriesButNotItsSpelling(@TempDir Path folder) throws IOException {
        String first = withSeries(folder, "power (kW)\n500\n1500.5\n");
        assertEquals(first, withSeries(folder, "\uFEFFPower (MW)\r\n0.5\r\n1.5005\r\n"));
        assertNotEquals(first, withSeries(folder, "power (kW)\n500\n1400\n"));
    }

    private static String withSeries(Path folder, String series) throws IOException {
        Files.writeString(folder.resolve("output.csv"), series);
        String text = Designs.with("wind { series \"output.csv\" }");
        var design =
                new DesignLoader().load(folder.resolve("farm.windfarm"), text).design();
        MappedFarm farm = MappedFarm.of(design.getFarms().get(0));
        return farm.fingerprint().orElseThrow(() -> new AssertionError(farm.issues()));
    }
}

package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
    @TempDir
    Path folder;

    @Test
    void pricesAHandWrittenLayoutWithoutClaimingABound() throws IOException {
        Path file = Samples.write(folder, Samples.ROW + Samples.STRING);
        Run.of("evaluate", file).exits(0).prints("T1 S Large 3 1,000.0 m 100.00 %", "Total cost 350,000.00 EUR");
        Run run = Run.of("evaluate", file, "--json").exits(0);
        assertEquals("feasible", run.text("status"));
        assertTrue(run.json().get("lowerBound").isJsonNull());
    }

    @Test
    void findsTheResultBesideAFarm() throws IOException {
        Path file = Samples.write(folder, Samples.ROW);
        Run.of("evaluate", file).exits(1).says("windlass optimize");
        Run.of("optimize", file).exits(0);
        assertEquals("optimal", Run.of("evaluate", file, "--json").exits(0).text("status"));

        Samples.write(folder, Samples.ROW + Samples.STRING);
        assertEquals("mine", Run.of("evaluate", file, "--json").says("--layout").text("layout"));
        assertEquals(
                "best", Run.of("evaluate", file, "--layout", "best", "--json").text("layout"));
        Run.of("evaluate", file, "--layout", "yours").exits(2).says("mine and best");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1 -> S : Large  | T1 -> S : Small                   | Small
            T3 -> T2 : Small | ''                                | T3
            T2 -> T1 : Small | T2 -> T3 : Small                  | T2
            T3 -> T2 : Small | T3 -> T2 : Small  T3 -> S : Small | T3
            """)
    void aLayoutWithViolationsStillGetsItsJson(String old, String replacement, String culprit) throws IOException {
        Path file = Samples.write(folder, Samples.ROW + Samples.STRING.replace(old, replacement));
        Run run = Run.of("evaluate", file, "--json").exits(1).says("farm.windfarm:1", ": error: ");
        assertEquals("infeasible", run.text("status"));
        assertTrue(run.json().getAsJsonArray("violations").get(0).getAsString().contains(culprit));
    }

    @Test
    void oneBrokenLayoutDoesNotStopAnother() throws IOException {
        Path file = Samples.write(folder, Samples.ROW + Samples.STRING + "layout old of F { Gone -> S : Small }");
        Run.of("evaluate", file, "--layout", "mine").exits(0);
        Run.of("evaluate", file, "--layout", "old").exits(1).says("Gone");
    }

    @Test
    void aStaleOrEditedResultIsPricedAfreshAndLosesItsProof() throws IOException {
        Path file = Samples.write(folder, Samples.ROW);
        Path result = Path.of(Run.of("optimize", file, "--json").text("file"));
        Samples.write(folder, Samples.ROW.replace("150 EUR/m", "160 EUR/m"));
        Run stale = Run.of("evaluate", result, "--json").exits(0).says("stale");
        assertEquals(360_000, stale.number("objective"), 1e-6);
        assertEquals("feasible", stale.text("status"));

        Samples.write(folder, Samples.ROW);
        Files.writeString(result, Files.readString(result).replace("T3 -> T2 : Small", "T3 -> T2 : Large"));
        Run.of("evaluate", result).exits(0).prints("400,000.00 EUR", "Status feasible", "was edited");
    }

    @Test
    void showsJunctionsAndBends() throws IOException {
        Path file = Samples.write(
                folder, Samples.with("constraints { junctions allowed } economics { junctionPrice 900 EUR }") + """
                layout L of F {
                    junction J at (1600, 300)
                    T1 -> S : Large via [(500, -100)]  J -> T1 : Small  T2 -> J : Small  T3 -> J : Small
                }
                """);
        Run.of("evaluate", file).exits(0).prints("Junction boxes 900.00 EUR", "J (1600.0, 300.0)");
        var json = Run.of("evaluate", file, "--json").json();
        assertEquals(
                "[{\"name\":\"J\",\"position\":[1600.0,300.0]}]",
                json.get("junctions").toString());
        assertEquals(
                "[[500.0,-100.0]]",
                json.getAsJsonArray("links").get(0).getAsJsonObject().get("via").toString());
    }

    @Test
    void givesTheElectricalFiguresInTheirUnits() throws IOException {
        Path file = Samples.write(folder, """
                catalog C { cable K { resistance 1 ohm/km  inductance 0 mH/km  ampacity 200 A  price 10 EUR/m } }
                farm F {
                    cables C  grid { voltage 10 kV }  economics { lifetime 10 years  loadFactor 0.5 }
                    substation S at (0, 0)  turbineType V { power 2 MW }  turbines V { T at (1000, 0) }
                }
                layout L of F { T -> S : K }
                """);
        Run run = Run.of("evaluate", file, "--json").exits(0);
        // With one ohm, the drop is P R / U² and the loss P² R / U²; the flow's voltage v solves v (v - 1) = 0.02.
        double voltage = (1 + Math.sqrt(1.08)) / 2;
        assertEquals(2, run.number("electrical", "maxVoltageDropPercent"), 1e-9);
        assertEquals(87.6, run.number("electrical", "annualLossesMWh"), 1e-9);
        assertEquals(8760, run.number("electrical", "annualEnergyMWh"), 1e-9);
        assertEquals(1000 / (8760 - 87.6), run.number("electrical", "lcoePerMWh"), 1e-9);
        assertEquals(100 * (voltage - 1), run.number("electrical", "powerFlow", "maxVoltageDropPercent"), 1e-6);
        assertEquals(40 / voltage / voltage, run.number("electrical", "powerFlow", "activeLossesKW"), 1e-5);
        Run.of("evaluate", file)
                .prints("113.2 A 56.62 % 1.0196 pu", "Active losses at rated power (kW) 40.0 38.5 -3.81");
    }

    /** 2 MW at 10 kV are 115 A, and the curve's peak of 2.19 MW is 126 A. */
    @Test
    void anOverloadAtAnyTimeOfTheYearIsAViolationInEveryCommand() throws IOException {
        Files.writeString(folder.resolve("wind.csv"), "speed\n5\n12\n");
        Path file = Samples.write(folder, """
                catalog C { cable K { resistance 0.1 ohm/km  inductance 0 mH/km  ampacity 120 A  price 10 EUR/m } }
                farm F {
                    cables C  grid { voltage 10 kV }  wind { series "wind.csv" }  substation S at (0, 0)
                    turbineType V { power 2 MW  powerCurve [(3 m/s, 0 MW), (12 m/s, 2.19 MW)] }
                    turbines V { T at (1000, 0) }
                }
                layout L of F { T -> S : K }
                """);

        Run.of("export", file, "--out", folder.resolve("a.csv")).exits(1).says("at times");
        assertEquals(
                "infeasible",
                Run.of("evaluate", file, "--json").exits(1).says("at times").text("status"));
        Run.of("compare", file).exits(1);
    }
}

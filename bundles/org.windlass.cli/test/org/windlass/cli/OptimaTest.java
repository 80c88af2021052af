package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The papers' farms against the optima that a separate program proved. */
class OptimaTest {
    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(Run.EXAMPLES.resolve("optima.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void reachesTheValueToOnePartInAMillion(
            String farm, String objective, String method, double value, @TempDir Path out) {
        Path file = Run.EXAMPLES.resolve(farm + ".windfarm");
        if ("asBuilt".equals(method)) {
            assertEquals(
                    value,
                    Run.of("evaluate", file, "--layout", method, "--json")
                            .exits(0)
                            .hasNoOpenFinding()
                            .number("objective"),
                    value * 1e-6);
            return;
        }
        Run run = Run.of("optimize", file, "--method", method, "--objective", objective, "--out", out, "--json")
                .exits(0)
                .hasNoOpenFinding();
        assertEquals(value, run.number("objective"), value * 1e-6);
        if ("exact".equals(method)) {
            assertEquals("optimal", run.text("status"));
        }
        Run stored = Run.of("evaluate", run.text("file"), "--json").exits(0);
        assertEquals(run.json().get("links"), stored.json().get("links"));
        assertEquals(run.text("status"), stored.text("status"));
    }
}

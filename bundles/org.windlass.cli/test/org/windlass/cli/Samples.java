package org.windlass.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A farm small enough to work out by hand. */
final class Samples {
    /** The best layout is {@link #STRING}: 1 km of Large and 2 km of Small, which cost 350,000 EUR. */
    static final String ROW = row();

    static final String STRING = """
            layout mine of F {
                T1 -> S : Large
                T2 -> T1 : Small
                T3 -> T2 : Small
            }
            """;

    /** One feeder of two turbines cannot carry three. */
    static final String IMPOSSIBLE = with("constraints { maxFeeders 1 }").replace("capacity 3", "capacity 2");

    private Samples() {}

    private static String row() {
        try {
            return Files.readString(
                            Run.ROOT.resolve("bundles/org.windlass.solver/test/org/windlass/solver/row.windfarm"))
                    .replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String with(String entry) {
        return ROW.replace("cables C", "cables C " + entry);
    }

    static Path write(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("farm.windfarm"), text);
    }
}

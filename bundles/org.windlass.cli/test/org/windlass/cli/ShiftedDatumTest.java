package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.mapping.MappedLayout;
import org.windlass.model.Layout;

/**
 * Results that the first release stored in systems whose datum it misplaced. They stand apart from the corpus because their
 * cost changes; like it, they are never regenerated.
 */
class ShiftedDatumTest {
    private static final Path STORED = Run.ROOT.resolve("bundles/org.windlass.cli/test/org/windlass/cli/shifted");

    /** The lengths are PROJ's geodesics, after EPSG's transformations 15995, 1173 and 5826. */
    @ParameterizedTest
    @CsvSource({"dobrogea, 4028.208, optimal", "texas, 4030.528, feasible", "hesse, 4029.417, feasible"})
    void aResultOpensWholeAndKeepsItsProofOnlyAtTheSameCost(String name, double length, String status) {
        Path file = STORED.resolve(name + ".default.windfarm");
        assertEquals("", Run.of("check", "--strict", file).exits(0).err());
        Layout layout = DesignFile.load(file).layouts().get(0);
        assertFalse(MappedLayout.of(layout).stale());
        assertFalse(MappedLayout.of(layout).edited());

        Run run = Run.of("evaluate", file, "--json").exits(0);
        assertEquals(4, run.json().getAsJsonArray("links").size());
        assertEquals(length, run.number("length"), 0.002);
        assertEquals("optimal", layout.getResult().getStatus().getLiteral());
        assertEquals(status, run.text("status"));
        assertEquals(status.equals("feasible"), run.json().get("lowerBound").isJsonNull());
    }
}

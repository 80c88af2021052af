package org.windlass.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windlass.core.Finding;
import org.windlass.dsl.scoping.BuiltInCatalogs;
import org.windlass.model.FindingCode;

class VoltageFingerprintTest {
    private static final String BUILT_IN =
            "farm F { cables Hermosilla66  grid { voltage 33 kV }  substation S at (0, 0)  turbineType V { power 8 MW }  turbines V { T at (900, 0) } }";

    private static String print(String text) {
        return Designs.farm(text).fingerprint().orElseThrow();
    }

    private static String thin(String settings) {
        return Designs.SMALL.replace("cable Thin {", "cable Thin { " + settings + " ");
    }

    @Test
    void aVoltageCountsOnlyByWhatItDoes() {
        assertEquals(print(Designs.SMALL), print(thin("voltage 20 kV")));
        assertEquals(print(Designs.SMALL), print(thin("voltage 66 kV")));
        assertNotEquals(print(Designs.SMALL), print(thin("voltage 10 kV")));
        assertFalse(Designs.farm(thin("voltage 10 kV")).matches(print(Designs.SMALL)));

        assertEquals(print(thin("capacity 3 MW")), print(thin("capacity 3 MW  voltage 24 kV")));
        assertNotEquals(print(thin("capacity 3 MW")), print(thin("capacity 3 MW  voltage 30 kV")));
    }

    @Test
    void soDoesThatOfAnExportCable() {
        String exporting = "catalog X { cable E { ampacity 900 A  price 1 EUR/m %s } }"
                + Designs.with("gridConnection G at (-900, 0) { voltage 132 kV  cables X }");
        assertEquals(print(exporting.formatted("")), print(exporting.formatted("voltage 132 kV")));
        assertNotEquals(print(exporting.formatted("")), print(exporting.formatted("voltage 66 kV")));
    }

    /** The other way round, the bound of a result with fewer choices would be claimed for a farm with more. */
    @Test
    void aBuiltInCatalogMatchesItsResultsFromBeforeItHadVoltagesButNotTheReverse() {
        String rated = "import Hermosilla66 " + BUILT_IN;
        String unrated = BuiltInCatalogs.text("Hermosilla66").replace("voltage 66 kV", "") + BUILT_IN;
        assertTrue(Designs.farm(rated).matches(print(unrated)));
        assertFalse(Designs.farm(unrated).matches(print(rated)));
    }

    @Test
    void anAcceptanceAndAGroupingFactorOfOneDoNotCount() {
        assertEquals(
                print(Designs.SMALL),
                print(Designs.with("accept uprated \"Why not\"  installation { groupingFactor 1 }")));
    }

    @Test
    void theLanguageAndTheCheckerKnowTheSameCodes() {
        assertEquals(
                FindingCode.VALUES.stream().map(FindingCode::getLiteral).toList(),
                Stream.of(Finding.Code.values()).map(Finding.Code::keyword).toList());
    }
}

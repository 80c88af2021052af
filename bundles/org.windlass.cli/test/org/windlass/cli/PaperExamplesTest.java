package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperExamplesTest {
    @TempDir
    Path folder;

    private JsonObject optimize(String example, String study) {
        return Run.of(
                        "optimize",
                        Run.EXAMPLES.resolve(example + ".windfarm"),
                        "--study",
                        study,
                        "--out",
                        folder,
                        "--json")
                .exits(0)
                .hasNoOpenFinding()
                .json();
    }

    private double objective(String example, String study) {
        return optimize(example, study).get("objective").getAsDouble();
    }

    @Test
    void wangsScenariosFallInThePapersOrder() {
        double optimisedCables = objective("wang-25", "scenario2");

        assertTrue(objective("wang-25", "scenario1") > optimisedCables);
        assertTrue(optimisedCables > objective("wang-25", "scenario3"));
    }

    @Test
    void edgeGeneticComesWithinThreePerCentOnHermosillasFarm() {
        JsonObject proof = optimize("hermosilla-27", "proof");

        assertEquals("optimal", proof.get("status").getAsString());
        assertEquals(
                1,
                objective("hermosilla-27", "evolution") / proof.get("objective").getAsDouble(),
                0.03);
    }

    @Test
    void tifroutesJunctionsAreSavedAndPricedAgainWithoutABound() {
        JsonObject found = optimize("tifroute-26", "cheapest");
        JsonObject stored = Run.of("evaluate", folder.resolve("tifroute-26.cheapest.windfarm"), "--json")
                .exits(0)
                .json();

        assertFalse(found.getAsJsonArray("junctions").isEmpty());
        assertTrue(found.get("lowerBound").isJsonNull());
        assertEquals(found.get("junctions"), stored.get("junctions"));
        assertEquals(found.get("cost"), stored.get("cost"));
    }
}

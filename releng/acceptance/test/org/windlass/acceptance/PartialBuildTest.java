package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The start scripts build one module with what it needs, so Maven must know of the needs that no manifest states. */
class PartialBuildTest {
    @ParameterizedTest
    @CsvSource({
        "releng/product, org.windlass.cli",
        "bundles/org.windlass.exchange, org.windlass.dsl",
        "bundles/org.windlass.ui.tests, org.windlass.platform.feature"
    })
    void aModuleIsBuiltWithWhatItNeeds(String module, String needed) throws Exception {
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        String cache = "-Dmaven.repo.local=" + System.getProperty("maven.repo.local");
        // Nothing is bound to this phase, so Maven only lists the modules.
        Process process = new ProcessBuilder(mvn.toString(), "--batch-mode", cache, "pre-clean", "-pl", module, "-am")
                .directory(Checkout.ROOT.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), log);
        assertTrue(log.contains("Building " + needed + " "), log);
    }
}

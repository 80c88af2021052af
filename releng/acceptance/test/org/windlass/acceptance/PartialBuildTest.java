package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

/** The start scripts build one module with what it needs, so Maven must know of the needs that no manifest states. */
class PartialBuildTest {
    @Test
    void theProductIsBuiltWithTheCommandLine() throws Exception {
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        String cache = "-Dmaven.repo.local=" + System.getProperty("maven.repo.local");
        // Nothing is bound to this phase, so Maven only lists the modules.
        Process process = new ProcessBuilder(
                        mvn.toString(), "--batch-mode", cache, "pre-clean", "-pl", "releng/product", "-am")
                .directory(Checkout.ROOT.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), log);
        assertTrue(log.contains("Building org.windlass.cli "), log);
    }
}

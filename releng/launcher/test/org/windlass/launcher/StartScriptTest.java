package org.windlass.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a small checkout whose Maven is a stand-in that counts its builds. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class StartScriptTest {
    private static final String SOURCE = "bundles/org.windlass.cli/src/Main.java";
    private static final String MAVEN = """
            #!/bin/sh
            case "$*" in *--version*) echo 'Apache Maven 3.9.9'; exit ;; esac
            echo built >> ../builds.txt
            echo '[INFO] chatter'
            echo '[WARNING] Main.java:[3]'
            if grep -qs broken bundles/org.windlass.cli/src/Main.java; then echo '[ERROR] Main is broken'; exit 1; fi
            mkdir -p bundles/org.windlass.cli/target
            cp ../echo.jar bundles/org.windlass.cli/target/windlass-cli.jar
            """;

    @TempDir
    private Path folder;

    private Path checkout;

    private record Outcome(int exitCode, String out, String err) {}

    /** Stands in for the command line. */
    static final class Echo {
        public static void main(String[] args) {
            System.out.println(ProcessHandle.current().pid() + " " + List.of(args));
            System.exit(args.length);
        }
    }

    @BeforeEach
    void createCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        for (String file : List.of("pom.xml", ".mvn/maven.config", "targets/a.target", SOURCE)) {
            write(checkout.resolve(file), "");
        }
        Path real = Path.of(System.getProperty("windlass.root"));
        for (String file : List.of(
                "windlass",
                "releng/launcher/checkout.sh",
                "releng/launcher/cli-jar.xml",
                "releng/launcher/src/org/windlass/launcher/Build.java")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(real.resolve(file), checkout.resolve(file), COPY_ATTRIBUTES);
        }
        write(checkout.resolve("bundles/org.windlass.cli/test/MainTest.java"), "");
        write(checkout.resolve("bundles/org.windlass.ui/src/View.java"), "");
        assertTrue(write(folder.resolve("bin/mvn"), MAVEN).toFile().setExecutable(true));
        Files.createSymbolicLink(folder.resolve("bin/windlass"), Path.of("../my checkout/windlass"));
        packEcho();
    }

    @Test
    void buildsQuietlyAndThenBecomesTheCommand() throws Exception {
        Process process = start("check", "a b.windfarm", "");
        Outcome outcome = finish(process);
        assertEquals(process.pid() + " [check, a b.windfarm, ]\n", outcome.out());
        assertEquals(3, outcome.exitCode());
        assertTrue(outcome.err().startsWith("windlass: building"), outcome.err());
        assertFalse(outcome.err().contains("chatter"));
    }

    @Test
    void buildsAgainOnlyWhenASourceOfTheCommandLineChangesOrGoes() throws Exception {
        finish(start());
        write(checkout.resolve("bundles/org.windlass.cli/test/MainTest.java"), "edited");
        write(checkout.resolve("bundles/org.windlass.ui/src/View.java"), "edited");
        assertEquals("", finish(start()).err());
        assertEquals(1, builds());

        write(checkout.resolve(SOURCE), "edited");
        finish(start());
        assertEquals(2, builds());

        Files.delete(checkout.resolve(SOURCE));
        finish(start());
        assertEquals(3, builds());
    }

    @Test
    void neverRunsOutdatedCodeAfterAFailedBuild() throws Exception {
        finish(start());
        write(checkout.resolve(SOURCE), "broken");
        for (int attempt = 0; attempt < 2; attempt++) {
            Outcome outcome = finish(start());
            assertEquals(2, outcome.exitCode());
            assertEquals("", outcome.out());
            assertTrue(outcome.err().contains("Main is broken") && outcome.err().contains("build.log"));
            assertTrue(outcome.err().contains("Main.java:[3]"), outcome.err());
        }
    }

    @Test
    void commandsStartedTogetherShareOneBuild() throws Exception {
        for (Process process : List.of(start("one"), start("two"))) {
            assertEquals(1, finish(process).exitCode());
        }
        assertEquals(1, builds());
    }

    @Test
    void refusesToOpenAMissingFileBeforeBuildingAnything() throws Exception {
        Outcome outcome = finish(start("ide", "missing.windfarm"));
        assertEquals(new Outcome(2, "", "windlass: missing.windfarm: no such file or folder\n"), outcome);
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("bin/windlass"));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
        process.environment().clear();
        process.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return process.start();
    }

    private static Outcome finish(Process process) throws Exception {
        return new Outcome(
                process.waitFor(),
                new String(process.getInputStream().readAllBytes(), UTF_8),
                new String(process.getErrorStream().readAllBytes(), UTF_8));
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds.txt")).size();
    }

    private void packEcho() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Echo.class.getName());
        String entry = Echo.class.getName().replace('.', '/') + ".class";
        try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("echo.jar")), manifest);
                var code = Echo.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
        }
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}

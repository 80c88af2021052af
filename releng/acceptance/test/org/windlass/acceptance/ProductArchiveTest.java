package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the Linux archive as a client would: unpacked outside the checkout, read-only, with a new home folder. */
@EnabledOnOs(OS.LINUX)
class ProductArchiveTest {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** Two turbines in a row, 1,000 m apart: 2,000 m of cable at 100 EUR/m. */
    private static final String FARM = """
            catalog Cables { cable Small { capacity 2 turbines  price 100 EUR/m } }
            farm Row {
                cables Cables
                substation S at (0, 0)
                turbines { A at (1000, 0)  B at (2000, 0) }
            }
            """;

    @TempDir
    private static Path folder;

    private static Path product;
    private static Path home;
    private static List<String> asUnpacked;

    private record Outcome(int exitCode, String out, String err) {}

    @BeforeAll
    static void unpack() throws Exception {
        Path archives = Checkout.ROOT.resolve("releng/product/target/archives");
        String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
        String archive = Checkout.names(archives).stream()
                .filter(name -> name.endsWith("-linux-" + arch + ".tar.gz"))
                .findFirst()
                .orElseThrow();
        home = Files.createDirectory(folder.resolve("my home"));
        Path programs = Files.createDirectory(folder.resolve("my programs"));
        succeed("tar", "-xzf", archives.resolve(archive).toString(), "-C", programs.toString());
        product = programs.resolve("windlass");
        succeed("chmod", "-R", "a-w", product.toString());
        asUnpacked = listing();
    }

    /** Permissions do not stop the root user, so the files are compared as well. */
    @AfterEach
    void theInstallationIsUntouched() throws IOException {
        assertEquals(asUnpacked, listing());
    }

    @AfterAll
    static void allowCleaningUp() throws Exception {
        succeed("chmod", "-R", "u+w", product.toString());
    }

    @Test
    void optimisesAndSavesWithTheShippedSolver() throws Exception {
        Files.writeString(home.resolve("a row.windfarm"), FARM);
        String json = succeed(windlass(), "optimize", "a row.windfarm", "--solver", "highs", "--json");

        Matcher objective = Pattern.compile("\"objective\": *([-+.\\dE]+)").matcher(json);
        assertTrue(json.startsWith("{") && objective.find(), json);
        assertEquals(200_000, Double.parseDouble(objective.group(1)), 0.01);
        assertTrue(json.contains("\"optimal\""), json);
        assertTrue(Checkout.names(home).stream().anyMatch(name -> name.matches("a row\\..+\\.windfarm")));
    }

    @Test
    void checksTheShippedExamples() throws Exception {
        List<String> command = new ArrayList<>(List.of(windlass(), "check"));
        Checkout.below(product.resolve("examples")).stream()
                .map(Path::toString)
                .filter(file -> file.endsWith(".windfarm"))
                .forEach(command::add);
        assertTrue(command.contains(product.resolve("examples/wf-s3.windfarm").toString()));
        succeed(command.toArray(String[]::new));
    }

    @Test
    void locatesAnErrorInAFileWithAnAccentInItsNameUnderTheCLocale() throws Exception {
        Files.writeString(home.resolve("broken"), FARM.replace("cables Cables", "cables Missing"));
        String script =
                "f=$(printf 'R\\303\\270dsand.windfarm'); mv broken $f; \"$0\" check $f 2>&1; s=$?; rm $f; exit $s";
        Outcome outcome = run("sh", "-c", script, windlass());
        assertEquals(1, outcome.exitCode(), outcome.out());
        assertTrue(outcome.out().contains("R\u00f8dsand.windfarm:3:12: error: "), outcome.out());
    }

    @Test
    void opensAFileInTheWorkbenchWithNothingInTheErrorLog() throws Exception {
        assumeFalse(Boolean.getBoolean("skipWorkbenchTests"), "The workbench's tests are switched off");
        assumeTrue(
                System.getenv("CI") != null || run("sh", "-c", "xwininfo -root").exitCode() == 0,
                "Needs a display and xwininfo (Debian: x11-utils)");
        Path designs = Files.createDirectory(home.resolve("designs"));
        Files.writeString(designs.resolve("north bank.windfarm"), FARM);
        Path output = folder.resolve("ide.txt");
        Process ide = process(windlass(), "ide", "designs/north bank.windfarm")
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            Instant deadline = Instant.now().plus(PATIENCE);
            while (!run("xwininfo", "-root", "-tree").out().contains("north bank.windfarm")) {
                assertFalse(ide.waitFor(500, TimeUnit.MILLISECONDS), Files.readString(output));
                assertTrue(Instant.now().isBefore(deadline), "No window has the file's name in its title");
            }
            assertFalse(text(output).contains("log4j"), text(output));
            Path metadata = home.resolve(".windlass/workspace/.metadata");
            assertTrue(Files.isDirectory(metadata));
            Path log = metadata.resolve(".log");
            assertEquals("", Files.exists(log) ? Files.readString(log) : "");
        } finally {
            ide.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @CsvSource({"WINDLASS_WORKSPACE", "XDG_CACHE_HOME"})
    void namesTheSettingToChangeWhenTheWorkbenchCannotWrite(String variable) throws Exception {
        Path file = Files.writeString(home.resolve("not a folder"), "");
        Outcome outcome = run("env", "DISPLAY=none", variable + "=" + file, windlass(), "ide");
        assertEquals(2, outcome.exitCode());
        assertTrue(outcome.err().contains(file.toString()) && outcome.err().contains(variable), outcome.err());
    }

    @Test
    void carriesTheLicencesOfWhatItShips() throws IOException {
        Licences.assertTextsAreIn(product);
        Licences.assertEveryPluginIsNamed(product);
    }

    @Test
    void theMergedJarKeepsTheNoticesOfEachOfItsLibraries() throws IOException {
        try (FileSystem merged = FileSystems.newFileSystem(product.resolve("lib/windlass-cli.jar"))) {
            Licences.assertTextsAreIn(merged.getPath("META-INF"));
            Licences.assertNoticesAreKept(product.resolve("plugins"), merged);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "org.windlass.milp_, META-INF/licences/HiGHS.txt, Permission is hereby granted",
        "com.github.weisj.jsvg_, META-INF/LICENSE, Permission is hereby granted",
        "org.w3c.css.sac_, license/LICENSE.sac.html, World Wide Web Consortium",
        "org.apache.batik.css_, META-INF/NOTICE, Apache Batik"
    })
    void aPluginHoldsItsOwnTerms(String plugin, String entry, String words) throws IOException {
        String file = Checkout.names(product.resolve("plugins")).stream()
                .filter(name -> name.startsWith(plugin))
                .findFirst()
                .orElseThrow();
        try (FileSystem jar = FileSystems.newFileSystem(product.resolve("plugins/" + file))) {
            assertTrue(text(jar.getPath(entry)).contains(words));
        }
    }

    private static String windlass() {
        return product.resolve("windlass").toString();
    }

    private static List<String> listing() throws IOException {
        return Checkout.below(product).stream()
                .map(file -> file + " " + file.toFile().lastModified())
                .toList();
    }

    private static String succeed(String... command) throws Exception {
        Outcome outcome = run(command);
        assertEquals(0, outcome.exitCode(), outcome.out() + outcome.err());
        return outcome.out();
    }

    private static Outcome run(String... command) throws Exception {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = process(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "Hangs: " + List.of(command));
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), text(out), text(err));
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    private static ProcessBuilder process(String... command) {
        ProcessBuilder process = new ProcessBuilder(command).directory(home.toFile());
        process.environment().keySet().retainAll(List.of("PATH", "DISPLAY", "XAUTHORITY"));
        process.environment().put("HOME", home.toString());
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment().put("WINDLASS_JAVA_OPTS", "-Duser.home=" + folder);
        return process;
    }
}

package org.windlass.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whoever else prints, the output holds only the result. The real start script runs the real commands. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class StandardOutputTest {
    private static final String INITIALIZE =
            "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";

    @TempDir
    static Path product;

    private static String farm;

    /** The command line, in the company of a Java library and a native one that print. */
    static final class Noisy {
        public static void main(String[] arguments) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                System.out.println("a Java library");
                new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8).println("a native library");
            }));
            if (Boolean.getBoolean("exhaust")) {
                System.err.println(new long[1 << 30].length);
            }
            Main.main(arguments);
        }
    }

    @BeforeAll
    static void install() throws IOException {
        Files.copy(Run.ROOT.resolve("windlass"), product.resolve("windlass"), StandardCopyOption.COPY_ATTRIBUTES);
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Noisy.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = Files.createDirectory(product.resolve("lib")).resolve("windlass-cli.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        farm = Samples.write(product, Samples.ROW).toString();
    }

    private static Run start(String options, String input, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(product.resolve("windlass").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(product.toFile())
                .redirectInput(Files.writeString(product.resolve("in"), input).toFile())
                .redirectError(product.resolve("err").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", product.resolve("cache").toString());
        builder.environment().put("WINDLASS_JAVA_OPTS", options);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(product.resolve("err")));
    }

    @Test
    void jsonIsAlone() throws Exception {
        Run run = start("-Xlog:gc", "", "optimize", farm, "--json")
                .exits(0)
                .says("a Java library", "a native library", "Using Serial");
        assertEquals("optimal", run.text("status"));
        assertTrue(run.out().startsWith("{") && run.out().endsWith("}\n"), run::out);
    }

    @Test
    void theProtocolIsAlone() throws Exception {
        Run run = start("-Xlog:gc", "Content-Length: " + INITIALIZE.length() + "\r\n\r\n" + INITIALIZE, "lsp")
                .says("a Java library", "a native library", "Using Serial");
        String[] message = run.out().split("\r\n\r\n", 2);
        assertEquals("Content-Length: " + message[1].length(), message[0]);
        assertTrue(message[1].contains("hoverProvider"), run::out);
    }

    @Test
    void aJavaLibraryDoesNotReachTheOutputOfAnyCommand() throws Exception {
        Run run = start("", "", "--version").exits(0).prints("Windlass").says("a Java library");
        assertEquals(-1, run.out().indexOf("a Java library"));
    }

    /** The greatest heap is below the script's initial one. */
    @ParameterizedTest
    @CsvSource({"optimize, --json", "lsp, --stdio", "format, --check"})
    void aJavaThatCannotStartSaysSoAmongTheErrors(String command, String flag) throws Exception {
        Run run = start("-Xmx64m", "", command, flag).exits(1).says("heap size");
        assertEquals("", run.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimize --json", "lsp"})
    void aCrashIsReportedAmongTheErrors(String arguments) throws Exception {
        String crash = "-Dexhaust=true -XX:+CrashOnOutOfMemoryError -XX:-CreateCoredumpOnCrash";
        Run run = start(crash, "", arguments.split(" ")).says("A fatal error has been detected");
        assertNotEquals(0, run.code());
        assertEquals("", run.out());
    }
}

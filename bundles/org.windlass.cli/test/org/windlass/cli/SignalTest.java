package org.windlass.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sends real signals to a real process, in the middle of a run that would take minutes. */
@EnabledOnOs(OS.LINUX)
class SignalTest {
    @TempDir
    Path folder;

    private static List<String> command(String... arguments) {
        // A test run in the background inherits an ignored SIGINT, which env sets right.
        List<String> command = new ArrayList<>(List.of(
                "env",
                "--default-signal=INT",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    private Run signalled(String signal) throws IOException, InterruptedException {
        Random random = new Random(1);
        String turbines = IntStream.range(0, 150)
                .mapToObj(i -> "M" + i + " at (" + random.nextInt(3000, 20_000) + ", " + random.nextInt(20_000) + ")\n")
                .collect(Collectors.joining());
        Path file = Samples.write(
                folder, Samples.with("turbines { " + turbines + " }").replace("capacity 3", "capacity 13"));
        Path out = folder.resolve("out.json");
        List<String> command = command("optimize", file.toString(), "--time-limit=30", "--json");
        Process process =
                new ProcessBuilder(command).redirectOutput(out.toFile()).start();
        try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
            StringBuilder said = new StringBuilder();
            for (String line = err.readLine(); line != null; line = err.readLine()) {
                assumeFalse(line.startsWith("env:"), "this env cannot reset signals");
                if (line.contains("  best ") && said.indexOf("  best ") < 0) {
                    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                            .start()
                            .waitFor();
                }
                said.append(line).append('\n');
            }
            return new Run(process.waitFor(), Files.readString(out), said.toString());
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void ctrlCKeepsSavesAndPrintsTheBestLayout() throws Exception {
        Run run = signalled("INT").exits(0);
        assertEquals("feasible", run.text("status"));
        assertTrue(run.json().get("cutShort").getAsBoolean());
        assertEquals(
                run.number("objective"),
                Run.of("evaluate", run.text("file"), "--json").exits(0).number("objective"));
    }

    @Test
    void aKilledRunLeavesThePreviousResultWhole() throws Exception {
        Path result = Path.of(
                Run.of("optimize", Samples.write(folder, Samples.ROW), "--json").text("file"));
        String before = Files.readString(result);
        signalled("TERM").exits(128 + 15);
        assertEquals(before, Files.readString(result));
    }

    @Test
    void aReaderThatClosesThePipeIsNoError() throws Exception {
        Process process = new ProcessBuilder(command("--help")).start();
        process.getInputStream().close();
        String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assumeFalse(said.startsWith("env:"), "this env cannot reset signals");

        assertEquals(0, process.waitFor(), said);
    }
}

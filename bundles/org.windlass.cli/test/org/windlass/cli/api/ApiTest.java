package org.windlass.cli.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Code that was written against a release still compiles and links. Each release has a list beside this class, which
 * {@link Signatures#main} printed. Never edit one.
 */
public class ApiTest {
    private static final Path LISTS =
            Path.of(System.getProperty("windlass.root"), "bundles/org.windlass.cli/test/org/windlass/cli/api");

    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(LISTS)) {
            return files.filter(file -> file.toString().endsWith(".txt"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void whatAReleaseOfferedIsStillThere(Path release) throws IOException {
        Map<String, Set<String>> types = read(release);
        assertEquals(
                Signatures.PACKAGES,
                types.keySet().stream()
                        .map(name -> name.replaceFirst("\\.[^.]*$", ""))
                        .collect(Collectors.toSet()));
        List<String> broken = new ArrayList<>();
        types.forEach((name, promised) -> {
            try {
                Class<?> type = Class.forName(name, false, getClass().getClassLoader());
                breaks(promised, Signatures.of(type)).forEach(line -> broken.add(name + " " + line));
            } catch (ClassNotFoundException e) {
                broken.add(name + " is gone");
            }
        });
        assertEquals("", String.join("\n", broken));
    }

    public record Point(int x) {}

    public record WiderPoint(int x, int y) {}

    public record WiderPointThatKeepsItsConstructor(int x, int y) {
        public WiderPointThatKeepsItsConstructor(int x) {
            this(x, 0);
        }
    }

    public interface Watcher {
        void start();
    }

    public interface DemandingWatcher extends Watcher {
        void stop();
    }

    public interface LenientWatcher extends Watcher {
        default void stop() {
            start();
        }
    }

    @Test
    void aRecordMayGrowIfItKeepsItsConstructor() {
        assertEquals(List.of("no longer has: new(int)"), breaks(Point.class, WiderPoint.class));
        assertEquals(List.of(), breaks(Point.class, WiderPointThatKeepsItsConstructor.class));
    }

    @Test
    void anInterfaceMayGrowByDefaultMethodsAlone() {
        assertEquals(List.of("newly has: must implement void stop()"), breaks(Watcher.class, DemandingWatcher.class));
        assertEquals(List.of(), breaks(Watcher.class, LenientWatcher.class));
    }

    private static List<String> breaks(Class<?> before, Class<?> after) {
        return breaks(Signatures.of(before), Signatures.of(after));
    }

    private static List<String> breaks(Set<String> before, Set<String> after) {
        return Stream.concat(
                        before.stream()
                                .filter(line -> !line.startsWith(Signatures.DEMAND) && !after.contains(line))
                                .map(line -> "no longer has: " + line),
                        after.stream()
                                .filter(line -> line.startsWith(Signatures.DEMAND) && !before.contains(line))
                                .map(line -> "newly has: " + line))
                .toList();
    }

    private static Map<String, Set<String>> read(Path release) throws IOException {
        Map<String, Set<String>> types = new LinkedHashMap<>();
        String type = "";
        for (String line : Files.readAllLines(release)) {
            if (line.startsWith(" ")) {
                types.computeIfAbsent(type, name -> new TreeSet<>()).add(line.strip());
            } else {
                type = line;
            }
        }
        return types;
    }
}

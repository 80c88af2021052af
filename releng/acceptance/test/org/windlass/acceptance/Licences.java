package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What anything that is handed out owes to the libraries in it. */
final class Licences {
    private static final String PAGE = "THIRD-PARTY.md";
    private static final Pattern NOTICE =
            Pattern.compile("(?i).*/(about[^/]*\\.html|(licen[cs]e|notice)(\\.txt|\\.md)?)");

    private Licences() {}

    /** The folder has the page, and beside it exactly the texts that the page links to, whole. */
    static void assertTextsAreIn(Path folder) throws IOException {
        List<String> linked = matches(folder, "licences/([\\w.-]+\\w)");
        assertTrue(linked.contains("EPL-2.0.md"), linked.toString());
        assertEquals(linked, Checkout.names(folder.resolve("licences")));
        for (String name : linked) {
            assertEquals(
                    Files.readString(Checkout.ROOT.resolve("licences/" + name)),
                    Files.readString(folder.resolve("licences/" + name)));
        }
    }

    static void assertEveryPluginIsNamed(Path folder) throws IOException {
        List<String> named = matches(folder, "`([^`]+)`").stream()
                .map(name -> name.replace(".", "\\.").replace("*", ".*") + "_\\d.*")
                .toList();
        List<String> unnamed = Checkout.names(folder.resolve("plugins")).stream()
                .filter(file ->
                        !file.startsWith(Checkout.PREFIX) && named.stream().noneMatch(file::matches))
                .toList();
        assertEquals(List.of(), unnamed);
    }

    /** Each plug-in whose classes were merged has all of its notices in the merged jar. */
    static void assertNoticesAreKept(Path plugins, FileSystem merged) throws IOException {
        Set<String> kept = notices(Checkout.below(merged.getPath("/META-INF/notices")));
        assertFalse(kept.isEmpty());
        for (String name : Checkout.names(plugins)) {
            if (name.endsWith(".jar")) {
                try (FileSystem plugin = FileSystems.newFileSystem(plugins.resolve(name))) {
                    List<Path> files = Checkout.below(plugin.getPath("/"));
                    boolean isMerged = files.stream()
                            .map(Path::toString)
                            .anyMatch(file -> file.endsWith(".class") && Files.exists(merged.getPath(file)));
                    assertTrue(!isMerged || kept.containsAll(notices(files)), name);
                }
            }
        }
    }

    private static Set<String> notices(List<Path> files) throws IOException {
        Set<String> texts = new HashSet<>();
        for (Path file : files) {
            if (NOTICE.matcher(file.toString()).matches() && Files.isRegularFile(file)) {
                texts.add(Files.readString(file, ISO_8859_1));
            }
        }
        return texts;
    }

    private static List<String> matches(Path folder, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(folder.resolve(PAGE)))
                .results()
                .map(match -> match.group(1))
                .distinct()
                .sorted()
                .toList();
    }
}

package org.windlass.milp.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.windlass.milp.SolverException;

/** Finds the shipped HiGHS library among the bundle's resources and loads it. */
final class HighsLibrary {
    private static final String PREFIX = "windlass-highs-";

    private HighsLibrary() {}

    /** Each process loads a private copy, so the installation can be read-only and processes share nothing. */
    static NativeLibrary open(Map<String, ?> options) {
        String file = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        URL resource = HighsLibrary.class.getResource("/ortools-" + Platform.RESOURCE_PREFIX + "/" + file);
        if (resource == null) {
            throw new SolverException("HiGHS is not shipped for " + Platform.RESOURCE_PREFIX + ". Use GLPK or CPLEX.");
        }
        List<String> reasons = new ArrayList<>();
        for (Path folder : folders()) {
            try {
                return loadCopy(resource, folder, file, options);
            } catch (IOException | UnsatisfiedLinkError e) {
                String reason =
                        e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
                reasons.add(folder + ": " + reason.replaceAll("\\s+", " "));
            }
        }
        throw new SolverException("HiGHS could not be loaded (" + String.join("; ", reasons) + "). " + remedy());
    }

    /** The second is for machines whose temporary folder is full or forbids running code. */
    private static List<Path> folders() {
        return List.of(
                Path.of(System.getProperty("java.io.tmpdir")),
                Path.of(System.getProperty("user.home"), ".cache", "windlass"));
    }

    private static NativeLibrary loadCopy(URL resource, Path folder, String file, Map<String, ?> options)
            throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (Platform.isWindows()) {
            removeOldCopies(folder);
        }
        Path copy = Files.createTempFile(folder, PREFIX, "-" + file);
        try {
            Files.write(copy, read(resource));
            return NativeLibrary.getInstance(copy.toAbsolutePath().toString(), options);
        } finally {
            copy.toFile().delete();
        }
    }

    private static byte[] read(URL resource) throws IOException {
        try (InputStream in = resource.openStream()) {
            byte[] library = in.readAllBytes();
            if (Platform.isWindows()) {
                StrayOutput.erase(library);
            }
            return library;
        }
    }

    /** Windows cannot delete a library that is loaded, so a later process does. */
    private static void removeOldCopies(Path folder) {
        long anHourAgo = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
        File[] copies = folder.toFile().listFiles((parent, name) -> name.startsWith(PREFIX));
        for (File copy : copies == null ? new File[0] : copies) {
            if (copy.lastModified() < anHourAgo) {
                copy.delete();
            }
        }
    }

    private static String remedy() {
        String runtime = Platform.isWindows()
                ? "the current Microsoft Visual C++ Redistributable"
                : Platform.isMac() ? "a current macOS" : "glibc and libstdc++";
        return "It needs " + runtime + ", and a temporary folder that can be written and may hold programs.";
    }
}

package org.windlass.milp;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out a CPLEX Studio folder whose {@code cplex.jar} leads to the stand-in classes of these tests. */
final class StandIn {
    static final Path FULL = install("CPLEX Studio", "full-edition");
    static final Path COMMUNITY = install("CPLEX Studio", "community-edition");

    private StandIn() {}

    /** @param kind the resource in the jar that tells the stand-in how to behave */
    static Path install(String name, String kind) {
        try {
            Path parent = Files.createTempDirectory("windlass-test");
            Path studio = parent.resolve(name);
            Path bin = Files.createDirectories(studio.resolve("cplex/bin/x86-64_linux"));
            Files.createFile(bin.resolve(System.mapLibraryName("cplex2211")));
            Path jar = Files.createDirectories(studio.resolve("cplex/lib")).resolve("cplex.jar");
            try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest())) {
                out.putNextEntry(new JarEntry(kind));
            }
            try (Stream<Path> all = Files.walk(parent)) {
                all.forEach(path -> path.toFile().deleteOnExit());
            }
            return studio;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Manifest manifest() {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" "));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        return manifest;
    }
}

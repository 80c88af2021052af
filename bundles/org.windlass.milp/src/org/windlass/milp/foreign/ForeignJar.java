package org.windlass.milp.foreign;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windlass.milp.SolverException;

/** A jar from the user's own installation, loaded apart from our classes, with the folder that holds its JNI library. */
public final class ForeignJar extends URLClassLoader {
    /** A JNI library can belong to only one class loader in a process. */
    private static final Map<Path, ForeignJar> LOADED = new HashMap<>();

    private final Path nativeFolder;

    private ForeignJar(Path jar, Path nativeFolder) throws MalformedURLException {
        super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        this.nativeFolder = nativeFolder;
    }

    /**
     * Applies {@code link} to the jar's loader. A loader that works is kept for good. One that does not is dropped, so
     * that the user can mend the installation and try again.
     */
    public static synchronized <T> T link(Path jar, Path nativeFolder, Function<ClassLoader, T> link) {
        try {
            Path real = jar.toRealPath();
            boolean fresh = !LOADED.containsKey(real);
            if (fresh) {
                LOADED.put(real, new ForeignJar(real, nativeFolder));
            }
            try {
                return quietly(link, LOADED.get(real));
            } catch (SolverException | LinkageError e) {
                if (fresh) {
                    LOADED.remove(real).close();
                }
                throw e;
            }
        } catch (IOException | LinkageError e) {
            throw new SolverException(Reflection.describe(e), e);
        }
    }

    /** What the jar prints is dropped, or becomes the reason if it fails. */
    private static <T> T quietly(Function<ClassLoader, T> link, ForeignJar loader) {
        try (Overheard printed = new Overheard()) {
            try {
                return link.apply(loader);
            } catch (SolverException | LinkageError e) {
                Optional<String> reason = printed.firstLine();
                if (reason.isEmpty()) {
                    throw e;
                }
                throw new SolverException(reason.get(), e);
            }
        }
    }

    @Override
    protected String findLibrary(String name) {
        return Stream.of(System.mapLibraryName(name), "lib" + name + ".jnilib")
                .map(nativeFolder::resolve)
                .filter(Files::isRegularFile)
                .map(path -> path.toAbsolutePath().toString())
                .findFirst()
                .orElse(null);
    }
}

package org.windlass.milp.foreign;

import java.nio.file.Path;
import org.windlass.milp.backend.Backend;

/** A solver from a jar of the user's own installation. */
public abstract class InstalledSolver implements Backend {
    private final String name;
    private final String version;
    private final Path jar;

    protected InstalledSolver(String name, String version, Path jar) {
        this.name = name;
        this.version = version;
        this.jar = jar;
    }

    /** Whether its licence limits the size of a model. Asked only where there are several installations. */
    protected boolean isLimited() {
        return false;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String version() {
        return version;
    }

    @Override
    public final String location() {
        return jar.toString();
    }
}

package org.windlass.ui.run;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.windlass.milp.Locations;
import org.windlass.milp.Solvers;

/** Where the engineer says that CPLEX and GLPK are. */
public final class SolverSettings {
    public static final String CPLEX = "cplexLocation";
    public static final String GLPK = "glpkLocation";

    private static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.windlass.ui");

    private SolverSettings() {}

    public static IPreferenceStore store() {
        return STORE;
    }

    /** The solvers at the saved locations. */
    static Solvers solvers() {
        return solvers(STORE.getString(CPLEX), STORE.getString(GLPK));
    }

    /** An empty location, or one that is no path, leaves it to the environment and the usual folders. */
    static Solvers solvers(String cplex, String glpk) {
        return Solvers.discover(new Locations(path(cplex), path(glpk)));
    }

    private static Optional<Path> path(String location) {
        try {
            return location.isBlank() ? Optional.empty() : Optional.of(Path.of(location.strip()));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }
}

package org.windlass.solver;

import java.nio.file.Path;
import java.util.Optional;
import org.windlass.model.Farm;

/**
 * Which study to run, and where its result goes.
 *
 * @param farm free of errors, and loaded from a file into a resource set that nothing else uses during the run
 * @param study its name; empty for the farm's first study, or the defaults where it has none
 * @param out the folder for the result; empty for the farm's own
 * @param force whether to overwrite a result that someone has edited
 */
public record Request(Farm farm, Optional<String> study, Overrides overrides, Optional<Path> out, boolean force) {
    /** The farm's first study as it is written, saved beside the farm. */
    public static Request of(Farm farm) {
        return new Request(farm, Optional.empty(), Overrides.NONE, Optional.empty(), false);
    }

    public Request withStudy(String name) {
        return new Request(farm, Optional.of(name), overrides, out, force);
    }

    public Request forced() {
        return new Request(farm, study, overrides, out, true);
    }
}

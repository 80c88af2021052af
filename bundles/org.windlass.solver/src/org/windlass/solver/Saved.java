package org.windlass.solver;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a result went.
 *
 * @param file empty only if it could be written nowhere; then {@code text} is all there is, and must be shown
 * @param text of the result file
 * @param warning what the engineer has to be told; present if the result is not in its usual place, or one was kept
 * @param kept where an earlier result for the same inputs is, if the file held a better one than this
 */
public record Saved(Place place, Optional<Path> file, String text, Optional<String> warning, Optional<Path> kept) {
    /** How saving went. */
    public enum Place {
        /** The study's result file was written. */
        WRITTEN,
        /** That file said the same already, and was left alone. */
        UNCHANGED,
        /** That file was changed by someone else during the run, so the result went into a new one beside it. */
        BESIDE,
        /** That file could not be written. The result went to the temporary folder, if anywhere. */
        RESCUED
    }
}

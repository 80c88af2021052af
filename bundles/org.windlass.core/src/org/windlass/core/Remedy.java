package org.windlass.core;

import java.util.List;

/** A change to a farm's settings that removes a {@link Finding}, at the latest when its study runs again. */
public sealed interface Remedy {

    /**
     * States a setting, in place of any value that it has.
     *
     * @param value as the language writes it
     */
    record State(Subject setting, String value) implements Remedy {}

    /** Takes settings away. */
    record Remove(List<Subject> settings) implements Remedy {
        public Remove {
            settings = List.copyOf(settings);
        }
    }

    /** Forbids the link between two turbines or substations. */
    record Forbid(Pair ends) implements Remedy {}

    /** Requires the link between two turbines or substations. */
    record Require(Pair ends) implements Remedy {}
}

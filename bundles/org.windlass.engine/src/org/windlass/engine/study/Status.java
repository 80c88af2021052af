package org.windlass.engine.study;

import java.util.Locale;

/** What a run established. */
public enum Status {
    /** A bound for the whole problem is within {@link #TOLERANCE} of the layout's objective. */
    OPTIMAL,
    /** The layout keeps every rule; a better one may exist. */
    FEASIBLE,
    /** No layout keeps every rule. */
    INFEASIBLE,
    /** No layout was found, and none was ruled out. */
    UNKNOWN;

    /** The largest relative gap that counts as a proof. */
    public static final double TOLERANCE = 1e-6;

    /**
     * What a layout and a bound establish together.
     *
     * @param objective the best layout's, or infinite where none was found
     * @param lowerBound infinite where no layout exists, and minus infinity where there is no bound
     */
    public static Status of(double objective, double lowerBound) {
        boolean met = lowerBound >= objective * (1 - TOLERANCE);
        if (Double.isFinite(objective)) {
            return met ? OPTIMAL : FEASIBLE;
        }
        return met ? INFEASIBLE : UNKNOWN;
    }

    /** Whether nothing is left to find. */
    public boolean proven() {
        return this == OPTIMAL || this == INFEASIBLE;
    }

    /** The name in results and in JSON. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.windlass.mapping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something to tell the engineer, with its place in the model. The place is always in the file of the farm or layout that was
 * mapped, never in one that it imports.
 *
 * @param message the cause and a remedy
 * @param feature of the element, or null for the element as a whole
 * @param index within a feature that has many values, or else -1
 */
public record Issue(Kind kind, String message, EObject element, EStructuralFeature feature, int index) {
    /** What an issue means for those who want to use the farm or layout. */
    public enum Kind {
        /** The inputs make no sense, so nothing can be computed from them. */
        FAULT,
        /** The inputs make sense, but no layout can keep their rules. */
        INFEASIBLE,
        /** The layout breaks a rule of its farm. */
        VIOLATION,
        /** The farm has changed in meaning since the layout was computed. */
        STALE,
        /** Probably not what was meant. */
        WARNING,
        /** A {@link org.windlass.core.Finding} that the farm has not accepted. It is neither an error nor a warning. */
        FINDING
    }

    static Issue on(Kind kind, String message, EObject element, EStructuralFeature feature) {
        return new Issue(kind, message, element, feature, -1);
    }

    /** Whether this is an error, as opposed to a warning or a finding. */
    public boolean isError() {
        return kind == Kind.FAULT || kind == Kind.INFEASIBLE || kind == Kind.VIOLATION;
    }
}

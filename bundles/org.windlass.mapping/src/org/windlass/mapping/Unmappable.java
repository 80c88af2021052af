package org.windlass.mapping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Abandons a translation. It never leaves this package: the entry points turn it into an issue. */
final class Unmappable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Issue issue;

    Unmappable(String message, EObject element, EStructuralFeature feature) {
        super(message, null, false, false);
        issue = Issue.on(Issue.Kind.FAULT, message, element, feature);
    }

    /** The fault, moved to {@code root} if it lies in another file. */
    Issue seenFrom(EObject root) {
        return issue.element().eResource() == root.eResource()
                ? issue
                : Issue.on(issue.kind(), issue.message(), root, null);
    }
}

package org.windlass.core.check;

import java.util.ArrayList;
import java.util.List;
import org.windlass.core.Violation;
import org.windlass.core.text.Words;

/** Collects violations. */
final class Violations {

    private final List<Violation> violations = new ArrayList<>();

    void add(Violation.Kind kind, List<Integer> links, List<Integer> nodes, String pattern, Object... arguments) {
        violations.add(new Violation(kind, Words.format(pattern, arguments), links, nodes));
    }

    void atLink(Violation.Kind kind, int link, String pattern, Object... arguments) {
        add(kind, List.of(link), List.of(), pattern, arguments);
    }

    List<Violation> all() {
        return violations;
    }
}

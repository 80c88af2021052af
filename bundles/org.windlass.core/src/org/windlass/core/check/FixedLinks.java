package org.windlass.core.check;

import java.util.List;
import org.windlass.core.BuiltLink;
import org.windlass.core.Pair;
import org.windlass.core.Rules;
import org.windlass.core.Violation.Kind;

/** Required and built links are there, and forbidden ones are not. */
final class FixedLinks implements Rule {

    @Override
    public void check(Wiring wiring, Pricing pricing, Violations violations) {
        Rules rules = wiring.problem().rules();
        for (Pair ends : rules.required()) {
            if (wiring.between(ends).isEmpty()) {
                violations.add(
                        Kind.REQUIRED_LINK,
                        List.of(),
                        List.of(ends.a(), ends.b()),
                        "the required link between %s and %s is missing. Add it, or drop the requirement.",
                        wiring.name(ends.a()),
                        wiring.name(ends.b()));
            }
        }
        for (Pair ends : rules.forbidden()) {
            for (int index : wiring.between(ends)) {
                violations.atLink(
                        Kind.FORBIDDEN_LINK,
                        index,
                        "%s is a forbidden link. Connect them another way, or lift the ban.",
                        wiring.label(index));
            }
        }
        for (BuiltLink built : rules.built()) {
            Pair ends = built.ends();
            List<Integer> links = wiring.between(ends);
            if (links.stream().noneMatch(wiring::built)) {
                violations.add(
                        Kind.BUILT_LINK,
                        links,
                        List.of(ends.a(), ends.b()),
                        "the built link between %s and %s is %s. Keep it as it was laid, with %s and its own route.",
                        wiring.name(ends.a()),
                        wiring.name(ends.b()),
                        links.isEmpty() ? "missing" : "changed",
                        built.sizing().label());
            } else if (links.size() > 1) {
                violations.add(
                        Kind.BUILT_LINK,
                        links,
                        List.of(ends.a(), ends.b()),
                        "%s and %s are joined by a built link and by another. Remove the other: a built link has its trench to itself.",
                        wiring.name(ends.a()),
                        wiring.name(ends.b()));
            }
        }
    }
}

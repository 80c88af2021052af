package org.windlass.core.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.windlass.core.Problem;
import org.windlass.core.Rules;
import org.windlass.core.Sizing;
import org.windlass.core.Topology;
import org.windlass.core.Violation.Kind;

/** Feeders have the farm's topology, and no turbine takes too many cables. */
final class FeederShape implements Rule {

    @Override
    public void check(Wiring wiring, Pricing pricing, Violations violations) {
        Problem problem = wiring.problem();
        Rules rules = problem.rules();
        for (int node = 0; node < wiring.nodeCount(); node++) {
            List<Integer> links = wiring.linksAt(node);
            if (problem.isTurbine(node)
                    && links.size() > rules.maxCablesPerTurbine().orElse(Integer.MAX_VALUE)) {
                violations.add(
                        Kind.CABLES_PER_TURBINE,
                        links,
                        List.of(node),
                        "%d links meet at %s, but maxCablesPerTurbine is %d. Move one to another turbine, or raise the limit.",
                        links.size(),
                        wiring.name(node),
                        rules.maxCablesPerTurbine().getAsInt());
            }
            if (!problem.isSubstation(node) && rules.topology() != Topology.BRANCHED) {
                checkString(wiring, node, violations);
            }
        }
        for (int index : wiring.links()) {
            if (wiring.link(index).open() && rules.topology() != Topology.RING) {
                violations.atLink(
                        Kind.TOPOLOGY,
                        index,
                        "%s is open, but only rings have open links. Remove it, or set 'topology ring'.",
                        wiring.label(index));
            } else if (wiring.link(index).open() && rules.ringFullySized()) {
                checkRingSizing(wiring, pricing, index, violations);
            }
        }
    }

    private static void checkString(Wiring wiring, int node, Violations violations) {
        List<Integer> inlets = wiring.inlets(node);
        if (inlets.size() > 1) {
            violations.add(
                    Kind.TOPOLOGY,
                    inlets,
                    List.of(node),
                    "the feeder branches at %s, where %d links arrive. Chain them into one string, or set 'topology branched'.",
                    wiring.name(node),
                    inlets.size());
        } else if (wiring.problem().rules().topology() == Topology.RING) {
            List<Integer> open = wiring.linksAt(node).stream()
                    .filter(index -> wiring.link(index).open())
                    .toList();
            if (inlets.size() + open.size() == 0) {
                violations.add(
                        Kind.TOPOLOGY,
                        wiring.linksAt(node),
                        List.of(node),
                        "the string that ends at %s is not part of a ring. Add an open link from it to the far end of another string, or to a substation.",
                        wiring.name(node));
            } else if (inlets.size() + open.size() > 1) {
                violations.add(
                        Kind.TOPOLOGY,
                        open,
                        List.of(node),
                        "%d links meet at %s, but a ring has two everywhere. Keep one open link at the far end of each string, and none elsewhere.",
                        wiring.linksAt(node).size(),
                        wiring.name(node));
            }
        }
    }

    private static void checkRingSizing(Wiring wiring, Pricing pricing, int open, Violations violations) {
        Set<Integer> ring = new LinkedHashSet<>(List.of(open));
        Set<Integer> feeders = new LinkedHashSet<>();
        for (int end : List.of(wiring.link(open).from(), wiring.link(open).to())) {
            for (int node = end; wiring.feeder(node) != Wiring.NONE; node = wiring.parent(node)) {
                ring.add(wiring.outlet(node));
                feeders.add(wiring.feeder(node));
            }
        }
        int load = feeders.stream()
                .mapToInt(index -> pricing.links().get(index).load())
                .sum();
        for (int index : ring) {
            Sizing sizing = wiring.link(index).sizing();
            int capacity = pricing.model().capacity(sizing);
            if (load > capacity && pricing.links().get(index).load() <= capacity) {
                violations.atLink(
                        Kind.OVERLOAD,
                        index,
                        "%s must be sized for its whole ring of %s. %s",
                        wiring.label(index),
                        CableLimits.shortfall(pricing, sizing, load),
                        CableLimits.remedy(pricing.model(), load));
            }
        }
    }
}

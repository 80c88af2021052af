package org.windlass.core.review;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.windlass.core.Evaluation;
import org.windlass.core.Evaluation.LinkResult;
import org.windlass.core.Link;
import org.windlass.core.Network;
import org.windlass.core.Problem;
import org.windlass.core.Violation;

/** A network with its evaluation, and the trenches of its links and export cables. */
final class Laid {

    private static final Set<Violation.Kind> NO_FOREST =
            Set.of(Violation.Kind.MALFORMED_LINK, Violation.Kind.ORPHAN, Violation.Kind.CYCLE);

    private final Problem problem;
    private final Evaluation evaluation;
    private final List<Trench> trenches = new ArrayList<>();

    Laid(Problem problem, Network network, Evaluation evaluation) {
        this.problem = problem;
        this.evaluation = evaluation;
        int nodes = problem.nodeCount() + network.junctions().size();
        for (int index = 0; index < network.links().size(); index++) {
            Link link = network.links().get(index);
            if (link.from() != link.to() && link.ends().a() >= 0 && link.ends().b() < nodes) {
                trenches.add(new Trench(
                        network.nameOf(problem, link.from()) + " -> " + network.nameOf(problem, link.to()),
                        OptionalInt.of(index),
                        link.from(),
                        link.to(),
                        link.sizing(),
                        network.path(problem, link),
                        evaluation.links().get(index).built()));
            }
        }
        evaluation.exportCables().forEach(cable -> trenches.add(Trench.of(problem, cable)));
    }

    Problem problem() {
        return problem;
    }

    Evaluation evaluation() {
        return evaluation;
    }

    /** The links that join two nodes, in the network's order, and then the export cables. */
    List<Trench> trenches() {
        return trenches;
    }

    /** The load, loading and cost of a trench that is a link. */
    LinkResult result(Trench trench) {
        return evaluation.links().get(trench.link().orElseThrow());
    }

    /** Whether the closed links are trees that take every turbine to a substation, without which loads mean little. */
    boolean isForest() {
        return evaluation.violations().stream().noneMatch(violation -> NO_FOREST.contains(violation.kind()));
    }
}

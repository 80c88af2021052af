package org.windlass.core.review;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.windlass.core.CostModel;
import org.windlass.core.Evaluation.SubstationResult;
import org.windlass.core.Finding.Code;
import org.windlass.core.Pair;
import org.windlass.core.Problem;
import org.windlass.core.Remedy;
import org.windlass.core.Topology;
import org.windlass.core.electrical.ExportCable;
import org.windlass.core.text.Words;

/** Raises each substation that collects nothing, with what is paid for it all the same. */
final class UnusedSubstations implements Reviewer {

    @Override
    public void reviewNetwork(Laid laid, CostModel model, Findings findings) {
        if (!laid.isForest()) {
            return;
        }
        Problem problem = laid.problem();
        for (SubstationResult substation : laid.evaluation().substations()) {
            if (substation.turbines() > 0) {
                continue;
            }
            int node = substation.node();
            Optional<Pair> link = nearestAllowed(problem, node);
            findings.raise(Code.UNUSED_SUBSTATION)
                    .nodes(List.of(node))
                    .remedy(link.map(Remedy.Require::new))
                    .saying(
                            "%s collects none of the %s%s. Remove it from the farm%s.",
                            problem.nameOf(node),
                            Words.count(problem.turbines().size(), "turbine"),
                            cost(laid, model, node),
                            link.map(ends -> ", or give it a feeder with 'require " + problem.nameOf(ends.a()) + " -- "
                                            + problem.nameOf(ends.b()) + "' in the constraints")
                                    .orElse(""));
        }
    }

    /** None in a farm of rings, where a required link may be the open one and so bring no turbine. */
    private static Optional<Pair> nearestAllowed(Problem problem, int substation) {
        Set<Pair> forbidden = new HashSet<>(problem.rules().forbidden());
        return IntStream.range(
                        0,
                        problem.rules().topology() == Topology.RING
                                ? 0
                                : problem.turbines().size())
                .mapToObj(turbine -> new Pair(turbine, substation))
                .filter(ends -> !forbidden.contains(ends))
                .min(Comparator.comparingDouble(
                        ends -> problem.position(ends.a()).distanceTo(problem.position(substation))));
    }

    private static String cost(Laid laid, CostModel model, int node) {
        double export = model.exportCables().stream()
                .filter(cable -> cable.substation() == node)
                .mapToDouble(ExportCable::cost)
                .sum();
        double cost = model.substationPrice(node) + export;
        return cost > 0
                ? Words.format(
                        ", yet costs %,.0f %s%s, which is %.0f %% of the total",
                        cost,
                        laid.problem().economics().currency(),
                        export > 0 ? " with its export cable" : "",
                        100 * cost / laid.evaluation().cost().total())
                : "";
    }
}

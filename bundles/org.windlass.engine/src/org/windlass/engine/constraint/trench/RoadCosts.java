package org.windlass.engine.constraint.trench;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.windlass.core.Checker;
import org.windlass.core.Network;
import org.windlass.engine.graph.Arc;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.graph.Rule;
import org.windlass.engine.joint.JointCosts;
import org.windlass.engine.joint.JointSearch;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.work.Deadline;
import org.windlass.milp.Solver;

/**
 * Shared trenches along roads. The relaxation prices each cable on its shortest route, digs a Steiner tree, and ties the two
 * together by {@link TollCuts}, so it holds for every route. A {@link RoutingProgram} then lays the links of a whole point.
 */
final class RoadCosts implements JointCosts {
    private final RoadTrenches trenches;
    private final Instance shortest;
    private final Checker checker;
    private DualAscent ascent;

    RoadCosts(Instance farm) {
        trenches = new RoadTrenches(farm);
        shortest = farm.over(RouteTable.shortest(trenches));
        checker = Checker.of(farm.problem());
    }

    @Override
    public JointSearch search(long seed, int lanes, ToDoubleFunction<Network> value) {
        return new RoadSearch(trenches, seed, lanes, value);
    }

    private synchronized DualAscent ascent(Deadline deadline) {
        if (ascent == null) {
            ascent = new DualAscent(trenches, deadline);
        }
        return ascent;
    }

    @Override
    public double quickBound(Deadline deadline) {
        return SpanningBound.of(shortest, edge -> 0, deadline)
                + ascent(deadline).bound();
    }

    @Override
    public LayoutModel relaxation(Deadline deadline) {
        return LayoutPlus.treesOnLinks(SharedTrenches.replaced(shortest, new TrenchOptions(trenches.ratings, model -> {
            TrenchVariables variables = new TrenchVariables(model, trenches);
            TrenchOptions.charge(model, trenches.given.digging());

            model.add(new RoadCuts(
                    new SteinerCuts(trenches, variables, ascent(deadline)),
                    new TollCuts(model, trenches, variables),
                    deadline));
            if (trenches.ratings.matter()) {
                model.add(new SpurRows(model, trenches, variables));
            }
        })));
    }

    @Override
    public Laying lay(List<Arc> arcs, double cutoff, Solver solver, Deadline deadline) {
        // Under such a rule, a routing that is turned down could be mended in ways that the program does not know.
        boolean inexact = shortest.rules(Rule.class).stream()
                .anyMatch(rule -> rule.leftOutOfBound().isPresent());
        return new RoutingProgram(trenches, arcs)
                .solve(
                        ascent(deadline).bound(),
                        cutoff,
                        network -> inexact || checker.checkRules(network).valid(),
                        solver,
                        deadline);
    }
}

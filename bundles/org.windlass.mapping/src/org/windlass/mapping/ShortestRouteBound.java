package org.windlass.mapping;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.windlass.core.Pair;
import org.windlass.core.Point;
import org.windlass.core.Problem;
import org.windlass.core.route.Routes;
import org.windlass.core.route.TautRoutes;
import org.windlass.model.Result;

/**
 * A recorded bound "for links on their shortest routes", as release 1.0 wrote it. It tried one route for each link, so it may be
 * too high wherever a link must bend, even one that the layout does not have.
 */
public final class ShortestRouteBound {
    /** Why such a bound is not shown, as a clause. */
    public static final String REASON =
            "an earlier release tried only one route for each link that must bend, so a cheaper layout may exist";

    private static final String COVERS = "shortest routes";

    private ShortestRouteBound() {}

    /** Whether a result of this farm, which is not stale, records such a bound, and it may be too high. */
    public static boolean isUnsound(Result result, MappedFarm farm) {
        if (result.getBoundCovers() == null || !result.getBoundCovers().contains(COVERS)) {
            return false;
        }
        Problem problem = farm.problem().orElseThrow();
        return IntStream.range(0, problem.nodeCount()).anyMatch(new Bends(problem)::towards)
                || farm.siteChoices().stream().anyMatch(choice -> bendsAtACandidate(problem, choice));
    }

    private static boolean bendsAtACandidate(Problem problem, SiteChoice choice) {
        return choice.candidates().stream().skip(1).anyMatch(site -> {
            List<Point> sites = IntStream.range(0, problem.substations().size())
                    .mapToObj(index -> index == choice.substation()
                            ? site
                            : Sites.of(problem).get(index))
                    .toList();
            return new Bends(Sites.moved(problem, sites))
                    .towards(problem.turbines().size() + choice.substation());
        });
    }

    /** The new links of a problem that cannot be straight. */
    private static final class Bends {
        private final int turbines;
        private final TautRoutes routes;
        private final Set<Pair> neverLaid;

        Bends(Problem problem) {
            turbines = problem.turbines().size();
            routes = Routes.of(problem).taut();
            neverLaid = new HashSet<>(problem.rules().forbidden());
            problem.rules().built().forEach(link -> neverLaid.add(link.ends()));
        }

        /** Whether one joins a node to a turbine of a lower number. */
        boolean towards(int node) {
            return IntStream.range(0, Math.min(node, turbines))
                    .mapToObj(turbine -> new Pair(turbine, node))
                    .anyMatch(ends -> !neverLaid.contains(ends) && routes.mustBend(ends));
        }
    }
}

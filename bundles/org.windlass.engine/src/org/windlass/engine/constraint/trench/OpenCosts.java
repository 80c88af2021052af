package org.windlass.engine.constraint.trench;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windlass.core.BuiltLink;
import org.windlass.core.Checker;
import org.windlass.core.Evaluation;
import org.windlass.core.Network;
import org.windlass.core.Objective;
import org.windlass.core.Pair;
import org.windlass.core.Point;
import org.windlass.core.route.Routes;
import org.windlass.core.route.TautRoute;
import org.windlass.engine.graph.Arc;
import org.windlass.engine.graph.CableCostTable;
import org.windlass.engine.graph.Edge;
import org.windlass.engine.graph.EdgeSource;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.graph.RouteChoice;
import org.windlass.engine.graph.Rule;
import org.windlass.engine.joint.JointCosts;
import org.windlass.engine.joint.JointSearch;
import org.windlass.engine.mip.Auxiliary;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.ConstraintFamily;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Term;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.work.Deadline;
import org.windlass.milp.Solver;

/**
 * Shared trenches on open ground. The relaxation prices the cables alone, and the trenches at the greater of two sums.
 *
 * <ul>
 *   <li>A straight link is a chain of stretches between the nodes on it. The closed links are a forest, so by Rado's theorem each
 *       can be given a stretch of its chain that no other is given. So each pays for its cheapest, which for a link that passes
 *       no node is all of it. A link that may bend could lie in the trenches of others, and pays nothing.
 *   <li>Whatever their routes, the trenches are a Steiner forest of the nodes.
 * </ul>
 */
final class OpenCosts implements JointCosts, EdgeSource {
    /** No Steiner tree in the plane is shorter than this share of a minimum spanning tree (Chung and Graham 1985). */
    private static final double STEINER_RATIO = 0.824;

    /** A node within this many metres of a link is taken to lie on it, which is well beyond what the checker joins. */
    private static final double NEAR = 0.5;

    private final Instance farm;
    private final Routes routes;
    private final boolean byLength;
    private final TrenchRatings ratings;
    private final OpenTrenches trenches;
    private final Checker checker;
    private final Objective objective;

    /** Whether each link has just one route, which is straight. */
    private final boolean straight;

    private final Instance shortest;
    private final Instance relaxed;
    private final Map<Pair, Optional<Priced>> known = new ConcurrentHashMap<>();

    /** An edge without its trench, and what it must pay for one if it is closed. */
    private record Priced(Edge edge, double digging) {}

    OpenCosts(Instance farm) {
        this.farm = farm;
        objective = farm.costTable().objective();
        routes = farm.edges().routes();
        byLength = objective == Objective.LENGTH;
        ratings = new TrenchRatings(farm);
        trenches = new OpenTrenches(farm, this::price);
        checker = Checker.of(farm.problem());
        straight = !farm.obstructed() && farm.withFinalCosts() == farm && !spaced();
        shortest = farm.onShortestRoutes().orElse(farm).onAnyRoute();
        Edge any = new Edge(0, 1, List.of(), null, 0, 0, CableCostTable.NONE, true, false);
        Rule none = List::of;
        relaxed = (straight ? farm : farm.withFinalCosts().withRules(rule -> rule.keepsClear(any) ? none : rule))
                .over(this);
    }

    private boolean spaced() {
        return farm.problem().rules().cableSpacing().isPresent();
    }

    private double price(List<Point> path) {
        return byLength ? 0 : routes.along(path).groundCost();
    }

    @Override
    public JointSearch search(long seed, int lanes, ToDoubleFunction<Network> value) {
        return new OpenSearch(farm, ratings, this::price, seed, lanes, value);
    }

    @Override
    public Edge between(int a, int b) {
        return priced(a, b).map(Priced::edge).orElse(null);
    }

    @Override
    public double leastBase(double distance, int to) {
        return byLength ? distance : farm.leastBase(0, to);
    }

    private double digging(int a, int b) {
        return priced(a, b).map(Priced::digging).orElse(0.0);
    }

    private Optional<Priced> priced(int a, int b) {
        Pair ends = new Pair(a, b);
        Optional<Priced> priced = known.get(ends);
        if (priced == null) {
            priced = price(ends);
            known.put(ends, priced);
        }
        return priced;
    }

    /** A router is not asked, since no route undercuts the shortest one's length. */
    private Optional<Priced> price(Pair ends) {
        return Optional.ofNullable(shortest.edge(ends.a(), ends.b())).map(this::price);
    }

    private Priced price(Edge edge) {
        if (edge.immovable()) {
            return new Priced(edge.rebased(edge.base() - (edge.fixed() ? price(edge.path()) : 0)), 0);
        }
        boolean loose = farm.routed() || farm.bends(edge) || spaced();
        if (loose && farm.problem().site().relief().isPresent()) {
            return free(edge.ends(), farm.distance(edge.low(), edge.high()));
        }
        Edge bare = new Edge(
                edge.low(),
                edge.high(),
                edge.path(),
                loose ? TautRoute.through(edge.path()) : edge.curve(),
                byLength ? edge.base() : leastBase(0, edge.high()),
                edge.cableLength(),
                CableCostTable.NONE,
                edge.feeder(),
                false);
        if (bare.mustBend()) {
            return new Priced(bare, 0);
        }
        List<Point> chain = trenches.cut(edge.path().get(0), edge.path().get(1), NEAR);
        double cheapest = IntStream.range(1, chain.size())
                .mapToDouble(k -> price(chain.subList(k - 1, k + 1)))
                .min()
                .orElseThrow();
        return new Priced(bare, cheapest);
    }

    /** A link that may take any route over a relief, where the straight one need not be the shortest. */
    private Priced free(Pair ends, double distance) {
        Point start = farm.position(ends.a());
        Point end = farm.position(ends.b());
        return new Priced(
                new Edge(
                        ends.a(),
                        ends.b(),
                        List.of(start, end),
                        TautRoute.through(List.of(start, end)),
                        leastBase(distance, ends.b()),
                        routes.cableLength(start, distance, end),
                        CableCostTable.NONE,
                        farm.isSubstation(ends.b()),
                        false),
                0);
    }

    /** No trenches that join all turbines to substations cost less. */
    private double leastDigging() {
        Set<Pair> built =
                farm.problem().rules().built().stream().map(BuiltLink::ends).collect(Collectors.toSet());
        return byLength
                ? 0
                : STEINER_RATIO
                        * routes.leastTrenchPrice()
                        * SpanningBound.forest(
                                farm,
                                (a, b) -> built.contains(new Pair(a, b)) ? 0 : Math.max(0, farm.distance(a, b) - NEAR));
    }

    @Override
    public double quickBound(Deadline deadline) {
        return Math.max(
                SpanningBound.of(relaxed, edge -> 0, deadline) + leastDigging(),
                SpanningBound.of(relaxed, edge -> digging(edge.low(), edge.high()), deadline));
    }

    @Override
    public LayoutModel relaxation(Deadline deadline) {
        return LayoutPlus.treesOnLinks(
                SharedTrenches.replaced(relaxed, new TrenchOptions(ratings, model -> addDigging(model, deadline))));
    }

    private void addDigging(LayoutModel model, Deadline deadline) {
        double dearest = IntStream.range(0, farm.turbines())
                .mapToDouble(from -> IntStream.range(0, farm.nodes())
                        .mapToDouble(to -> deadline.passed() ? 0 : digging(from, to))
                        .max()
                        .orElse(0))
                .sum();
        double unit = TrenchOptions.typicalCost(farm, routes.leastTrenchPrice());
        BitSet turbines = new BitSet();
        turbines.set(0, farm.turbines());
        double least = leastDigging();
        TrenchOptions.charge(model, least);
        Constraint row = Constraint.sum(
                        new Term.Ruled(turbines, (from, to, option) -> option.open() ? 0 : digging(from, to) / unit))
                .plus(-1, model.add(new Auxiliary("trenches", false, unit, dearest / unit)))
                .atMost(least / unit);
        model.add(new ConstraintFamily() {
            @Override
            public List<Constraint> rows() {
                return List.of(row);
            }
        });
    }

    @Override
    public Laying lay(List<Arc> arcs, double cutoff, Solver solver, Deadline deadline) {
        double work = 1 + arcs.size() / 10.0;
        boolean possible = arcs.stream().allMatch(arc -> farm.edge(arc.from(), arc.to()) != null);
        Optional<Network> network = possible
                ? new RouteChoice(farm, arcs.stream().map(arc -> arc.on(null)).toList())
                        .plan()
                        .flatMap(farm::build)
                : Optional.empty();
        if (!straight || !farm.costsAreFinal()) {
            return new Laying(Double.NEGATIVE_INFINITY, network, work);
        }
        double value = network.map(checker::checkRules)
                .filter(Evaluation::valid)
                .map(checked -> checked.value(objective))
                .orElse(Double.POSITIVE_INFINITY);
        return new Laying(value, network, work);
    }
}

package org.windlass.engine.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.core.route.TautRoute;
import org.windlass.core.route.TautRoutes;
import org.windlass.core.route.Untangling;

/** Chooses routes for those of some arcs that must bend, so that they cross nothing. Feeders with detours take no part. */
public final class Laying {
    /** A plan that is dearer than its relaxation by less than this share is worth no search for other routes. */
    private static final double NEGLIGIBLE = 1e-8;

    private final Instance instance;
    private final List<Arc> given;
    /** The arcs that take part, and their edges. */
    private final List<Arc> arcs = new ArrayList<>();

    private final List<Edge> edges = new ArrayList<>();

    /** Takes arcs that all have an edge in the instance. */
    public Laying(Instance instance, List<Arc> given) {
        this.instance = instance;
        this.given = given;
        for (Arc arc : given) {
            if (takesPart(arc)) {
                arcs.add(arc);
                edges.add(instance.edge(arc));
            }
        }
    }

    private boolean takesPart(Arc arc) {
        return !instance.rules().crossingsAllowed() && !instance.bends(instance.edge(arc));
    }

    /** The arcs that an {@link #untangle untangling} knows by their places. */
    public List<Arc> arcs() {
        return arcs;
    }

    /**
     * What it costs to keep the arcs from crossing, on the routes that the instance covers.
     *
     * @param enough a tangle may be left unresolved once its surcharge is known to pass this
     */
    public Untangling untangle(double enough) {
        if (instance.coversAnyRoute()) {
            return instance.edges().taut().untangleForBound(links(), enough);
        }
        boolean moving = edges.stream().anyMatch(Edge::mustBend);
        return Untangling.among(
                moving ? edges.stream().map(Edge::route).toList() : List.of(),
                link -> edges.get(link).mustBend(),
                this::choices);
    }

    private List<TautRoutes.Link> links() {
        return IntStream.range(0, arcs.size())
                .mapToObj(link -> new TautRoutes.Link(
                        edges.get(link).ends(),
                        edges.get(link).route(),
                        edges.get(link).mustBend(),
                        instance.metreCost(
                                arcs.get(link).sizing(), arcs.get(link).load())))
                .toList();
    }

    private List<Untangling.Choice> choices(int link) {
        Arc arc = arcs.get(link);
        double own = instance.cost(edges.get(link), arc.sizing(), arc.load());
        return Stream.concat(Stream.of(edges.get(link)), instance.choices(edges.get(link)).stream())
                .distinct()
                .map(edge -> new Untangling.Choice(edge.curve(), instance.cost(edge, arc.sizing(), arc.load()) - own))
                .toList();
    }

    /** The arcs of a whole layout as a plan that can be built; nothing if no routes are found that keep the rules. */
    public Optional<Plan> plan() {
        if (given.stream().noneMatch(arc -> instance.edge(arc).mustBend())) {
            return Optional.of(Plan.of(instance, given));
        }
        if (!instance.coversAnyRoute()) {
            return planOn(untangle(Double.POSITIVE_INFINITY));
        }
        Instance listing = instance.onListedRoutes();
        Optional<Plan> listed = given.stream().allMatch(arc -> listing.edge(arc) != null)
                ? new Laying(listing, given).plan()
                : Optional.empty();
        double least = Plan.of(instance, given).cost();
        double surcharge = listed.map(plan -> plan.cost() - least).orElse(Double.POSITIVE_INFINITY);
        if (surcharge <= NEGLIGIBLE * least) {
            return listed;
        }
        Optional<Plan> free = planOn(instance.edges().taut().untangleToBuild(links(), surcharge));
        return Stream.concat(listed.stream(), free.stream()).min(Comparator.comparingDouble(Plan::cost));
    }

    private Optional<Plan> planOn(Untangling untangling) {
        List<TautRoute> routes = untangling.routes().orElse(null);
        if (routes == null) {
            return Optional.empty();
        }
        Instance listing = instance.onListedRoutes();
        List<Arc> routed = new ArrayList<>();
        int link = 0;
        for (Arc arc : given) {
            boolean moved = takesPart(arc) && edges.get(link++).mustBend();
            Edge edge = moved ? edgeOn(edges.get(link - 1), routes.get(link - 1)) : listing.edge(arc);
            if (edge == null) {
                return Optional.empty();
            }
            routed.add(arc.on(edge));
        }
        Plan plan = Plan.of(listing, routed);
        return Optional.of(plan)
                .filter(laid -> laid.keepsVoltageLimit(
                        listing, laid.arcs().stream().map(listing::edge).toList()));
    }

    /** The edge on a route, or null if the site forbids that. */
    private Edge edgeOn(Edge own, TautRoute route) {
        if (instance.coversAnyRoute()) {
            return instance.edges().taut().allowed(route) ? instance.edges().along(own.ends(), route) : null;
        }
        return route == own.curve()
                ? own
                : instance.choices(own).stream()
                        .filter(choice -> choice.curve() == route)
                        .findFirst()
                        .orElseThrow();
    }
}

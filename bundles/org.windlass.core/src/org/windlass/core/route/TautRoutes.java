package org.windlass.core.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.core.Pair;
import org.windlass.core.Point;
import org.windlass.core.Polyline;
import org.windlass.core.Problem;

/**
 * The routes of links that the site does not allow to be straight. Such a link may take any route, so it has no one route
 * that could stand for it in a proof. Routes run from the first node of a pair to the second. Thread-safe.
 */
public final class TautRoutes {

    /** How many of a link's routes {@link #choices} gives at most: all of them, where three things are in its way. */
    private static final int MOST_CHOICES = 8;

    /** Many taut routes are no choice: they wind round something, or repeat another but for what they just touch. */
    private static final int MOST_LOOKED_AT = 3 * MOST_CHOICES;

    private static final long EFFORT_FOR_CHOICES = 100_000;
    private static final long EFFORT_FOR_UNTANGLING = 5_000_000;

    /** The share by which bends may lengthen a layout beyond its arcs: well within what counts as a proof. */
    static final double EXCESS = 2e-7;

    /**
     * A link of a layout.
     *
     * @param route one without arcs if it may not move; otherwise, for a bound, the {@link #shortest}
     * @param mayMove whether it may take any route that the site allows
     * @param weight the least that each further metre of it costs
     */
    public record Link(Pair ends, TautRoute route, boolean mayMove, double weight) {}

    private final Problem problem;
    private final Routes routes;
    private final Trenching trenching;
    private final Lazy<Ground> ground;

    TautRoutes(Problem problem, Routes routes, Trenching trenching, Lazy<Ground> ground) {
        this.problem = problem;
        this.routes = routes;
        this.trenching = trenching;
        this.ground = ground;
    }

    /** Whether the site forbids a straight link between two nodes. */
    public boolean mustBend(Pair ends) {
        return !routes.objections(List.of(problem.position(ends.a()), problem.position(ends.b())))
                .isEmpty();
    }

    /**
     * A route that none undercuts; empty if the site allows none. It may itself be forbidden, where an end stands within a
     * clearance: it stays as near as that end along its whole length, which the site allows only on the last leg.
     */
    public Optional<TautRoute> shortest(Pair ends) {
        return ground.get()
                .widestPassage(problem.position(ends.a()), problem.position(ends.b()))
                .shortest();
    }

    /** Whether the site allows a route. */
    public boolean allowed(TautRoute route) {
        return routes.objections(route.outline()).isEmpty();
    }

    /** Allowed routes on either side of each thing in a link's way, shortest first; only the shortest few where they are many. */
    public List<TautRoute> choices(Pair ends) {
        Point a = problem.position(ends.a());
        Point b = problem.position(ends.b());
        Passage passage = ground.get().passage(a, b);
        List<TautRoute> taut = passage.shortest().stream().toList();
        Effort effort = new Effort(EFFORT_FOR_CHOICES);
        for (boolean learnt = !taut.isEmpty(); learnt; ) {
            Iterator<TautRoute> found = passage.search(passage.circles(), List.of(), effort)
                    .routes()
                    .limit(MOST_LOOKED_AT)
                    .filter(route -> !route.doublesBack() && !route.loops())
                    .iterator();
            List<TautRoute> clear = new ArrayList<>();
            learnt = false;
            while (!learnt && clear.size() < MOST_CHOICES && found.hasNext()) {
                TautRoute route = found.next();
                learnt = passage.learnsFrom(route);
                if (!learnt && clear.stream().noneMatch(route::coincides)) {
                    clear.add(route);
                }
            }
            taut = clear.size() > taut.size() ? clear : taut;
        }
        List<TautRoute> choices = new ArrayList<>(taut);
        if (shortest(ends).filter(route -> !allowed(route)).isPresent()) {
            // An end stands within a clearance, and may need more ways out of it than the taut routes have.
            ground.get().shortest(a, b).ifPresent(via -> choices.add(TautRoute.through(Polyline.path(a, via, b))));
            choices.sort(Comparator.comparingDouble(route -> route.length(problem.frame())));
        }
        return choices;
    }

    /** Measures and prices a route, which gets its outline for bends. */
    public Route measure(TautRoute route) {
        List<Point> outline = route.outline();
        Route chords = routes.along(route.start(), outline.subList(1, outline.size() - 1), route.end());
        double length = route.length(problem.frame()) * stretch(outline, chords);
        return new Route(
                chords.via(),
                length,
                routes.cableLength(route.start(), length, route.end()),
                chords.trenchCost() * (length / chords.length()),
                chords.crossingCost());
    }

    private double stretch(List<Point> outline, Route chords) {
        if (problem.site().relief().isEmpty()) {
            return 1;
        }
        return chords.length()
                / Segment.chain(outline).stream()
                        .mapToDouble(leg -> problem.frame().distance(leg.start(), leg.end()))
                        .sum();
    }

    /** No route between the ends of a {@link #shortest} one is shorter or cheaper, whatever zones or hills it skirts or seeks. */
    public Route undercut(TautRoute shortest) {
        Point a = shortest.start();
        Point b = shortest.end();
        List<Point> outline = shortest.outline();
        double length = problem.site().leastOverGround(a, shortest.length(problem.frame()), b);
        return new Route(
                outline.subList(1, outline.size() - 1),
                length,
                routes.cableLength(a, length, b),
                trenching.leastCost(a, b, length));
    }

    /**
     * Untangles links by any routes that the checker accepts, so that its surcharges are lower bounds.
     *
     * @param enough it gives up on a tangle whose surcharge is known to pass this
     */
    public Untangling untangleForBound(List<Link> links, double enough) {
        return untangle(links, false, enough);
    }

    /** The same by routes that can be built: none is led over a node to get through a string. */
    public Untangling untangleToBuild(List<Link> links, double enough) {
        return untangle(links, true, enough);
    }

    private Untangling untangle(List<Link> links, boolean building, double enough) {
        return new Untangling(
                links.stream().map(Link::route).toList(),
                link -> links.get(link).mayMove(),
                new FreeRouter(problem, ground.get(), links, building, enough, new Effort(EFFORT_FOR_UNTANGLING)));
    }

    /** The ends and bends of all routes of a layout. They are as few as leave its length that of the arcs, for a proof. */
    public List<List<Point>> paths(List<TautRoute> layout) {
        if (layout.stream()
                .flatMap(route -> route.wraps().stream())
                .allMatch(wrap -> wrap.circle().radius() == 0)) {
            return layout.stream().map(TautRoute::outline).toList();
        }
        double excess = EXCESS
                * layout.stream()
                        .mapToDouble(route -> route.start().distanceTo(route.end()))
                        .sum();
        return Stream.of(excess, excess / 100)
                .map(allowance -> Pegging.within(allowance, layout, problem.frame()))
                .map(pegging -> layout.stream().map(pegging::path).toList())
                .filter(paths -> faithful(layout, paths))
                .findFirst()
                .orElseGet(() -> layout.stream()
                        .map(Pegging.finest(layout, problem.frame())::path)
                        .toList());
    }

    /** Whether the bends, which stand out a little from the arcs, run into nothing that the arcs were clear of. */
    private boolean faithful(List<TautRoute> layout, List<List<Point>> paths) {
        return IntStream.range(0, paths.size())
                        .allMatch(
                                link -> paths.get(link).equals(layout.get(link).outline())
                                        || routes.objections(paths.get(link)).isEmpty())
                && Crossings.among(paths).stream()
                        .allMatch(pair -> layout.get(pair.a()).crosses(layout.get(pair.b())));
    }
}

package org.windlass.core.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.windlass.core.Network;
import org.windlass.core.Pair;
import org.windlass.core.Point;
import org.windlass.core.Polyline;
import org.windlass.core.Problem;

/**
 * Draws detours, which were found round polygons, tight against their true arcs, so that a layout can meet its bound. A feeder
 * that would then touch another stays as it is.
 */
final class Tightening {

    /** How many metres a new bend keeps from other cables. */
    private static final double APART = Detours.LEAST_OFFSET / 2;

    private final Problem problem;
    private final Ground ground;
    private final DetourRoutes routes;

    Tightening(Problem problem, Ground ground) {
        this.problem = problem;
        this.ground = ground;
        routes = new DetourRoutes(problem, ground);
    }

    /** The paths of a network's links, which do not cross, with some feeders tightened. */
    List<List<Point>> of(Network network, List<List<Point>> given, Set<Integer> feeders) {
        List<List<Point>> paths = new ArrayList<>(given);
        List<Integer> bent =
                feeders.stream().filter(link -> given.get(link).size() > 2).toList();
        double excess = TautRoutes.EXCESS * Detours.length(given) / Math.max(1, bent.size());
        for (int feeder : bent) {
            tight(network, paths, feeder, excess)
                    .filter(path -> Detours.length(List.of(path)) < Detours.length(List.of(paths.get(feeder))))
                    .filter(path -> ground.complaints(path).isEmpty())
                    .filter(path -> IntStream.range(0, paths.size())
                            .allMatch(other -> other == feeder || apart(path, paths.get(other))))
                    .ifPresent(path -> paths.set(feeder, path));
        }
        return paths;
    }

    /** Takes in the straight links that its best route crosses, until it crosses none. */
    private Optional<List<Point>> tight(Network network, List<List<Point>> paths, int feeder, double excess) {
        Pair ends = network.links().get(feeder).ends();
        List<Pair> walls = new ArrayList<>();
        Optional<TautRoute> route;
        do {
            route = routes.roundAlong(paths.get(feeder), ends, walls);
        } while (route.isPresent() && walls.addAll(crossed(network, paths, route.get(), walls)));
        return route.map(taut ->
                        Pegging.within(excess, List.of(taut), problem.frame()).path(taut))
                .map(path -> network.links().get(feeder).from() == ends.a() ? path : Polyline.reverse(path));
    }

    private List<Pair> crossed(Network network, List<List<Point>> paths, TautRoute route, List<Pair> known) {
        return IntStream.range(0, paths.size())
                .filter(link -> paths.get(link).size() == 2 && Crossings.cross(route.outline(), paths.get(link)))
                .mapToObj(link -> network.links().get(link).ends())
                .filter(ends -> ends.b() < problem.nodeCount() && !known.contains(ends))
                .toList();
    }

    private static boolean apart(List<Point> path, List<Point> other) {
        return !Crossings.cross(path, other) && bendsKeepOff(path, other) && bendsKeepOff(other, path);
    }

    private static boolean bendsKeepOff(List<Point> bending, List<Point> other) {
        List<Segment> legs = Segment.chain(other);
        return bending.subList(1, bending.size() - 1).stream()
                .allMatch(bend -> legs.stream().allMatch(leg -> leg.distanceTo(bend) >= APART));
    }
}

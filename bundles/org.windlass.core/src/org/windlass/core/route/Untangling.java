package org.windlass.core.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the cheapest routes on which some of a layout's links cross nothing, while the others stay where they are.
 *
 * <p>Each such link starts alone on its own route. It takes in the links that it crosses, one at a time, and is routed again
 * together with them. So the work stays with the few links that are in each other's way, and each step is a lower bound.
 * Links are known by their places in the layout.
 */
public final class Untangling {

    private static final long EFFORT_AMONG_CHOICES = 200_000;

    /** A route for a link, with what it costs more than the link's own. */
    public record Choice(TautRoute route, double surcharge) {}

    /**
     * Some links that are in each other's way.
     *
     * @param surcharge whatever else is laid, they cost at least this much more than on their own routes; may be infinite
     */
    public record Tangle(List<Integer> links, double surcharge) {}

    /** Routes some links so that they cross neither each other nor some walls. */
    @FunctionalInterface
    interface Router {
        Knot.Outcome route(List<Integer> moving, List<Integer> walls);
    }

    /** Links that are routed together, and the links that they must keep clear of. */
    private static final class Group {
        final Set<Integer> moving = new TreeSet<>();
        final Set<Integer> walls = new TreeSet<>();
        double surcharge;
        boolean stuck;

        Stream<Integer> links() {
            return Stream.concat(moving.stream(), walls.stream());
        }
    }

    private final TautRoute[] routes;
    private final Group[] groups;
    private final List<Tangle> tangles = new ArrayList<>();

    Untangling(List<TautRoute> own, IntPredicate mayMove, Router router) {
        routes = own.toArray(TautRoute[]::new);
        groups = new Group[routes.length];
        int[] moving = IntStream.range(0, routes.length).filter(mayMove).toArray();
        for (int link : moving) {
            groups[link] = new Group();
            groups[link].moving.add(link);
        }
        for (int link : moving) {
            while (!groups[link].stuck && takesInAnother(groups[link])) {
                route(groups[link], router);
            }
        }
    }

    /** Untangles links that each have a list of routes. Where that takes too long, it is as if they had none that fit. */
    public static Untangling among(List<TautRoute> own, IntPredicate mayMove, IntFunction<List<Choice>> choices) {
        return new Untangling(own, mayMove, (moving, walls) -> {
            List<Supplier<Optional<Choice>>> sources = moving.stream()
                    .map(link -> clearOf(walls.stream().map(own::get).toList(), choices.apply(link)))
                    .toList();
            Knot.Outcome outcome = new Knot(sources, new Effort(EFFORT_AMONG_CHOICES)).solve(Double.POSITIVE_INFINITY);
            return outcome.routes().isPresent()
                    ? outcome
                    : new Knot.Outcome(Double.POSITIVE_INFINITY, Optional.empty());
        });
    }

    private static Supplier<Optional<Choice>> clearOf(List<TautRoute> walls, List<Choice> choices) {
        Iterator<Choice> clear = choices.stream()
                .filter(choice -> walls.stream().noneMatch(choice.route()::crosses))
                .sorted(Comparator.comparingDouble(Choice::surcharge))
                .iterator();
        return () -> clear.hasNext() ? Optional.of(clear.next()) : Optional.empty();
    }

    /** What was learnt on the way, in order. */
    public List<Tangle> tangles() {
        return tangles;
    }

    /** All the tangles that are left at the end, as one. */
    public Tangle whole() {
        List<Group> tangled = groups().filter(group -> group.surcharge > 0).toList();
        return new Tangle(
                tangled.stream().flatMap(Group::links).distinct().toList(),
                tangled.stream().mapToDouble(group -> group.surcharge).sum());
    }

    /** The number of tangles for which no routes were found. */
    public int unresolved() {
        return (int) groups().filter(group -> group.stuck).count();
    }

    /** A route for each link; empty if a tangle is unresolved. */
    public Optional<List<TautRoute>> routes() {
        return unresolved() > 0 ? Optional.empty() : Optional.of(List.of(routes));
    }

    private Stream<Group> groups() {
        return Stream.of(groups).filter(Objects::nonNull).distinct();
    }

    /** Takes in a link that the group's routes cross, if there is one: for choice one that stays, which is less work. */
    private boolean takesInAnother(Group group) {
        Group crossed = null;
        for (int other = 0; other < routes.length; other++) {
            Group theirs = groups[other];
            boolean wanted =
                    theirs == null ? !group.walls.contains(other) : theirs != group && !theirs.stuck && crossed == null;
            if (wanted && crosses(group, routes[other])) {
                if (theirs == null) {
                    return group.walls.add(other);
                }
                crossed = theirs;
            }
        }
        if (crossed != null) {
            group.moving.addAll(crossed.moving);
            group.walls.addAll(crossed.walls);
            group.surcharge += crossed.surcharge;
            crossed.moving.forEach(link -> groups[link] = group);
        }
        return crossed != null;
    }

    private boolean crosses(Group group, TautRoute route) {
        for (int link : group.moving) {
            if (routes[link].crosses(route)) {
                return true;
            }
        }
        return false;
    }

    private void route(Group group, Router router) {
        List<Integer> moving = List.copyOf(group.moving);
        Knot.Outcome outcome = router.route(moving, List.copyOf(group.walls));
        group.stuck = outcome.routes().isEmpty();
        outcome.routes()
                .ifPresent(
                        found -> IntStream.range(0, moving.size()).forEach(i -> routes[moving.get(i)] = found.get(i)));
        if (outcome.surcharge() > group.surcharge) {
            group.surcharge = outcome.surcharge();
            tangles.add(new Tangle(group.links().toList(), group.surcharge));
        }
    }
}

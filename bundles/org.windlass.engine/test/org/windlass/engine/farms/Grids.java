package org.windlass.engine.farms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.windlass.core.Area;
import org.windlass.core.Point;
import org.windlass.core.Problem;
import org.windlass.core.Site;
import org.windlass.core.Substation;
import org.windlass.core.Topology;
import org.windlass.core.Turbine;

/** Seeded farms on a regular grid, where routes tie, and the changes that must not alter their optimum. */
public final class Grids {
    public static final double SPACING = 800;

    private static final int COLUMNS = 5;

    private Grids() {}

    /** What is in the way of the links. */
    public enum Hindrance {
        CLEARANCE,
        OBSTACLES,
        OBSTACLES_AND_CLEARANCES,
        CONCAVE_BOUNDARY
    }

    /** Some turbines and a substation on two rows of five, most of them on the first. */
    public static Problem farm(long seed, int turbines, Hindrance hindrance) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Point> free = new ArrayList<>();
        while (free.size() <= turbines) {
            Point place = new Point(
                    SPACING * (free.isEmpty() ? 0 : random.nextInt(COLUMNS)), random.nextInt(3) == 0 ? SPACING : 0);
            if (!free.contains(place)) {
                free.add(place);
            }
        }
        Problem farm = Farms.at(free.subList(1, free.size()), free.subList(0, 1), random.nextInt(4) == 0 ? 1 : 2);
        Topology topology = random.nextInt(5) == 0 ? Topology.RING : Topology.BRANCHED;
        return Farms.withRules(farm, rules -> rules.topology(topology)).toBuilder()
                .site(site(random, hindrance))
                .build();
    }

    private static Site site(Random random, Hindrance hindrance) {
        Site.Builder site = Site.builder().turbineClearance(hindrance == Hindrance.OBSTACLES ? 0 : 50);
        double x = SPACING * (0.5 + random.nextInt(COLUMNS - 1));
        return switch (hindrance) {
            case CLEARANCE -> site.build();
            case OBSTACLES -> site.obstacles(List.of(square(x, 0))).build();
            case OBSTACLES_AND_CLEARANCES ->
                site.obstacles(List.of(square(x, 30))).build();
            case CONCAVE_BOUNDARY -> {
                double tip = 200 * random.nextInt(4);
                List<Point> corners = List.of(
                        new Point(-400, -400),
                        new Point(3600, -400),
                        new Point(3600, 1200),
                        new Point(x + 200, 1200),
                        new Point(x, tip),
                        new Point(x - 200, 1200),
                        new Point(-400, 1200));
                yield site.boundary(new Area("Lease", corners, 20 * random.nextInt(2)))
                        .build();
            }
        };
    }

    private static Area square(double x, double clearance) {
        return new Area(
                "Wreck",
                List.of(new Point(x - 60, -60), new Point(x + 60, -60), new Point(x + 60, 60), new Point(x - 60, 60)),
                clearance);
    }

    /** The farm mirrored, turned by a right and by an odd angle, shifted, and with its turbines in another order. */
    public static List<Problem> images(Problem farm) {
        List<Turbine> reordered = new ArrayList<>(farm.turbines());
        Collections.reverse(reordered);
        return List.of(
                moved(farm, point -> new Point(point.x(), -point.y())),
                moved(farm, point -> new Point(-point.y(), point.x())),
                moved(farm, point -> new Point(0.6 * point.x() - 0.8 * point.y(), 0.8 * point.x() + 0.6 * point.y())),
                moved(farm, point -> new Point(point.x() + 501_000.25, point.y() + 5_801_000.5)),
                farm.toBuilder().turbines(reordered).build());
    }

    /** The farm with each turbine a centimetre north or south. */
    public static Problem nudged(Problem farm, long seed) {
        Random random = new Random(seed);
        return farm.toBuilder()
                .turbines(farm.turbines().stream()
                        .map(turbine -> new Turbine(
                                turbine.name(),
                                new Point(
                                        turbine.position().x(),
                                        turbine.position().y() + (random.nextBoolean() ? 0.01 : -0.01)),
                                turbine.type()))
                        .toList())
                .build();
    }

    /** The farm with everything in it moved. */
    public static Problem moved(Problem farm, UnaryOperator<Point> move) {
        UnaryOperator<Area> moveArea =
                area -> new Area(area.name(), area.corners().stream().map(move).toList(), area.clearance());
        Site.Builder site = farm.site().toBuilder()
                .obstacles(farm.site().obstacles().stream().map(moveArea).toList());
        farm.site().boundary().map(moveArea).ifPresent(site::boundary);
        return farm.toBuilder()
                .turbines(farm.turbines().stream()
                        .map(turbine -> new Turbine(turbine.name(), move.apply(turbine.position()), turbine.type()))
                        .toList())
                .substations(IntStream.range(0, farm.substations().size())
                        .mapToObj(k -> Substation.of(
                                "S" + k, move.apply(farm.substations().get(k).position())))
                        .toList())
                .site(site.build())
                .build();
    }
}

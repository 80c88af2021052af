package org.windlass.core.route;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.windlass.core.Point;
import org.windlass.core.Problem;

/** Prices a trench by the ground that it passes through. */
final class Trenching {

    private record Patch(Geometry shape, Envelope box, List<Point> corners, double price) {}

    /** A trench this close to a zone, in metres, runs along its edge and takes the cheaper side. */
    private static final double ON_EDGE = 1e-4;

    private final double usualPrice;
    private final List<Patch> zones;

    Trenching(Problem problem) {
        usualPrice = problem.economics().trenching();
        zones = problem.site().zones().stream()
                .map(zone -> new Patch(
                        Shapes.ground(zone.corners()), Shapes.box(zone.corners()), zone.corners(), zone.trenching()))
                .sorted(Comparator.comparingDouble((Patch zone) -> zone.shape().getArea())
                        .thenComparingDouble(zone -> -zone.price()))
                .toList();
    }

    double leastPrice() {
        return zones.stream().mapToDouble(Patch::price).reduce(usualPrice, Math::min);
    }

    /** The mean price of a metre between two points. */
    double meanPrice(Point a, Point b) {
        if (zones.isEmpty()) {
            return usualPrice;
        }
        Envelope box = Shapes.box(List.of(a, b));
        box.expandBy(ON_EDGE);
        List<Patch> near =
                zones.stream().filter(zone -> zone.box().intersects(box)).toList();
        double length = a.distanceTo(b);
        if (near.isEmpty() || length == 0) {
            return usualPrice;
        }
        double[] cuts = cuts(a, b, near);
        double asideX = (a.y() - b.y()) / length * ON_EDGE;
        double asideY = (b.x() - a.x()) / length * ON_EDGE;
        double mean = 0;
        for (int i = 1; i < cuts.length; i++) {
            double middle = (cuts[i - 1] + cuts[i]) / 2;
            double x = a.x() + middle * (b.x() - a.x());
            double y = a.y() + middle * (b.y() - a.y());
            double price = Math.min(priceAt(x + asideX, y + asideY, near), priceAt(x - asideX, y - asideY, near));
            mean += (cuts[i] - cuts[i - 1]) * price;
        }
        return mean;
    }

    /** The shares of the way from a to b at which the ground may change, in order from 0 to 1. */
    private static double[] cuts(Point a, Point b, List<Patch> near) {
        DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(1);
        for (Patch zone : near) {
            for (int i = 0; i < zone.corners().size(); i++) {
                Point c = zone.corners().get(i);
                Point d = zone.corners().get((i + 1) % zone.corners().size());
                double before = Crossings.area(c, d, a);
                double after = Crossings.area(c, d, b);
                if (Crossings.distance(c, a, b) <= ON_EDGE) {
                    cuts.add(Math.min(1, a.distanceTo(c) / a.distanceTo(b)));
                }
                if (before * after < 0 && Crossings.area(a, b, c) * Crossings.area(a, b, d) < 0) {
                    cuts.add(before / (before - after));
                }
            }
        }
        return cuts.build().sorted().toArray();
    }

    private double priceAt(double x, double y, List<Patch> near) {
        for (Patch zone : near) {
            if (Shapes.contains(zone.shape(), new Point(x, y))) {
                return zone.price();
            }
        }
        return usualPrice;
    }
}

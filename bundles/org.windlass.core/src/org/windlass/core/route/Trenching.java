package org.windlass.core.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.windlass.core.Point;
import org.windlass.core.Problem;

/** Prices a trench by the ground that it passes through. */
final class Trenching {

    private record Patch(Geometry shape, Envelope box, List<Point> corners, double price) {}

    private record Stretch(double length, double price) {}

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

    /**
     * No trench of at least some length between two points costs less. Its n-th metre from either end lies within n metres of
     * that end, and so costs at least the cheapest ground there.
     */
    double leastCost(Point a, Point b, double length) {
        List<Stretch> stretches = new ArrayList<>(stretchesFrom(a));
        stretches.addAll(stretchesFrom(b));
        stretches.sort(Comparator.comparingDouble(Stretch::price).reversed());
        double cost = 0;
        double left = length;
        for (Stretch stretch : stretches) {
            double metres = Math.min(left, stretch.length());
            cost += metres * stretch.price();
            left -= metres;
        }
        return cost;
    }

    /** The least price within each distance of a point, as stretches that get ever cheaper. The last has no end. */
    private List<Stretch> stretchesFrom(Point point) {
        Geometry dot = Shapes.dot(point);
        TreeMap<Double, Double> pricesByDistance = new TreeMap<>();
        double covered = 0;
        for (Patch zone : zones) {
            double distance = zone.shape().distance(dot);
            pricesByDistance.merge(distance, zone.price(), Math::min);
            covered = distance > 0
                    ? covered
                    : Math.max(covered, zone.shape().getBoundary().distance(dot));
        }
        pricesByDistance.merge(covered, usualPrice, Math::min);
        List<Stretch> stretches = new ArrayList<>();
        double price = Double.POSITIVE_INFINITY;
        for (Map.Entry<Double, Double> entry : pricesByDistance.entrySet()) {
            Double next = pricesByDistance.higherKey(entry.getKey());
            price = Math.min(price, entry.getValue());
            stretches.add(new Stretch(next == null ? Double.POSITIVE_INFINITY : next - entry.getKey(), price));
        }
        return stretches;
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

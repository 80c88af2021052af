package org.windlass.core.review;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.windlass.core.Point;

/** A straight piece of a route, or a point if its ends are the same. Places on it are metres from its start. */
final class Leg {

    private final Point start;
    private final Point end;
    private final double length;
    private final double east;
    private final double north;

    Leg(Point start, Point end) {
        this.start = start;
        this.end = end;
        length = start.distanceTo(end);
        east = length > 0 ? (end.x() - start.x()) / length : 1;
        north = length > 0 ? (end.y() - start.y()) / length : 0;
    }

    static List<Leg> of(List<Point> path) {
        return IntStream.range(1, path.size())
                .mapToObj(i -> new Leg(path.get(i - 1), path.get(i)))
                .toList();
    }

    double length() {
        return length;
    }

    Point at(double place) {
        return new Point(start.x() + place * east, start.y() + place * north);
    }

    Envelope box() {
        return new Envelope(start.x(), end.x(), start.y(), end.y());
    }

    double distanceTo(Point point) {
        return point.distanceTo(at(Math.max(0, Math.min(length, along(point)))));
    }

    /** False only if no point of the box is within the distance. Unlike a test of two boxes, it is tight for a diagonal. */
    boolean mayReach(Envelope box, double distance) {
        double halfWidth = box.getWidth() / 2;
        double halfHeight = box.getHeight() / 2;
        double x = box.getMinX() + halfWidth - (start.x() + end.x()) / 2;
        double y = box.getMinY() + halfHeight - (start.y() + end.y()) / 2;
        return Math.abs(x) <= halfWidth + Math.abs(east) * length / 2 + distance
                && Math.abs(y) <= halfHeight + Math.abs(north) * length / 2 + distance
                && Math.abs(y * east - x * north)
                        <= halfWidth * Math.abs(north) + halfHeight * Math.abs(east) + distance;
    }

    /** The part of this leg's line that is within a radius of a point. */
    Stretch within(double radius, Point centre) {
        double across = across(centre);
        if (Math.abs(across) >= radius) {
            return Stretch.NONE;
        }
        double half = Math.sqrt(radius * radius - across * across);
        return new Stretch(along(centre) - half, along(centre) + half);
    }

    /** The part of this leg that is within a distance of another: beside it, or round one of its ends. */
    Stretch within(double distance, Leg other) {
        Stretch beside = Stretch.where(
                        other.across(start), north * other.east - east * other.north, -distance, distance)
                .meet(Stretch.where(other.along(start), east * other.east + north * other.north, 0, other.length));
        return beside.span(within(distance, other.start))
                .span(within(distance, other.end))
                .meet(new Stretch(0, length));
    }

    private double along(Point point) {
        return (point.x() - start.x()) * east + (point.y() - start.y()) * north;
    }

    private double across(Point point) {
        return (point.y() - start.y()) * east - (point.x() - start.x()) * north;
    }
}

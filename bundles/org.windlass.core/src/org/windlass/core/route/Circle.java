package org.windlass.core.route;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.windlass.core.Frame;
import org.windlass.core.Point;

/**
 * What a taut route bends round: a turbine or a corner with its clearance, or a bare point.
 *
 * @param before the previous point on the outline that its centre is a corner of; the centre itself if there is none
 * @param after the next point on that outline
 */
record Circle(Point centre, double radius, Point before, Point after) {

    /** How far off a tangent a leg may be, in metres, since an end may stand just inside an outline. */
    private static final double SLACK = 0.005;

    /** The most by which a chord of {@link #chordAngle} strays from the circle, in metres: less than a route may. */
    private static final double SAG = 0.75 * Routes.TOLERANCE;

    /** A circle that a route may touch anywhere. */
    static Circle free(Point centre, double radius) {
        return new Circle(centre, radius, centre, centre);
    }

    boolean coincides(Circle other) {
        return radius == other.radius && centre.equals(other.centre);
    }

    /** The point at an angle from east. */
    Point at(double angle) {
        return radius == 0 ? centre : Corner.polar(centre, radius, angle);
    }

    /** The angle of the longest chord that may stand for its arc. */
    double chordAngle() {
        return Math.min(Math.PI / 4, Math.sqrt(8 * SAG / radius));
    }

    /**
     * Where a route may first bend that starts at an end which may come within {@code eased} of the centre: on either side, the
     * point at which its tightest leg leaves this circle.
     */
    List<Circle> exits(Point end, double eased, Frame frame) {
        double towards = Math.atan2(end.y() - centre.y(), end.x() - centre.x());
        double outside = radius + Routes.TOLERANCE;
        double angle =
                Math.acos(eased == 0 ? 0 : Math.min(1, eased / centre.distanceTo(end))) + Math.acos(eased / outside);
        return DoubleStream.of(towards - angle, towards + angle)
                .mapToObj(exit -> free(frame.snap(Corner.polar(centre, outside, exit)), 0))
                .toList();
    }

    /** Whether a leg cuts into it, but by no more than the checker forgives. */
    boolean grazedBy(Segment leg) {
        double depth = radius - leg.distanceTo(centre);
        return depth > Crossings.TOLERANCE && depth <= Routes.TOLERANCE;
    }

    /** If it is a bare corner whose tip a leg cuts off, as the checker forgives: a point to bend at between the two. */
    Optional<Point> behind(Segment leg) {
        if (radius > 0 || before.equals(centre)) {
            return Optional.empty();
        }
        double half = (Math.PI - Shapes.turn(before, centre, after)) / 2;
        double inwards = Math.atan2(after.y() - centre.y(), after.x() - centre.x()) + half;
        double depth = Routes.TOLERANCE / Math.sin(half);
        Point deepest = Corner.polar(centre, depth, inwards);
        if (!Crossings.cross(centre, deepest, leg.start(), leg.end())) {
            return Optional.empty();
        }
        double outside = Crossings.area(leg.start(), leg.end(), centre);
        double cut = outside / (outside - Crossings.area(leg.start(), leg.end(), deepest));
        return Optional.of(Corner.polar(centre, depth * (1 + cut) / 2, inwards));
    }

    /** Whether a leg with the unit direction (dx, dy) can touch it, with the outline on its left (1) or right (-1). */
    boolean touchable(double dx, double dy, int side, double legLength) {
        return onSide(before, dx, dy, side, legLength) && onSide(after, dx, dy, side, legLength);
    }

    private boolean onSide(Point neighbour, double dx, double dy, int side, double legLength) {
        double x = neighbour.x() - centre.x();
        double y = neighbour.y() - centre.y();
        double aside = side * (dx * y - dy * x);
        return aside >= -SLACK || -aside * legLength <= SLACK * Math.sqrt(x * x + y * y);
    }
}

package org.windlass.core.route;

import java.util.List;
import org.windlass.core.Point;

/**
 * The turbines and substations at which a route ends. They stand where they stand, so clearances give way to them.
 *
 * @param throughout whether they give way along the whole route, and not only on the leg that ends there. The site does not
 *     allow that, but it leaves a fixed shape to go round, so that a shortest route is a taut one.
 */
record Ends(List<Point> nodes, boolean throughout) {

    Ends(List<Point> nodes) {
        this(nodes, false);
    }

    boolean include(Point point) {
        return nodes.contains(point);
    }

    /** Whether clearances give way to one of the ends on the leg a-b. */
    boolean eases(Point end, Point a, Point b) {
        return throughout || end.equals(a) || end.equals(b);
    }

    /** The distance from a segment to the nearer end that {@link #eases} the leg a-b; infinite if none does. */
    double distanceOfLegTo(Point a, Point b, Segment segment) {
        double distance = Double.POSITIVE_INFINITY;
        for (Point end : nodes) {
            distance = eases(end, a, b) ? Math.min(distance, segment.distanceTo(end)) : distance;
        }
        return distance;
    }
}

package org.windlass.core.route;

import java.util.List;
import org.windlass.core.Point;

/** The place where two regions touch, which no cable passes through. */
record Seam(Segment gap, Region first, Region second) implements Obstruction {

    /** Regions closer than this, in metres, touch. */
    static final double TOUCHING = 0.01;

    @Override
    public boolean blocks(Point a, Point b, Ends ends) {
        return gap.stops(a, b, ends, TOUCHING);
    }

    @Override
    public List<Corner> corners(Ends ends) {
        return List.of();
    }

    @Override
    public List<Circle> circles(Ends ends) {
        return List.of();
    }
}

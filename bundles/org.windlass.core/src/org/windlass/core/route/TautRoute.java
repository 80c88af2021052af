package org.windlass.core.route;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.windlass.core.Frame;
import org.windlass.core.Point;

/**
 * A route as a string that is pulled taut: straight legs, and arcs where it lies against a clearance. No route that passes
 * everything on the same sides is shorter, so bounds can rest on it. {@link Pegging} turns it into bends. Immutable.
 */
public final class TautRoute {

    private final Point start;
    private final Point end;
    private final List<Wrap> wraps;
    private final List<Point> outline;
    private final Envelope box;

    TautRoute(Point start, List<Wrap> wraps, Point end) {
        this.start = start;
        this.end = end;
        this.wraps = List.copyOf(wraps);
        outline = List.copyOf(outlineBeside(List.of()));
        box = Shapes.box(outline);
        box.expandBy(Routes.TOLERANCE);
    }

    /** The route that has exactly these ends and bends. */
    public static TautRoute through(List<Point> path) {
        return new TautRoute(
                path.get(0),
                path.subList(1, path.size() - 1).stream().map(Wrap::at).toList(),
                path.get(path.size() - 1));
    }

    Point start() {
        return start;
    }

    Point end() {
        return end;
    }

    List<Wrap> wraps() {
        return wraps;
    }

    /** Points along it, ends included, between which it is straight to within {@link Routes#TOLERANCE}. */
    public List<Point> outline() {
        return outline;
    }

    private List<Point> outlineBeside(List<Wrap> others) {
        List<Point> points = new ArrayList<>(List.of(start));
        wraps.forEach(wrap -> points.addAll(wrap.points(others, start, end)));
        points.add(end);
        return points;
    }

    /** Its length in metres, with true arcs. */
    double length(Frame frame) {
        return legs().stream()
                        .mapToDouble(leg -> frame.distance(leg.start(), leg.end()))
                        .sum()
                + wraps.stream().mapToDouble(Wrap::length).sum();
    }

    private List<Segment> legs() {
        List<Segment> legs = new ArrayList<>();
        Point from = start;
        for (Wrap wrap : wraps) {
            legs.add(new Segment(from, wrap.circle().at(wrap.entry())));
            from = wrap.circle().at(wrap.entry() + wrap.side() * wrap.sweep());
        }
        legs.add(new Segment(from, end));
        return legs;
    }

    /** Whether two routes cross. Those that lie against the same arc do so only if they part on other sides than they met. */
    public boolean crosses(TautRoute other) {
        if (!box.intersects(other.box)) {
            return false;
        }
        return sharesACircle(other)
                ? Crossings.cross(outlineBeside(other.wraps), other.outlineBeside(wraps))
                : Crossings.cross(outline, other.outline);
    }

    private boolean sharesACircle(TautRoute other) {
        for (Wrap wrap : wraps) {
            for (Wrap theirs : other.wraps) {
                if (wrap.circle().radius() > 0 && wrap.circle().coincides(theirs.circle())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether it has a loop, without which it would be shorter and cross no more. */
    boolean loops() {
        List<Segment> legs = legs();
        for (int i = 0; i < legs.size(); i++) {
            for (Segment earlier : legs.subList(0, i)) {
                if (Crossings.cross(legs.get(i).start(), legs.get(i).end(), earlier.start(), earlier.end())) {
                    return true;
                }
            }
        }
        return false;
    }
}

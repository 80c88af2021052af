package org.windlass.exchange.read.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.windlass.core.Point;

/** Finds room for a placeholder substation: inside the boundary, outside the obstacles and clear of the turbines. */
record FreeSite(Survey survey, Areas areas, List<Point> turbines) {
    private static final int TURBINES_TRIED = 20;
    private static final double[] OFFSET_METRES = {200, 50, 10};
    private static final double CLEARANCE_METRES = 5;

    /** Halfway from the turbine nearest the middle to one of its neighbours, or else just north or south of it. */
    Optional<Point> near(Point middle) {
        List<Point> central = turbines.stream()
                .sorted(Comparator.comparingDouble(turbine -> survey.distance(turbine, middle)))
                .limit(TURBINES_TRIED)
                .toList();
        List<Point> sites = new ArrayList<>();
        Point first = central.get(0);
        central.stream()
                .skip(1)
                .forEach(other -> sites.add(new Point((first.x() + other.x()) / 2, (first.y() + other.y()) / 2)));
        double unitsPerMetre = 1e-3 / survey.distance(first, new Point(first.x(), first.y() + 1e-3));
        for (double offset : OFFSET_METRES) {
            sites.add(new Point(first.x(), first.y() + offset * unitsPerMetre));
            sites.add(new Point(first.x(), first.y() - offset * unitsPerMetre));
        }
        return sites.stream()
                .map(survey::snap)
                .filter(areas::isFree)
                .filter(site ->
                        turbines.stream().allMatch(turbine -> survey.distance(turbine, site) > CLEARANCE_METRES))
                .findFirst();
    }
}

package org.windlass.exchange.read.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.windlass.exchange.read.draft.Draft;
import org.windlass.exchange.read.draft.Place;
import org.windlass.exchange.read.draft.Spot;
import org.windlass.exchange.read.draft.Systems;
import org.windlass.exchange.read.draft.Wire;

/** Makes links of lines: between the points that they name, or else between the points that they touch. */
final class Lines {
    /** A drawn cable may stop this many metres short of a turbine's centre; on its way, it must come this near. */
    private static final double END_REACH = 30;

    private static final double PASSING_REACH = 2;

    record Line(List<Place> places, Properties properties) {}

    private final Draft draft;
    private final Map<String, Integer> named = new HashMap<>();
    private final STRtree index = new STRtree();
    private final boolean degrees;

    Lines(Draft draft) {
        this.draft = draft;
        List<Spot> spots = draft.spots();
        for (int i = 0; i < spots.size(); i++) {
            Place place = spots.get(i).place();
            named.put(spots.get(i).name(), i);
            index.insert(new Envelope(place.x(), place.x(), place.y(), place.y()), i);
        }
        named.remove("");
        int hinted = Systems.hinted(draft.hints()).orElse(Place.UNSTATED);
        degrees = hinted != Place.PLANAR
                && spots.stream()
                        .map(Spot::place)
                        .allMatch(place -> place.system() != Place.PLANAR && Math.abs(place.y()) <= 90);
    }

    void add(Line line) {
        Properties properties = line.properties();
        List<Place> places = line.places();
        Integer from = named.get(properties.text("from", "source"));
        Integer to = named.get(properties.text("to", "target"));
        int last = places.size() - 1;
        if (from != null && to != null) {
            Place start = draft.spots().get(from).place();
            boolean drawnBackwards = distance(places.get(last), start) < distance(places.get(0), start);
            draft.add(
                    wire(drawnBackwards ? to : from, drawnBackwards ? from : to, places.subList(1, last), properties));
            return;
        }
        Optional<Integer> start = near(places.get(0), END_REACH);
        Optional<Integer> end = near(places.get(last), END_REACH);
        boolean road =
                (properties.name() + " " + properties.text("kind", "type", "layer")).matches("(?i).*(road|track).*");
        if (start.isEmpty() || end.isEmpty() || road) {
            draft.warn(
                    properties.origin(),
                    Features.describe("line", properties) + " is no cable between two of the points,"
                            + " and was left out. If it is one, name its ends in the properties 'from' and 'to'.");
            return;
        }
        int previous = start.get();
        int previousVertex = 0;
        for (int vertex = 1; vertex <= last; vertex++) {
            Optional<Integer> next = vertex == last ? end : near(places.get(vertex), PASSING_REACH);
            if (next.isPresent()) {
                if (next.get() != previous) {
                    draft.add(wire(previous, next.get(), places.subList(previousVertex + 1, vertex), properties));
                }
                previous = next.get();
                previousVertex = vertex;
            }
        }
    }

    private static Wire wire(int from, int to, List<Place> via, Properties properties) {
        return new Wire(
                from,
                to,
                properties.text("cable", "cabletype"),
                via,
                properties.number("circuits").map(Double::intValue).orElse(1),
                properties.text("open").matches("(?i)true|yes|1"),
                properties.origin());
    }

    private Optional<Integer> near(Place place, double reach) {
        Envelope around = new Envelope(place.x(), place.x(), place.y(), place.y());
        around.expandBy(reach / Math.max(1, eastScale(place)), reach / (degrees ? Place.METRES_PER_DEGREE : 1));
        List<Integer> found = new ArrayList<>();
        index.query(around, spot -> found.add((Integer) spot));
        return found.stream()
                .min(Comparator.comparingDouble(
                        spot -> distance(draft.spots().get(spot).place(), place)));
    }

    private double eastScale(Place place) {
        return degrees ? Place.METRES_PER_DEGREE * Math.cos(Math.toRadians(place.y())) : 1;
    }

    private double distance(Place a, Place b) {
        return Math.hypot((a.x() - b.x()) * eastScale(a), (a.y() - b.y()) * (degrees ? Place.METRES_PER_DEGREE : 1));
    }
}

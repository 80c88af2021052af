package org.windlass.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.windlass.core.text.Words;

/**
 * A coordinate system on the earth, and its conversion to and from WGS84. Thread-safe. A position has its easting or
 * longitude as x, whatever axis order the EPSG register prescribes.
 */
public final class CoordinateSystem {

    private static final int WGS84_CODE = 4326;
    private static final int REFINEMENTS = 3;
    private static final CoordinateSystem WGS84 = new CoordinateSystem(WGS84_CODE, null, null, null);
    private static final Map<Integer, CoordinateSystem> KNOWN = new ConcurrentHashMap<>();

    private final int code;

    /** Null for WGS84 itself, as the transforms are. */
    private final Projection projection;

    private final CoordinateTransform toEarth;
    private final CoordinateTransform fromEarth;

    private CoordinateSystem(
            int code, Projection projection, CoordinateTransform toEarth, CoordinateTransform fromEarth) {
        this.code = code;
        this.projection = projection;
        this.toEarth = toEarth;
        this.fromEarth = fromEarth;
    }

    public static CoordinateSystem wgs84() {
        return WGS84;
    }

    /**
     * The system with this EPSG code.
     *
     * @throws IllegalArgumentException with a message for the user, if there is none or it cannot be converted
     */
    public static CoordinateSystem epsg(int code) {
        return code == WGS84_CODE ? WGS84 : KNOWN.computeIfAbsent(code, CoordinateSystem::load);
    }

    private static CoordinateSystem load(int code) {
        try {
            CRSFactory systems = new CRSFactory();
            CoordinateReferenceSystem own = systems.createFromName("EPSG:" + code);
            if (!Projections.isReliable(code, own.getProjection())) {
                throw new IllegalArgumentException("lengths cannot be measured reliably in EPSG:" + code
                        + ". Convert the positions to UTM or to WGS84 degrees with a GIS.");
            }
            CoordinateReferenceSystem earth = systems.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
            CoordinateTransformFactory transforms = new CoordinateTransformFactory();
            return new CoordinateSystem(
                    code,
                    own.getProjection(),
                    transforms.createTransform(own, earth),
                    transforms.createTransform(earth, own));
        } catch (Proj4jException e) {
            throw new IllegalArgumentException(
                    "EPSG:" + code + " is not a known horizontal coordinate system. Give the code of the survey's"
                            + " system, such as 25831 for ETRS89 / UTM zone 31N.",
                    e);
        }
    }

    public int code() {
        return code;
    }

    /** Whether positions are longitudes and latitudes, as opposed to eastings and northings. */
    public boolean inDegrees() {
        return projection == null || projection.isGeographic();
    }

    /**
     * Where a position is on the earth.
     *
     * @throws IllegalArgumentException with a message for the user, if it is outside the system's range
     */
    public LatLon toLatLon(Point position) {
        if (projection != null && !Projections.covers(projection, position)) {
            throw outOfRange(position, null);
        }
        Point earth = convert(toEarth, position);
        if (!(Math.abs(earth.y()) <= 90) || !Double.isFinite(earth.x())) {
            throw outOfRange(position, null);
        }
        return new LatLon(earth.y(), earth.x());
    }

    /** The inverse of {@link #toLatLon}. */
    public Point fromLatLon(LatLon place) {
        Point first = convert(fromEarth, new Point(place.longitude(), place.latitude()));
        Point position = first;
        // Projection series and datum shifts do not invert exactly; feeding the error back makes them do so.
        for (int i = 0; fromEarth != null && i < REFINEMENTS; i++) {
            Point back = convert(fromEarth, convert(toEarth, position));
            position = new Point(position.x() + (first.x() - back.x()), position.y() + (first.y() - back.y()));
        }
        return position;
    }

    private Point convert(CoordinateTransform transform, Point position) {
        if (transform == null) {
            return position;
        }
        synchronized (this) {
            try {
                ProjCoordinate result =
                        transform.transform(new ProjCoordinate(position.x(), position.y()), new ProjCoordinate());
                return new Point(result.x, result.y);
            } catch (Proj4jException | IllegalStateException e) {
                throw outOfRange(position, e);
            }
        }
    }

    private IllegalArgumentException outOfRange(Point position, Exception cause) {
        return new IllegalArgumentException(
                Words.format(
                        "(%s, %s) is outside the range of EPSG:%d. Check the code, and that east comes before north.",
                        Words.number(position.x()), Words.number(position.y()), code),
                cause);
    }
}

package org.windlass.core;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.proj.TransverseMercatorProjection;
import org.windlass.core.text.Words;

/**
 * A coordinate system on the earth, and its conversion to and from WGS84. Thread-safe. A position has its easting or
 * longitude as x, whatever axis order the EPSG register prescribes.
 */
public final class CoordinateSystem {

    private static final int WGS84_CODE = 4326;
    private static final int REFINEMENTS = 3;

    /** No transverse Mercator grid is used further than this from its central meridian, in metres. */
    private static final double WIDEST_ZONE = 1e6;

    private static final String WAY_ROUND =
            "Convert the positions to UTM or to WGS84 degrees with a GIS, or, if they are"
                    + " in metres on a survey grid, use them as they are with planar coordinates.";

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
     * @throws IllegalArgumentException with a message for the user, if it is not supported
     */
    public static CoordinateSystem epsg(int code) {
        return code == WGS84_CODE ? WGS84 : KNOWN.computeIfAbsent(code, CoordinateSystem::load);
    }

    /**
     * The system that a PROJ string defines. Its {@link #code} is 0.
     *
     * @throws IllegalArgumentException with a message for the user, if it is not supported
     */
    public static CoordinateSystem proj(String definition) {
        refuse(0, Misplacement.ofText(definition));
        CoordinateReferenceSystem own;
        try {
            own = new CRSFactory()
                    .createFromParameters(
                            "defined", definition.replace("+type=crs", "").strip());
        } catch (RuntimeException e) {
            // Proj4J answers a faulty definition with all manner of unchecked exceptions.
            throw new IllegalArgumentException(
                    name(0) + " is not supported: it is no PROJ string that Windlass can read. " + WAY_ROUND, e);
        }
        refuse(0, Misplacement.of(own));
        return of(0, own);
    }

    private static CoordinateSystem load(int code) {
        try {
            CoordinateReferenceSystem own = DatumShifts.system(code);
            refuse(code, Misplacement.of(code, own));
            return of(code, own);
        } catch (Proj4jException e) {
            throw new IllegalArgumentException(
                    name(code) + " is not supported: Windlass has no definition of it, as of many newer systems. Check"
                            + " the code, and for a system with heights give that of its horizontal part. " + WAY_ROUND,
                    e);
        }
    }

    private static void refuse(int code, Optional<String> misplacement) {
        if (misplacement.isPresent()) {
            throw new IllegalArgumentException(name(code) + " is not supported: " + misplacement.get()
                    + ", so places or lengths would be wrong. " + WAY_ROUND);
        }
    }

    private static CoordinateSystem of(int code, CoordinateReferenceSystem own) {
        CoordinateReferenceSystem earth = new CRSFactory().createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
        CoordinateTransformFactory transforms = new CoordinateTransformFactory();
        return new CoordinateSystem(
                code,
                own.getProjection(),
                transforms.createTransform(own, earth),
                transforms.createTransform(earth, own));
    }

    private static String name(int code) {
        return code == 0 ? "this coordinate system" : "EPSG:" + code;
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
        if (projection != null && !covers(position)) {
            throw outOfRange(position, null);
        }
        Point earth = convert(toEarth, position);
        if (!(Math.abs(earth.y()) <= 90) || !Double.isFinite(earth.x())) {
            throw outOfRange(position, null);
        }
        return new LatLon(earth.y(), earth.x());
    }

    /** Whether a position can be meant. One with east and north swapped usually cannot. */
    private boolean covers(Point position) {
        if (projection.isGeographic()) {
            return Math.abs(position.x()) <= 180 && Math.abs(position.y()) <= 90;
        }
        boolean zoned = projection instanceof TransverseMercatorProjection
                || projection instanceof ExtendedTransverseMercatorProjection;
        return !zoned
                || Math.abs(position.x() / projection.getFromMetres() - projection.getFalseEasting()) <= WIDEST_ZONE;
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
                        "(%s, %s) is outside the range of %s. Check the code, and that east comes before north.",
                        Words.number(position.x()), Words.number(position.y()), name(code)),
                cause);
    }
}

package org.windlass.core;

import java.util.Set;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.GeocentProjection;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.PolyconicProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.proj.TransverseMercatorProjection;

/** Where Proj4J's conversions can be trusted. Elsewhere it does not fail, but gives places whose distances are wrong. */
final class Projections {

    /** Systems in links or chains, Krovak's counted south and west, and the deprecated EASE grids. */
    private static final Set<Integer> MISREAD = Set.of(3140, 3167, 24571, 29871, 2065, 5513, 3973, 3974, 3975);

    /** No transverse Mercator grid is used further than this from its central meridian, in metres. */
    private static final double WIDEST_ZONE = 1e6;

    private Projections() {}

    /** Whether a system is converted as EPSG defines it. Angles from another meridian than Greenwich's are often grads. */
    static boolean isReliable(int code, Projection projection) {
        boolean foreignAngles = projection.isGeographic()
                && !"greenwich".equals(projection.getPrimeMeridian().getName());
        boolean secantMercator = projection instanceof MercatorProjection && projection.getTrueScaleLatitude() != 0;
        return !(MISREAD.contains(code)
                || foreignAngles
                || secantMercator
                || projection instanceof GeocentProjection
                || projection instanceof PolyconicProjection);
    }

    /** Whether a position can be meant. One with east and north swapped usually cannot. */
    static boolean covers(Projection projection, Point position) {
        if (projection.isGeographic()) {
            return Math.abs(position.x()) <= 180 && Math.abs(position.y()) <= 90;
        }
        boolean zoned = projection instanceof TransverseMercatorProjection
                || projection instanceof ExtendedTransverseMercatorProjection;
        return !zoned
                || Math.abs(position.x() / projection.getFromMetres() - projection.getFalseEasting()) <= WIDEST_ZONE;
    }
}

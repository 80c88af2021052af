package org.windlass.core;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.proj.Projection;

/**
 * Why Proj4J would misplace a system's positions. It does not fail on such a system, but gives wrong places. The rules
 * and lists come from comparing each of its systems with PROJ, which {@code ProjAgreementTest} repeats.
 */
final class Misplacement {

    /** The projections that agree with PROJ's. Many of the others ignore the ellipsoid or the latitude of origin. */
    private static final Set<String> SOUND = Set.of("""
            aea aeqd cass cc cea crast eck1 eck2 eck4 eck5 eck6 etmerc fouc fouc_s gall goode hatano kav5 krovak laea
            latlon latlong lcc longlat lonlat mbt_fps mbtfpp mbtfpq merc mill moll nell nzmg omerc putp2 putp4p putp5
            putp5p qua_aut robin somerc stere sterea tmerc utm vandg wag1 wag2 wag3 wag4 wag5 weren
            """.split("\\s+"));

    /** Proj4J's definition has the wrong axes, unit, origin or method. */
    private static final Set<Integer> MISDEFINED = EpsgCodes.of("""
            2062 2065 3140 3167 3973-3975 4903 5513 6996 6997 8044 8045 26591 26592
            """);

    /** Proj4J's definition lacks the shift of the datum, or has a wrong one, and {@link DatumShifts} has none for it. */
    private static final Set<Integer> UNSHIFTED = EpsgCodes.of("""
            2000 2096-2098 3374 4120 4162 4600 4741 4815 5167-5178 26740
            """);

    private static final String DATUM = "its datum is not converted correctly to WGS84";
    private static final String PROJECTION = "its projection is not computed correctly";

    private Misplacement() {}

    /** The cause, as a clause, for a system of the EPSG register. */
    static Optional<String> of(int code, CoordinateReferenceSystem system) {
        if (MISDEFINED.contains(code)) {
            return Optional.of("the definition at hand differs from EPSG's");
        }
        if (UNSHIFTED.contains(code)) {
            return Optional.of(DATUM);
        }
        return ofMethod(system.getProjection(), parameters(system));
    }

    /** The same for a system that may be used anywhere. */
    static Optional<String> of(CoordinateReferenceSystem system) {
        return ofMethod(system.getProjection(), parameters(system));
    }

    /** What can be told from a PROJ string before Proj4J sees it, and opens the files that it names. */
    static Optional<String> ofText(String definition) {
        boolean needsGrid =
                definition.replaceAll("\\+nadgrids=@null(\\s|$)", "").contains("grids") || definition.contains("NAD27");
        return needsGrid ? Optional.of(DATUM) : Optional.empty();
    }

    private static Optional<String> ofMethod(Projection projection, Map<String, String> parameters) {
        String method = parameters.getOrDefault("proj", "");
        if (method.equals("geocent")) {
            return Optional.of("it is geocentric, and has no eastings and northings");
        }
        boolean secantMercator = method.equals("merc") && projection.getTrueScaleLatitude() != 0;
        boolean skewedAboutItsCentre = method.equals("omerc")
                && !parameters.containsKey("no_uoff")
                && parameters.containsKey("gamma")
                && !parameters.get("gamma").equals(parameters.get("alpha"));
        if (!SOUND.contains(method) || secantMercator || skewedAboutItsCentre) {
            return Optional.of(PROJECTION);
        }
        // Web Mercator only computes on a sphere. Its latitudes are those of WGS84, which the null grid says.
        boolean round = projection.getEllipsoid().getEccentricitySquared() == 0 && !parameters.containsKey("nadgrids");
        if (round || parameters.containsKey("R")) {
            return Optional.of("it takes the earth for a sphere");
        }
        if (projection.isGeographic() && parameters.getOrDefault("pm", "").matches("paris|2\\.3372.*")) {
            return Optional.of("its angles are grads, and would be read as degrees");
        }
        return Optional.empty();
    }

    private static Map<String, String> parameters(CoordinateReferenceSystem system) {
        Map<String, String> parameters = new HashMap<>();
        for (String parameter : system.getParameters()) {
            String[] parts = parameter.replaceFirst("^\\+", "").split("=", 2);
            parameters.put(parts[0], parts[parts.length - 1]);
        }
        return parameters;
    }
}

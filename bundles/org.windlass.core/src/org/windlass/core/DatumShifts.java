package org.windlass.core;

import java.util.List;
import java.util.Set;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;

/**
 * Helmert transformations from the IOGP's EPSG Dataset, for systems whose shift to WGS84 Proj4J lacks or has wrong. A
 * system has one shift over its whole area, so that no cable crosses a seam between two.
 */
final class DatumShifts {

    /**
     * @param transformation its EPSG code
     * @param parameters as {@code +towgs84} takes them: three translations in metres, and perhaps three rotations of the
     *     position vector in seconds of arc and a scale in parts per million. Where EPSG rotates the coordinate frame
     *     instead, its rotations have the other sign.
     * @param systems the EPSG codes of those that it is applied to
     */
    record Shift(int transformation, String parameters, Set<Integer> systems) {
        Shift(int transformation, String parameters, String systems) {
            this(transformation, parameters, EpsgCodes.of(systems));
        }
    }

    static final List<Shift> ALL = List.of(
            // NAD27 in the contiguous United States, and the UTM zones that cross them.
            new Shift(1173, "-8,160,176", """
                    3080 3309 4410-4413 4418 4419 5069 26710-26719 26741-26750 26753-26755 26758 26759 26768-26770
                    26777 26778 26783 26784 26799 32001-32003 32007-32009 32012-32014 32024-32027 32037-32044 32048
                    32049 32055-32058 32064 32067 32074-32077 32099
                    """),
            // NAD27 in Canada, and in degrees.
            new Shift(1172, "-10,158,187", "3771-3774 3797 3800 4267 4409 5588 26709 26720-26722 32081-32086 32098"),
            // NAD27 in Alaska, the eastern and the western Aleutians, Cuba and Guatemala.
            new Shift(1176, "-5,135,172", "2964 4403-4408 26703-26708 26731-26738"),
            new Shift(1249, "-2,152,149", "4402 26702"),
            new Shift(1250, "2,204,105", "3371 4400"),
            new Shift(1530, "-4.2,135.4,181.9", "2086 3796"),
            new Shift(1171, "0,125,194", "5458 32061 32062"),
            // Pulkovo 1942(58) in Romania, DB_REF in Germany, and MGI (Ferro) in Austria.
            new Shift(15995, "2.329,-147.042,-92.08,-0.309,0.325,0.497,5.69", "3844"),
            new Shift(5826, "584.9636,107.7175,413.8067,1.1155,0.2824,-3.1384,7.9922", "5681-5685"),
            new Shift(1618, "577.326,90.129,463.919,5.137,1.474,5.297,2.4232", "4805 31281-31283 31288-31293"),
            // Chos Malal 1914 and Pampa del Castillo in Argentina, and PSAD56 off the Amazon.
            new Shift(9257, "8.88,184.86,106.69", "2081 4160"),
            new Shift(9259, "-233.43,6.65,173.64", "2082 4161"),
            new Shift(1811, "-291.87,106.37,-364.52", "24882"),
            // Kalianpur 1937 in Bangladesh, Kertau in Malaysia, and Fatu Iva 72.
            new Shift(1155, "282,726,254", "24305 24306 24375"),
            new Shift(1158, "-11,851,5", "3168 4751"),
            new Shift(8842, "347.175,1077.618,2623.677,33.9058,-70.6776,9.4013,186.0647", "3303 4688"),
            // IG05/12 in Israel. EPSG states the way from WGS84, which is reversed here.
            new Shift(9189, "23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262", "6990 6991"),
            // Garoua and Kousseri in Cameroon, and Mhast off Cabinda. These lead to WGS 72BE, 25 m from WGS84.
            new Shift(1805, "-56.1,-167.8,13.1", "2312 4197"),
            new Shift(1806, "-104.4,-136.6,201.2", "2313 4198"),
            new Shift(15790, "-255,-29,-105", "3354 4705"));

    private DatumShifts() {}

    /** Proj4J's definition of an EPSG system, with the shift of this table if there is one. */
    static CoordinateReferenceSystem system(int code) {
        CRSFactory systems = new CRSFactory();
        CoordinateReferenceSystem own = systems.createFromName("EPSG:" + code);
        return ALL.stream()
                .filter(shift -> shift.systems().contains(code))
                .findFirst()
                .map(shift -> systems.createFromParameters(own.getName(), shifted(own.getParameterString(), shift)))
                .orElse(own);
    }

    /** Naming the datum NAD27 would bring in Proj4J's grid, so only its ellipsoid stays. */
    private static String shifted(String definition, Shift shift) {
        return definition.replace("+datum=NAD27", "+ellps=clrk66").replaceAll("\\+towgs84=\\S+", "") + " +towgs84="
                + shift.parameters();
    }
}

package org.windlass.core;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.windlass.core.Farms.points;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.core.route.Crossings;
import org.windlass.core.route.Routes;

class FrameTest {

    private static double distance(Frame frame, List<Point> written) {
        return frame.distance(frame.toPlane(written.get(0)), frame.toPlane(written.get(1)));
    }

    @Test
    void lengthsAreGeodesicAlsoAcrossTheDateLine() {
        List<Point> written = points(179.95, 0, -179.95, 0);
        assertEquals(6_378_137 * Math.toRadians(0.1), distance(Frame.wgs84(written), written), 1e-6);
    }

    @Test
    void gridMetresOfUtmAreCorrectedByItsScaleFactor() {
        List<Point> written = points(500_000, 6_000_000, 500_000, 6_009_996);
        Frame frame = Frame.epsg(25831, written);
        assertEquals(10_000, distance(frame, written), 1e-3);
        assertEquals(
                3, frame.toLatLon(frame.toPlane(written.get(0))).orElseThrow().longitude(), 1e-9);
    }

    @Test
    void aSystemInFeetGivesLengthsInMetres() {
        List<Point> written = points(1_000_000, 200_000, 1_010_000, 200_000);
        assertEquals(3048, distance(Frame.epsg(2263, written), written), 0.1);
    }

    @Test
    void swappedGridCoordinatesAndLongitudesPastTheDateLineAreOutOfRange() {
        Map.of(
                        25831, points(5_700_000, 500_000),
                        31467, points(5_912_345, 3_512_345),
                        4258, points(400, 50))
                .forEach((code, written) -> Farms.assertMentions(
                        assertThrows(IllegalArgumentException.class, () -> Frame.epsg(code, written))
                                .getMessage(),
                        "east comes before north"));
    }

    @Test
    void oneUtmZoneServesAllOfNorway() {
        List<Point> written = points(1_100_000, 7_900_000, -70_000, 6_700_000);
        assertDoesNotThrow(() -> Frame.epsg(25833, written));
    }

    /** Geocentric, in grads, Mercator with a standard parallel, polyconic, in links, and counting south and west. */
    @ParameterizedTest
    @ValueSource(ints = {4978, 4807, 3388, 5880, 3140, 5513})
    void aSystemThatWouldGiveWrongLengthsIsRefused(int code) {
        Farms.assertMentions(
                assertThrows(IllegalArgumentException.class, () -> CoordinateSystem.epsg(code))
                        .getMessage(),
                "EPSG:" + code,
                "UTM");
    }

    /** Each pair is the ends of a geodesic of 1 km, as PROJ projects them. */
    @ParameterizedTest
    @CsvSource({
        "2154, 588559.530, 6789908.079, 589337.247, 6790535.875",
        "27700, 628643.593, 339066.790, 629378.533, 339745.283",
        "28992, 81322.536, 512931.963, 82098.125, 513563.132",
        "3035, 4139157.209, 3480592.212, 4139948.122, 3481204.736",
        "3857, 801500.334, 7246278.442, 802813.552, 7247382.691",
        "2056, 2574272.150, 1227578.371, 2575040.979, 1228217.840",
        "5070, -478244.896, 1362519.427, -477450.489, 1363124.457",
        "5514, -831087.857, -995033.352, -830232.149, -994516.087",
        "2046, -59710.807, 2954530.425, -60479.902, 2953891.221",
        "32724, 302881.162, 8860864.384, 303643.644, 8861511.515"
    })
    void aKilometreMeasuresTheSameInEveryKindOfProjection(int code, double x0, double y0, double x1, double y1) {
        List<Point> written = points(x0, y0, x1, y1);
        assertEquals(1000, distance(Frame.epsg(code, written), written), 0.05);
    }

    @Test
    void anUnknownCodeAndAPlaceOnTheFarSideAreRefused() {
        Farms.assertMentions(
                assertThrows(IllegalArgumentException.class, () -> CoordinateSystem.epsg(12))
                        .getMessage(),
                "EPSG:12");
        Frame frame = Frame.wgs84(points(120, 30, 120.1, 30, -120, 30));
        Farms.assertMentions(
                assertThrows(IllegalArgumentException.class, () -> frame.toPlane(new Point(-120, 30)))
                        .getMessage(),
                "hemispheres");
    }

    @ParameterizedTest
    @CsvSource({
        "4326, -7.942826, 41.74227",
        "25831, 512345.67, 5912345.89",
        "27700, 612345.6, 312345.7",
        "28992, 155000.25, 463000.5",
        "31467, 3512345, 5912345",
        "4258, 7.5, 54.25",
        "2154, 700123, 6600456"
    })
    void positionsAndSnappedPointsSurviveBeingWritten(int code, double x, double y) {
        Point written = new Point(x, y);
        Frame frame = Frame.epsg(code, List.of(written));
        assertEquals(written, frame.toWritten(frame.toPlane(written)));
        for (Point point : Farms.scatter(Farms.random(code), 100, 30_000)) {
            Point snapped = frame.snap(point);
            assertEquals(0, snapped.distanceTo(point), 1e-3);
            assertEquals(snapped, frame.toPlane(frame.toWritten(snapped)));
        }
    }

    @ParameterizedTest
    @MethodSource("org.windlass.core.Farms#seeds")
    void theLeastLengthIsATrueAndTightBound(int seed) {
        Random random = Farms.random(seed);
        Frame frame = Frame.wgs84(points(random.nextDouble() * 360 - 180, random.nextDouble() * 170 - 85));
        List<Point> positions = Farms.scatter(random, 12, seed % 2 == 0 ? 100_000 : 300).stream()
                .map(frame::snap)
                .toList();
        Routes routes = Routes.of(Farms.plain()
                .frame(frame)
                .turbines(Farms.turbines(TurbineType.UNSPECIFIED, positions))
                .build());
        for (int a = 0; a < positions.size(); a++) {
            for (int b = 0; b < a; b++) {
                double ratio = routes.leastLength(a, b)
                        / routes.between(a, b).orElseThrow().length();
                assertTrue(ratio <= 1 && ratio > 1 - 1e-6, "ratio " + ratio);
            }
        }
    }

    @Test
    void turbinesOnAMeridianAreOnOneLine() {
        List<Point> written = points(3.1, 54, 3.1, 54.05, 3.1, 54.1, 3, 54.02, 2.9, 54.02, 2.95, 54.03, 3.05, 54.01);
        List<Point> plane = written.stream().map(Frame.wgs84(written)::toPlane).toList();
        assertEquals(0, Crossings.distance(plane.get(1), plane.get(0), plane.get(2)), Crossings.TOLERANCE);
    }
}

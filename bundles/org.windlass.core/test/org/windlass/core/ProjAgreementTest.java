package org.windlass.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * A system is refused if, and only if, Proj4J with our datum shifts places it elsewhere than PROJ does, or it lies on a
 * sphere. After an upgrade of Proj4J, compare all systems: give the output of
 * {@code releng/coordinates/reference.py} as {@code -Dwindlass.proj=FILE}.
 */
class ProjAgreementTest {
    private static final String SAMPLE =
            System.getProperty("windlass.root") + "/bundles/org.windlass.core/test/org/windlass/core/proj-places.txt";

    /** Metres beyond the accuracy that EPSG states for a transformation. */
    private static final double TOLERANCE = 25;

    /** How far a shift may go where Proj4J has one and PROJ has none. */
    private static final double UNKNOWN_SHIFT = 1000;

    private static final CRSFactory SYSTEMS = new CRSFactory();
    private static final CoordinateReferenceSystem EARTH =
            SYSTEMS.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");

    /** The lines of each system. */
    private static Map<Integer, List<double[]>> places() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("windlass.proj", SAMPLE))).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .collect(Collectors.groupingBy(line -> (int) line[0], TreeMap::new, Collectors.toList()));
    }

    @Test
    void eachDatumShiftMendsSystemsThatAreMisplacedWithoutIt() throws IOException {
        Map<Integer, List<double[]>> places = places();
        for (DatumShifts.Shift shift : DatumShifts.ALL) {
            for (int code : shift.systems()) {
                String what = code + " by " + shift.transformation();
                List<double[]> lines = places.get(code);
                assertEquals(5, lines.size(), what);
                assertTrue(isMisplaced(() -> SYSTEMS.createFromName("EPSG:" + code), lines), what);
                CoordinateSystem system = CoordinateSystem.epsg(code);
                for (double[] line : lines) {
                    Point position = new Point(line[1], line[2]);
                    LatLon place = system.toLatLon(position);
                    assertTrue(agrees(place, line, UNKNOWN_SHIFT), what);
                    assertEquals(
                            0, system.fromLatLon(place).distanceTo(position), system.inDegrees() ? 1e-8 : 1e-3, what);
                }
            }
        }
    }

    @Test
    void exactlyTheMisplacedSystemsAreRefused() throws IOException {
        Map<Integer, List<double[]>> places = places();
        List<Integer> misplaced = new ArrayList<>();
        List<Integer> refused = new ArrayList<>();
        places.forEach((code, lines) -> {
            if (isMisplaced(() -> DatumShifts.system(code), lines)) {
                misplaced.add(code);
            }
            try {
                CoordinateSystem.epsg(code);
            } catch (IllegalArgumentException e) {
                refused.add(code);
            }
        });
        assertEquals(
                List.of(),
                misplaced.stream().filter(code -> !refused.contains(code)).toList(),
                "accepted");
        assertEquals(
                List.of(),
                refused.stream().filter(code -> !misplaced.contains(code)).toList(),
                "refused");
        assertTrue(refused.size() > 60 && places.size() - refused.size() > 50, refused.size() + " of " + places.size());
    }

    /** Also true of a system that Proj4J lacks. */
    private static boolean isMisplaced(Supplier<CoordinateReferenceSystem> source, List<double[]> lines) {
        try {
            CoordinateReferenceSystem system = source.get();
            String definition = system.getParameterString();
            boolean sphere = definition.matches(".*\\+a=(\\S+) \\+b=\\1 .*") && !definition.contains("@null");
            double unknown = definition.matches(".*(towgs84|datum)=.*") ? UNKNOWN_SHIFT : 0;
            return sphere || lines.stream().anyMatch(line -> !agrees(place(system, line), line, unknown));
        } catch (Proj4jException | IllegalStateException e) {
            return true;
        }
    }

    private static LatLon place(CoordinateReferenceSystem system, double[] line) {
        ProjCoordinate place = new CoordinateTransformFactory()
                .createTransform(system, EARTH)
                .transform(new ProjCoordinate(line[1], line[2]), new ProjCoordinate());
        return new LatLon(place.y, place.x);
    }

    private static boolean agrees(LatLon place, double[] line, double unknown) {
        return IntStream.iterate(3, i -> i < line.length, i -> i + 3)
                .anyMatch(i -> Geodesic.WGS84.Inverse(place.latitude(), place.longitude(), line[i + 1], line[i]).s12
                        <= TOLERANCE + (Double.isNaN(line[i + 2]) ? unknown : line[i + 2]));
    }

    @ParameterizedTest
    @CsvSource({
        "29873, its projection",
        "4087, its projection",
        "5174, its datum",
        "26740, its datum",
        "29872, its projection",
        "3408, a sphere",
        "4807, grads",
        "8044, differs from EPSG's",
        "4978, geocentric"
    })
    void aRefusalGivesItsCauseAndAWayRound(int code, String cause) {
        Farms.assertMentions(refusal(code), "EPSG:" + code + " is not supported", cause, "UTM", "planar");
    }

    /** A newer grid of Germany, and Britain's grid with heights. Both exist. */
    @ParameterizedTest
    @ValueSource(ints = {8395, 7405})
    void aSystemThatIsMerelyMissingIsNotSupported(int code) {
        Farms.assertMentions(refusal(code), "EPSG:" + code + " is not supported", "no definition", "UTM", "planar");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "+proj=poly +lat_0=54 +lon_0=7 +datum=WGS84",
                "+proj=ortho +lat_0=54 +lon_0=7 +datum=WGS84",
                "+proj=utm +zone=10 +datum=NAD27",
                "+proj=tmerc +lon_0=7 +ellps=bessel +nadgrids=@BETA2007.gsb",
                "+proj=tmerc +lon_0=7 +R=6371000"
            })
    void aProjStringIsHeldToTheSameRules(String definition) {
        Farms.assertMentions(
                assertThrows(IllegalArgumentException.class, () -> CoordinateSystem.proj(definition))
                        .getMessage(),
                "not supported");
    }

    private static String refusal(int code) {
        return assertThrows(IllegalArgumentException.class, () -> CoordinateSystem.epsg(code))
                .getMessage();
    }
}

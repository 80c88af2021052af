package org.windlass.exchange.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.w3c.dom.Element;

/** Reads GeoJSON with Jackson, KML with the JDK's parser, and DXF by its group codes. */
class GisTest {
    @TempDir
    Path folder;

    @Test
    void geoJsonHasLongitudeFirstAndClosedAnticlockwiseRings() throws IOException {
        JsonNode root = new ObjectMapper()
                .readTree(Samples.export(Samples.BRANCHED, folder.resolve("a.geojson"))
                        .toFile());
        Map<String, JsonNode> places = new HashMap<>();
        root.get("features")
                .forEach(feature ->
                        places.put(feature.at("/properties/name").asText(), feature.at("/geometry/coordinates")));
        assertTrue(places.keySet().containsAll(Samples.TURBINES));
        assertEquals(3, places.get("OSS").get(0).asDouble(), 1e-9);
        double north = Geodesic.WGS84.Inverse(0, 3, places.get("OSS").get(1).asDouble(), 3).s12;
        assertEquals(5_800_000 / 0.9996, north, 0.01);
        assertEquals(3, places.get("J - OSS").size());
        for (String area : List.of("Boundary", "Wreck")) {
            List<Coordinate> ring = new ArrayList<>();
            places.get(area)
                    .get(0)
                    .forEach(corner -> ring.add(new Coordinate(
                            corner.get(0).asDouble(), corner.get(1).asDouble())));
            assertEquals(ring.get(0), ring.get(ring.size() - 1));
            assertTrue(Orientation.isCCW(ring.toArray(Coordinate[]::new)));
        }
    }

    @Test
    void kmlHasAFolderForEachCableAndOneForOpenLinks() throws Exception {
        Element branched = Samples.xml(Samples.export(Samples.BRANCHED, folder.resolve("a.kml")));
        assertEquals("http://www.opengis.net/kml/2.2", branched.getNamespaceURI());
        assertTrue(Samples.texts(branched, "name").containsAll(Samples.TURBINES));
        assertTrue(Samples.texts(branched, "name")
                .containsAll(List.of("Cable Thin", "Cable " + Samples.THICK, "Junctions")));
        assertFalse(Samples.texts(branched, "description").get(0).contains("<i>"));
        Element open = Samples.all(Samples.xml(Samples.export(Samples.RING, folder.resolve("b.kml"))), "Folder")
                .get(1);
        assertEquals(List.of("Normally open links", "B - D"), Samples.texts(open, "name"));
        assertEquals(List.of("-71.69,-33.49 -71.69,-33.5"), Samples.texts(open, "coordinates"));
    }

    /** Each entity or table entry, as the first value of each of its codes. */
    private List<Map<Integer, String>> dxf(String design) throws IOException {
        List<String> lines =
                Files.readAllLines(Samples.export(design, folder.resolve("a.dxf")), Charset.forName("windows-1252"));
        List<Map<Integer, String>> records = new ArrayList<>();
        for (int i = 0; i < lines.size(); i += 2) {
            int code = Integer.parseInt(lines.get(i).strip());
            if (code == 0) {
                records.add(new HashMap<>());
            }
            records.get(records.size() - 1).putIfAbsent(code, lines.get(i + 1));
        }
        assertEquals("EOF", records.get(records.size() - 1).get(0));
        return records;
    }

    private static List<String> values(List<Map<Integer, String>> records, String type, int code) {
        return records.stream()
                .filter(record -> record.get(0).equals(type))
                .map(record -> record.get(code))
                .toList();
    }

    @Test
    void dxfHasALayerPerCableInTheFarmsOwnCoordinates() throws IOException {
        List<Map<Integer, String>> drawing = dxf(Samples.BRANCHED);
        List<String> layers = values(drawing, "POLYLINE", 8);
        assertEquals(
                List.of(
                        "BOUNDARY",
                        "OBSTACLES",
                        "CABLE__style_Thick",
                        "CABLE_Thin",
                        "CABLE_Thin",
                        "CABLE_Thin",
                        "CABLE_Thin"),
                layers);
        assertTrue(values(drawing, "LAYER", 2).containsAll(layers));
        assertEquals(
                List.of("501600", "500800", "500000"),
                values(drawing, "VERTEX", 10).subList(11, 14));
        List<String> texts = values(drawing, "TEXT", 1);
        assertTrue(
                texts.containsAll(List.of(Samples.FORMULA, Samples.TAG, Samples.QUOTED, "2 x Thin")), texts::toString);
        assertTrue(texts.contains("it's \\U+0141, 5%%%%%%d ^ J _x0041_ & #"), texts::toString);
    }

    @Test
    void dxfOfAFarmInDegreesIsInItsUtmZoneWithOpenLinksDashed() throws IOException {
        List<Map<Integer, String>> drawing = dxf(Samples.RING);
        assertEquals(List.of("BYLAYER", "BYLAYER", "BYLAYER", "DASHED"), values(drawing, "POLYLINE", 6));
        assertTrue(values(drawing, "TEXT", 1).contains("Metres, EPSG:32719"));
        double[] x = values(drawing, "VERTEX", 10).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] y = values(drawing, "VERTEX", 20).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertEquals(
                Geodesic.WGS84.Inverse(-33.49, -71.7, -33.5, -71.7).s12, Math.hypot(x[1] - x[0], y[1] - y[0]), 0.6);
    }

    @Test
    void cablesWhoseNamesDifferOnlyInCaseGetLayersOfTheirOwn() throws IOException {
        String design = Samples.BARE.replace("\"1\"", "cu").replace("\"0\"", "Cu");
        assertEquals(List.of("CABLE_cu", "CABLE_Cu_2"), values(dxf(design), "POLYLINE", 8));
    }

    @Test
    void everyTextOfADxfLiesWithinItsStatedExtent() throws IOException {
        List<Map<Integer, String>> drawing = dxf(Samples.BRANCHED);
        double bottom = Double.parseDouble(drawing.get(0).get(20));

        assertTrue(values(drawing, "TEXT", 20).stream().allMatch(y -> Double.parseDouble(y) > bottom));
    }
}

package org.windlass.exchange.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.windlass.dsl.DesignLoader;
import org.windlass.exchange.read.Hints;
import org.windlass.exchange.read.ImportException;
import org.windlass.exchange.read.Importer;

/** The two forms of a windIO export, as other tools see them. */
class WindIoTest {
    private static final String DESIGNS = "org.windlass.exchange.write.RoundTripTest#designs";
    private static final Path SCHEMAS =
            Path.of(System.getProperty("windlass.root"), "..", "shared", "benchmarks", "windio");

    @TempDir
    Path folder;

    private JsonNode exported(String design, String name) throws IOException {
        return new YAMLMapper()
                .readTree(Samples.export(design, folder.resolve(name)).toFile());
    }

    private String imported(String name, String yaml) throws IOException {
        return new Importer(new DesignLoader()::newResourceSet)
                .read(Files.writeString(folder.resolve(name), yaml), folder.resolve("back.windfarm"), Hints.none())
                .text();
    }

    private String text(String design) throws IOException {
        return Files.readString(Samples.export(design, folder.resolve("a.yaml")));
    }

    /** windIO's validator closes the objects of the schema that it starts from. Here, all are closed. */
    @ParameterizedTest(name = "{index}")
    @MethodSource(DESIGNS)
    void onlyTheStandardFormIsValidWhereFurtherKeysAreForbidden(String design) throws IOException {
        assumeTrue(Files.isDirectory(SCHEMAS), "the windIO schemas are not in " + SCHEMAS);
        JsonSchema closed = schema(true);
        assertEquals(Set.of(), closed.validate(exported(design, "a.yaml")));
        JsonNode extended = exported(design, "a.extended.yaml");
        assertFalse(closed.validate(extended).isEmpty());
        assertEquals(Set.of(), schema(false).validate(extended));
    }

    /** The keys are those that windIO 2.0.1 and 2.1.1 share, and {@code layouts} is one mapping, as Ard needs. */
    @Test
    void theStandardFormHasOnlyTheSchemasKeys() throws IOException {
        Set<String> paths = new TreeSet<>();
        addPaths(exported(Samples.BRANCHED, "a.yaml"), "", paths);
        assertEquals("""
                /electrical_collection_array/cables/cable_type[]
                /electrical_collection_array/cables/capacity[]
                /electrical_collection_array/cables/cost[]
                /electrical_collection_array/cables/cross_section[]
                /electrical_collection_array/edges[][]
                /electrical_substations[]/electrical_substation/capacity
                /electrical_substations[]/electrical_substation/coordinates/crs
                /electrical_substations[]/electrical_substation/coordinates/x[]
                /electrical_substations[]/electrical_substation/coordinates/y[]
                /layouts/coordinates/crs
                /layouts/coordinates/x[]
                /layouts/coordinates/y[]
                /name""", String.join("\n", paths));
    }

    @Test
    void aNoteNamesWhatOtherToolsWillMiss() {
        assertTrue(notes(Samples.BRANCHED, "a.yaml").get(0).contains("bends, parallel circuits and junctions"));
        assertEquals(List.of(), notes(Samples.BRANCHED, "a.extended.yaml"));
        assertEquals(List.of(), notes(Samples.BARE, "a.yaml"));
    }

    @Test
    void aCableBelowTheGridsVoltageIsNotOffered() throws IOException {
        String design = Samples.RING.replace(
                "catalog C {",
                "catalog C { cable Low { voltage 20 kV  resistance 0.1 ohm/km  ampacity 400 A  price 9 EUR/m }");
        String types = "/electrical_collection_array/cables/cable_type";
        assertEquals("[\"Cu\"]", exported(design, "a.yaml").at(types).toString());
        assertEquals(
                2,
                exported(design.replace("20 kV", "33 kV"), "a.yaml").at(types).size());
    }

    @Test
    void anExportWithArdsTurbineComesBackFromInsideASystem() throws IOException {
        String turbine = "turbine: {name: Big, performance: {rated_power: 18000000}}\n";
        Files.writeString(folder.resolve("farm.yaml"), text(Samples.BARE) + turbine);
        String design = imported("system.yaml", "name: All\nwind_farm: !include farm.yaml\n");
        assertTrue(design.contains("power 18 MW") && design.contains("100 EUR/m"), design);
    }

    @Test
    void aJunctionIsNotTakenForASubstationOnceTheCommentsAreGone() throws IOException {
        String stripped =
                text(Samples.BRANCHED).replaceAll("(?m)^#.*", "").replaceAll("capacity: \\[.*", "capacity: [2, 4]");
        String message = assertThrows(ImportException.class, () -> imported("b.yaml", stripped))
                .getMessage();
        assertTrue(message.contains("there is no node 6"), message);
    }

    @Test
    void commentsThatNoLongerFitAreAnErrorAtTheirLine() throws IOException {
        String edited = text(Samples.BARE)
                .replace(
                        "\nelectrical_substations:\n",
                        "\nelectrical_substations:\n- electrical_substation: {coordinates: {x: [5], y: [5]}}\n");
        int line = edited.lines().toList().indexOf("#windlass| - electrical_substation:") + 1;
        String message = assertThrows(ImportException.class, () -> imported("b.yaml", edited))
                .getMessage();
        assertTrue(message.contains("b.yaml:" + line + ":") && message.contains("no longer fits"), message);
    }

    private List<String> notes(String design, String name) {
        return Export.of(Samples.load(design), folder.resolve(name)).notes();
    }

    private static void addPaths(JsonNode node, String path, Set<String> paths) {
        if (node.isObject()) {
            node.properties().forEach(entry -> addPaths(entry.getValue(), path + "/" + entry.getKey(), paths));
        } else if (node.isArray()) {
            node.forEach(item -> addPaths(item, path + "[]", paths));
        } else {
            paths.add(path);
        }
    }

    /** The schemas' own ids are relative, so they are given ids under which the validator finds them in memory. */
    private static JsonSchema schema(boolean closed) throws IOException {
        Map<String, String> schemas = new HashMap<>();
        for (String name : List.of("wind_farm.yaml", "turbine.yaml", "common.yaml")) {
            ObjectNode schema =
                    (ObjectNode) new YAMLMapper().readTree(SCHEMAS.resolve(name).toFile());
            if (closed) {
                close(schema);
            }
            schemas.put(
                    "classpath:/windio/" + name,
                    schema.put("$id", "classpath:/windio/" + name).toString());
        }
        return JsonSchemaFactory.getInstance(
                        SpecVersion.VersionFlag.V7,
                        factory -> factory.schemaLoaders(loaders -> loaders.schemas(schemas)))
                .getSchema(schemas.get("classpath:/windio/wind_farm.yaml"));
    }

    private static void close(JsonNode node) {
        node.forEach(WindIoTest::close);
        if (node instanceof ObjectNode object && object.has("properties") && !object.has("additionalProperties")) {
            object.put("additionalProperties", false);
        }
    }
}

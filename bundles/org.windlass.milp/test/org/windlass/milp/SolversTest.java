package org.windlass.milp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolversTest {
    @TempDir
    Path folder;

    private static Solvers withCplex(Path cplex) {
        return Solvers.discover(new Locations(Optional.of(cplex), Optional.empty()));
    }

    private static Availability cplex(Map<String, String> environment) {
        return new Solvers(Locations.none(), environment).availability().get(0);
    }

    @Test
    void needsNothingInstalled() {
        Solvers solvers = Solvers.discover(new Locations(Optional.of(folder), Optional.of(folder)));
        assertEquals(
                List.of("cplex false", "glpk false", "highs true"),
                solvers.availability().stream()
                        .map(a -> a.name() + " " + a.available())
                        .toList());
        assertEquals("highs", solvers.choose("auto", Purpose.SUBPROBLEMS).name());
    }

    @Test
    void saysHowToInstallASolverThatWasAskedFor() {
        Solvers solvers = Solvers.discover(new Locations(Optional.of(folder), Optional.of(folder)));
        String glpk = assertThrows(SolverException.class, () -> solvers.choose("glpk", Purpose.WHOLE_FARM))
                .getMessage();
        assertTrue(glpk.contains(folder.toString()) && glpk.contains("apt install libglpk-java"), glpk);
        String cplex = assertThrows(SolverException.class, () -> solvers.choose("cplex", Purpose.WHOLE_FARM))
                .getMessage();
        assertTrue(cplex.contains("WINDLASS_CPLEX"), cplex);
        assertThrows(IllegalArgumentException.class, () -> solvers.choose("gurobi", Purpose.WHOLE_FARM));
    }

    @Test
    void ordersAutoByPurpose() {
        SolverContract.installed("glpk");
        assertEquals(
                "glpk", withCplex(folder).choose("auto", Purpose.SUBPROBLEMS).name());
        assertEquals(
                "highs", withCplex(folder).choose("auto", Purpose.WHOLE_FARM).name());
        assertEquals(
                "cplex",
                withCplex(StandIn.FULL).choose("auto", Purpose.SUBPROBLEMS).name());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cplex", "cplex/lib", "cplex/lib/cplex.jar"})
    void findsCplexFromAnyLevelOfItsFolder(String level) {
        Availability found =
                cplex(Map.of("WINDLASS_CPLEX", StandIn.FULL.resolve(level).toString()));
        String jar = StandIn.FULL.resolve("cplex/lib/cplex.jar").toString();
        assertEquals(new Availability("cplex", true, "stand-in", jar), found);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1210 129", "201 1210", "2211 221", "222 2212"})
    void prefersTheNewerStudio(String releases) {
        String[] pair = releases.split(" ");
        Availability found = cplex(Map.of(
                "CPLEX_STUDIO_DIR" + pair[0], StandIn.FULL.toString(),
                "CPLEX_STUDIO_DIR" + pair[1],
                        StandIn.install("older", "full-edition").toString()));
        assertTrue(found.detail().startsWith(StandIn.FULL.toString()), found.detail());
    }

    @ParameterizedTest
    @ValueSource(strings = {"CPLEX_Studio_Community2211", "renamed"})
    void prefersAnOlderFullLicenceToTheCommunityEdition(String name) {
        String community = StandIn.install(name, "community-edition").toString();
        Availability found =
                cplex(Map.of("CPLEX_STUDIO_DIR2211", community, "CPLEX_STUDIO_DIR128", StandIn.FULL.toString()));
        assertTrue(found.detail().startsWith(StandIn.FULL.toString()), found.detail());
    }

    @Test
    void prefersAFullLicenceInTheUsualFolderToACommunityEditionThatAVariableNames() throws IOException {
        Path usual = Files.createDirectories(folder.resolve("IBM/ILOG"));
        Files.move(StandIn.install("full", "full-edition"), usual.resolve("CPLEX_Studio9999"));
        Availability found =
                cplex(Map.of("CPLEX_STUDIO_DIR", StandIn.COMMUNITY.toString(), "ProgramFiles", folder.toString()));
        assertTrue(found.detail().startsWith(usual.toString()), found.detail());
    }

    @Test
    void usesTheCommunityEditionWhereNoFullOneWorks() {
        assumeFalse(cplex(Map.of()).available(), "a real CPLEX is installed");
        Availability found = cplex(Map.of(
                "CPLEX_STUDIO_DIR2211",
                        StandIn.install("broken", "loads-library").toString(),
                "CPLEX_STUDIO_DIR201", StandIn.COMMUNITY.toString()));
        assertTrue(found.available() && found.detail().startsWith(StandIn.COMMUNITY.toString()), found.detail());
    }

    /** The jar is of another release than the native library beside it. */
    @Test
    void whatCplexPrintsOfItsNativeLibraryBecomesTheReason() {
        Path broken = StandIn.install("broken", "loads-library");
        PrintStream before = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            String reason = withCplex(broken).availability().get(0).detail();
            assertTrue(reason.contains("UnsatisfiedLinkError") && reason.contains("cplex1280"), reason);
            System.out.print("ours");
        } finally {
            System.setOut(before);
        }
        assertEquals("ours", printed.toString(StandardCharsets.UTF_8));
    }

    @Test
    void doesNotReplaceANamedInstallationByAnother() {
        Availability found =
                cplex(Map.of("WINDLASS_CPLEX", folder.toString(), "CPLEX_STUDIO_DIR2211", StandIn.FULL.toString()));
        assertFalse(found.available());
        assertTrue(found.detail().contains(folder + ", which WINDLASS_CPLEX names"), found.detail());
    }

    @Test
    void explainsBrokenInstallations() throws IOException {
        Path jar =
                Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("cplex.jar"), "not a jar");
        String noLibrary = withCplex(jar).availability().get(0).detail();
        assertTrue(noLibrary.contains("native library"), noLibrary);
        Files.createFile(jar.resolveSibling(System.mapLibraryName("cplex2211")));
        String noClasses = withCplex(jar).availability().get(0).detail();
        assertTrue(noClasses.contains("ilog.cplex.IloCplex") && noClasses.contains("Install"), noClasses);
        assertFalse(new Solvers(Locations.none(), Map.of("WINDLASS_GLPK", jar.toString()))
                .availability()
                .get(1)
                .available());
    }

    @Test
    void findsGlpkAgainForASecondDiscovery() {
        SolverContract.installed("glpk");
        assertTrue(Solvers.discover().availability().get(1).available());
    }
}

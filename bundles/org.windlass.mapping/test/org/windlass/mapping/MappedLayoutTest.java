package org.windlass.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.windlass.core.Cost;
import org.windlass.core.Link;
import org.windlass.core.Network;
import org.windlass.core.Problem;
import org.windlass.dsl.DesignLoader;
import org.windlass.model.Design;
import org.windlass.model.Layout;
import org.windlass.model.Status;

class MappedLayoutTest {
    private static final String STRING = "layout L of F { T2 -> T1 : Thin  T1 -> S : Thick }";

    @Test
    void pricesALayoutByTheFormula() {
        MappedLayout layout = Designs.layout(Designs.SMALL + STRING);
        Cost cost = layout.evaluation().orElseThrow().cost();
        double current = 2e6 / (Math.sqrt(3) * 20e3) * 0.5;
        double watts = 3 * current * current * 500 * (0.3e-3 + 4 * 0.1e-3);
        assertEquals(500 * (30 + 20) + 500 * (50 + 20), cost.infrastructure(), 1e-6);
        assertEquals(watts * 8760 * 20 / 1e6 * 72, cost.activeLosses(), 1e-6);
        assertEquals(Status.FEASIBLE, layout.status());
        assertEquals(List.of(), layout.issues());
    }

    @Test
    void putsAnOverloadOnItsLinkAndAnOrphanOnTheLayout() {
        MappedLayout overloaded = Designs.layout(Designs.SMALL + STRING.replace("Thick", "Thin"));
        assertSame(overloaded.link(1), overloaded.issues().get(0).element());
        assertEquals(Status.INFEASIBLE, overloaded.status());

        MappedLayout partial = Designs.layout(Designs.SMALL + "layout L of F { T1 -> S : Thin }");
        assertSame(partial.layout(), partial.issues().get(0).element());
        assertTrue(partial.issues().get(0).message().contains("T2"));
    }

    @Test
    void movesASubstationOnlyWhereTheFarmAllows() {
        String layout = STRING.replace("{", "{ substation S at (300, 0)");
        String farm = Designs.SMALL.replace("S at (0, 0)", "S at (0, 0) { candidates [(300, 0)] }");
        MappedLayout allowed = Designs.layout(farm + layout);
        assertTrue(allowed.valid());
        assertEquals(900, allowed.evaluation().orElseThrow().length(), 1e-9);
        assertFalse(Designs.layout(Designs.SMALL + layout).valid());
    }

    @Test
    void doesNotBelieveAProofThatWasTypedIn() {
        String print = Designs.farm(Designs.SMALL).fingerprint().orElseThrow();
        String claim =
                "{ result { objective investment status optimal lowerBound 60000 EUR fingerprint \"" + print + "\" }";
        MappedLayout layout = Designs.layout(Designs.SMALL + STRING.replace("{", claim));
        assertFalse(layout.stale());
        assertEquals(Status.FEASIBLE, layout.status());
        assertTrue(layout.lowerBound().isEmpty());
    }

    @Test
    void writesANetworkSoThatItReadsBackTheSame() {
        for (Layout original :
                new DesignLoader().load(Designs.EVERYTHING).design().getLayouts()) {
            MappedLayout mapped = MappedLayout.of(original);
            Problem problem = mapped.problem().orElseThrow();
            Network network = mapped.network().orElseThrow();
            Layout copy = LayoutWriter.write("copy", mapped.farm().orElseThrow(), problem, network);
            assertEquals(
                    LayoutWriter.sorted(problem, network),
                    MappedLayout.of(copy).network().orElseThrow());
            assertEquals(
                    Sites.of(problem), Sites.of(MappedLayout.of(copy).problem().orElseThrow()));
        }
    }

    @Test
    void ordersLinksByNameWithNumbersAsNumbers() {
        MappedLayout mapped = Designs.layout((Designs.SMALL + STRING).replace("T1", "T10"));
        Problem problem = mapped.problem().orElseThrow();
        List<Link> reversed = new ArrayList<>(mapped.network().orElseThrow().links());
        Collections.reverse(reversed);
        List<Link> sorted = LayoutWriter.sorted(problem, Network.of(reversed)).links();
        assertEquals(
                List.of("T2", "T10"),
                sorted.stream().map(link -> problem.nameOf(link.from())).toList());
    }

    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aHalfTypedFileGivesAProblemOrAReason(int seed) throws IOException {
        Random random = new Random(seed);
        List<String> words =
                new ArrayList<>(List.of(Files.readString(Designs.EVERYTHING).split(" +")));
        int at = random.nextInt(words.size());
        switch (seed % 4) {
            case 0 -> words.remove(at);
            case 1 -> words.subList(at, words.size()).clear();
            case 2 -> words.set(at, words.get(random.nextInt(words.size())));
            default ->
                words.replaceAll(word ->
                        random.nextInt(40) == 0 ? word.replaceFirst("[0-9.]+", seed % 8 == 3 ? "0" : "1e300") : word);
        }
        Design design = Designs.parse(String.join(" ", words));
        design.getFarms().stream().map(MappedFarm::of).forEach(farm -> {
            assertEquals(farm.problem().isPresent(), farm.fingerprint().isPresent());
            assertTrue(farm.problem().isPresent() || !farm.isSound());
            farm.issues()
                    .forEach(issue ->
                            assertSame(design.eResource(), issue.element().eResource()));
        });
        design.getLayouts().stream().map(MappedLayout::of).forEach(layout -> {
            assertEquals(layout.evaluation().isEmpty(), layout.status() == Status.UNKNOWN);
            layout.issues()
                    .forEach(issue ->
                            assertSame(design.eResource(), issue.element().eResource()));
        });
    }
}

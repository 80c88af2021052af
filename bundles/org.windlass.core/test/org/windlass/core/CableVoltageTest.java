package org.windlass.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.windlass.core.Farms.LARGE;
import static org.windlass.core.Farms.SMALL;
import static org.windlass.core.Farms.assertMentions;
import static org.windlass.core.Farms.electrical;
import static org.windlass.core.Farms.points;
import static org.windlass.core.Farms.tree;
import static org.windlass.core.Farms.turbines;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.core.Subject.Part;

class CableVoltageTest {
    private static final Cable CHEAP_20_KV = SMALL.toBuilder().voltage(20e3).build();
    private static final Cable DEAR_66_KV = LARGE.toBuilder().voltage(66e3).build();

    private static Problem.Builder at(double volts, Cable... cables) {
        return electrical(1000, 0)
                .cables(List.of(cables))
                .grid(Grid.builder().voltage(volts).build());
    }

    @ParameterizedTest
    @CsvSource({
        "20, 24",
        "22, 24",
        "24, 24",
        "30, 36",
        "33, 36",
        "66, 72.5",
        "72.5, 72.5",
        "132, 145",
        "220, 245",
        "11, 11",
        "25, 25",
        "150, 150"
    })
    void aStandardClassCountsUpToItsHighestSystemVoltage(double rating, double highest) {
        Cable cable = SMALL.toBuilder().voltage(rating * 1e3).build();
        assertTrue(cable.withstands(OptionalDouble.of(highest * 1e3)));
        assertFalse(cable.withstands(OptionalDouble.of(highest * 1e3 + 1)));
    }

    @Test
    void aCableBelowTheGridsVoltageIsNotOnOfferAndIsAViolation() {
        Problem low = at(24e3, CHEAP_20_KV, DEAR_66_KV).build();
        Problem high = at(33e3, CHEAP_20_KV, DEAR_66_KV).build();
        assertEquals(2, CostModel.of(low).sizings().size());
        assertTrue(Checker.of(low).check(tree(CHEAP_20_KV, 1)).valid());

        assertEquals(List.of(Sizing.of(DEAR_66_KV)), CostModel.of(high).sizings());
        List<Violation> violations =
                Checker.of(high).check(tree(CHEAP_20_KV, 1)).violations();
        assertEquals(
                List.of(Violation.Kind.CABLE_VOLTAGE),
                violations.stream().map(Violation::kind).toList());
        assertMentions(violations.get(0).message(), "T0 -> S0", "24 kV", "33 kV");
    }

    @Test
    void itIsAnErrorIfNoCableIsLeft() {
        assertMentions(
                Diagnosis.of(at(33e3, CHEAP_20_KV).build()).errors().get(0).message(), "no cable is rated for 33 kV");
    }

    @Test
    void aBuiltCableIsNotExcused() {
        Problem problem = at(33e3, CHEAP_20_KV, DEAR_66_KV)
                .rules(Rules.builder()
                        .built(List.of(BuiltLink.of(0, 1, Sizing.of(CHEAP_20_KV), List.of())))
                        .build())
                .build();
        assertEquals(
                Part.BUILT_LINK.at(0),
                Diagnosis.of(problem).infeasibilities().get(0).subject());
        assertFalse(Checker.of(problem).check(tree(CHEAP_20_KV, 1)).valid());
    }

    private static Problem exporting(double volts, Cable... cables) {
        return electrical(1000, 0)
                .gridConnection(GridConnection.builder("G", new Point(-5000, 0), volts, List.of(cables))
                        .build())
                .build();
    }

    @Test
    void anExportCableAnswersToItsGridConnectionsVoltage() {
        assertEquals(
                CHEAP_20_KV,
                CostModel.of(exporting(20e3, CHEAP_20_KV, DEAR_66_KV))
                        .exportCables()
                        .get(0)
                        .sizing()
                        .cable());
        assertEquals(
                DEAR_66_KV,
                CostModel.of(exporting(66e3, CHEAP_20_KV, DEAR_66_KV))
                        .exportCables()
                        .get(0)
                        .sizing()
                        .cable());
        assertMentions(
                Diagnosis.of(exporting(132e3, CHEAP_20_KV, DEAR_66_KV))
                        .errors()
                        .get(0)
                        .message(),
                "no export cable is rated for 132 kV");
    }

    /** 80 MW at 66 kV are 700 A, and ten turbines of 8 MW draw 1400 A at 33 kV. */
    @ParameterizedTest
    @CsvSource({"66, 66, 10", "66, 33, 5", "66, 72.5, 10", "72.5, 66, 10", "72.5, 33, 5", "33, 30, 9"})
    void aRatingInMegawattsShrinksWithTheVoltage(double rating, double grid, int capacity) {
        Cable cable = Cable.builder("Sea").maxPower(80e6).voltage(rating * 1e3).build();
        Problem problem = at(grid * 1e3, cable)
                .turbines(turbines(TurbineType.of("W", 8e6), points(1000, 0)))
                .build();
        assertEquals(capacity, CostModel.of(problem).capacity(Sizing.of(cable)));
    }

    @Test
    void soDoesThatOfAnExportCable() {
        Cable cable = Cable.builder("Sea").maxPower(4e6).voltage(132e3).build();
        assertEquals(1, CostModel.of(exporting(132e3, cable)).exportCables().size());
        assertEquals(List.of(), CostModel.of(exporting(66e3, cable)).exportCables());
    }
}

package org.windlass.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.windlass.core.Farms.HUNDRED_AMPERES;
import static org.windlass.core.Farms.SMALL;
import static org.windlass.core.Farms.assertMentions;
import static org.windlass.core.Farms.electrical;
import static org.windlass.core.Farms.tree;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossFactorTest {
    /** 100 A in 1 km of 0.2 ohm/km lose 6 kW, so 52.56 MWh in a year at rated power. Here a MWh costs 1. */
    private static final double AT_RATED_POWER = 52.56;

    private static Economics.Builder prices() {
        return Economics.builder().lifetime(1).energyPrice(1 / Units.JOULES_PER_MWH);
    }

    private static Problem farm(Economics.Builder economics) {
        return electrical(1000, 0).economics(economics.build()).build();
    }

    private static Evaluation year(Problem problem) {
        assertEquals(List.of(), Diagnosis.of(problem).faults());
        return Checker.of(problem).checkOverYear(tree(SMALL, 1));
    }

    @Test
    void itPricesTheLossesAndLeavesTheEnergyToTheLoadFactor() {
        Evaluation squared = year(farm(prices().loadFactor(0.5)));
        Evaluation stated = year(farm(prices().loadFactor(0.5).lossFactor(0.4)));

        assertEquals(0.25 * AT_RATED_POWER, squared.cost().activeLosses(), 1e-9);
        assertEquals(0.4 * AT_RATED_POWER, stated.cost().activeLosses(), 1e-9);
        assertEquals(
                1,
                stated.annual().orElseThrow().energy()
                        / squared.annual().orElseThrow().energy(),
                1e-12);
        assertEquals(
                1,
                stated.annualFlow().orElseThrow().annual().losses()
                        / stated.annual().orElseThrow().losses(),
                0.01);
    }

    @Test
    void aloneItPricesTheLossesAndClaimsNoEnergy() {
        Evaluation alone = year(farm(prices().lossFactor(0.4)));
        assertEquals(0.4 * AT_RATED_POWER, alone.cost().activeLosses(), 1e-9);
        assertEquals(Optional.empty(), alone.annual());
    }

    @Test
    void wakesLowerItByTheirSquare() {
        for (Economics.Builder economics :
                List.of(prices().lossFactor(0.4), prices().lossFactor(0.4).loadFactor(0.5))) {
            Problem problem = farm(economics).toBuilder()
                    .energy(Energy.builder().wakeLoss(0.1).build())
                    .build();
            assertEquals(0.81 * 0.4 * AT_RATED_POWER, year(problem).cost().activeLosses(), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.24, 1", "0.25, 0", "0.5, 0", "0.51, 1"})
    void itLiesBetweenTheSquareOfTheLoadFactorAndTheLoadFactor(double lossFactor, int errors) {
        assertEquals(
                errors,
                Diagnosis.of(farm(prices().loadFactor(0.5).lossFactor(lossFactor)))
                        .errors()
                        .size());
    }

    @Test
    void aClimateTakesItsPlace() {
        Problem problem = farm(prices().lossFactor(0.4)).toBuilder()
                .energy(Energy.builder()
                        .climate(new Climate.PowerSeries(
                                List.of(HUNDRED_AMPERES.power().orElseThrow()), false))
                        .build())
                .build();
        assertMentions(Diagnosis.of(problem).warnings().get(0).message(), "lossFactor is not used");
        assertEquals(
                AT_RATED_POWER, Checker.of(problem).check(tree(SMALL, 1)).cost().activeLosses(), 1e-9);
    }
}

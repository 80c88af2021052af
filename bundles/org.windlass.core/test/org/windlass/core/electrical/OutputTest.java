package org.windlass.core.electrical;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.core.Climate;
import org.windlass.core.Energy;
import org.windlass.core.Farms;
import org.windlass.core.PowerCurve;
import org.windlass.core.TurbineType;
import org.windlass.core.Units;

class OutputTest {

    /** Rises evenly from nothing at 0 m/s to 1 MW at 100 m/s, so that its moments are those of the wind. */
    private static final TurbineType RAMP = type(0, 0, 100, 1e6);

    private static TurbineType type(double... speedsAndPowers) {
        return Farms.curved(
                "T",
                1e6,
                new PowerCurve(Farms.points(speedsAndPowers).stream()
                        .map(point -> new PowerCurve.Entry(point.x(), point.y()))
                        .toList()));
    }

    private static Output output(TurbineType type, Energy.Builder energy) {
        return Output.of(Farms.electrical()
                        .turbines(Farms.turbines(type, Farms.points(1, 0, 2, 0)))
                        .energy(energy.build())
                        .build())
                .orElseThrow();
    }

    @Test
    void aRayleighWindHasItsKnownMoments() {
        Output output = output(RAMP, Energy.builder().climate(new Climate.Weibull(10, 2)));
        assertEquals(0.1 * Math.sqrt(Math.PI) / 2, output.mean(), 1e-9);
        assertEquals(0.01, output.meanSquare(), 1e-9);
        assertEquals(
                1, output.states().stream().mapToDouble(Output.State::share).sum(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 2, 2.4, 3.5})
    void aMeanSpeedGivesTheDistributionWithThatMean(double shape) {
        assertEquals(
                0.08,
                output(RAMP, Energy.builder().climate(Climate.Weibull.ofMean(8, shape)))
                        .mean(),
                1e-6);
    }

    @Test
    void aTurbineStandsStillBelowCutInAndAboveCutOut() {
        Output output = output(type(5, 1e6, 20, 1e6), Energy.builder().climate(new Climate.Weibull(10, 2)));
        assertEquals(Math.exp(-0.25) - Math.exp(-4), output.mean(), 1e-12);
    }

    @Test
    void lossesFollowTheMeanOfTheSquareNotTheSquareOfTheMean() {
        Output output = output(
                type(4, 0, 12, 1e6, 25, 1e6),
                Energy.builder().climate(new Climate.WindSeries(List.of(2.0, 8.0, 15.0, 26.0))));
        assertEquals(1.5 / 4, output.mean(), 1e-12);
        assertEquals(1.25 / 4, output.meanSquare(), 1e-12);
        assertEquals(2 * 8760 * 1.5 / 4, output.annualEnergy() / Units.JOULES_PER_MWH, 1e-9);
    }

    @Test
    void wakeAndAvailabilityLossesScaleTheOutput() {
        Output output = output(
                RAMP,
                Energy.builder()
                        .climate(new Climate.PowerSeries(List.of(2e6, 0.0), true))
                        .wakeLoss(0.1)
                        .availabilityLoss(0.05));
        assertEquals(0.855 / 2, output.mean(), 1e-12);
        assertEquals(0.855 * 0.855 / 2, output.meanSquare(), 1e-12);
    }
}

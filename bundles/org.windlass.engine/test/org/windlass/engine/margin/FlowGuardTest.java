package org.windlass.engine.margin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.windlass.core.Cable;
import org.windlass.core.Checker;
import org.windlass.core.Climate;
import org.windlass.core.Economics;
import org.windlass.core.Energy;
import org.windlass.core.Grid;
import org.windlass.core.Link;
import org.windlass.core.Network;
import org.windlass.core.Point;
import org.windlass.core.Problem;
import org.windlass.core.Rules;
import org.windlass.core.Sizing;
import org.windlass.engine.farms.Farms;
import org.windlass.engine.farms.Studies;
import org.windlass.engine.run.Run;
import org.windlass.engine.study.Progress;
import org.windlass.engine.study.Result;
import org.windlass.engine.study.Settings;
import org.windlass.engine.study.Status;

class FlowGuardTest {
    /** Two turbines draw 2 x 2 MW / (sqrt 3 x 20 kV x 0.9) = 128.3 A, which the cheap cable only just takes. */
    private static Problem farm(double capacitance) {
        Cable tight = cable("Tight", 10, 128.5).capacitance(capacitance).build();
        Cable ample = cable("Ample", 11, 200).capacitance(capacitance).build();
        return Farms.at(List.of(new Point(5000, 0), new Point(6000, 0)), List.of(new Point(0, 0)), 2).toBuilder()
                .cables(List.of(tight, ample))
                .grid(Grid.builder().voltage(20e3).powerFactor(0.9).build())
                .economics(Economics.DEFAULT)
                .build();
    }

    private static Cable.Builder cable(String name, double price, double ampacity) {
        return Cable.builder(name)
                .price(price)
                .ampacity(ampacity)
                .resistance(1e-5)
                .inductance(1e-7);
    }

    @Test
    void chargingCurrentThatOverloadsACableGetsALargerOneAndNoClaimOfOptimality() {
        // 6 km at 0.3 uF/km and 11.5 kV draw 6.5 A, of which sin(phi) = 0.44 adds to the current.
        Problem problem = farm(0.3e-9);

        Result result = Studies.run(problem, Settings.DEFAULTS);

        assertTrue(Checker.of(problem).check(result.network().orElseThrow()).valid());
        assertEquals(5000 * 11 + 1000 * 10, result.objective().orElseThrow(), 1e-6);
        assertEquals(6000 * 10, result.lowerBound().orElseThrow(), 1e-3);
        assertEquals(Status.FEASIBLE, result.status());
    }

    @Test
    void outputAboveRatedPowerThatOverloadsACableGetsALargerOne() {
        // 2.1 MW each is 134.7 A, and the cheap cable takes 128.5 A.
        Climate series = new Climate.PowerSeries(List.of(1e6, 2.1e6), false);
        Problem problem = farm(0).toBuilder()
                .cables(List.of(
                        cable("Tight", 10, 128.5).build(),
                        cable("Ample", 11, 200).build()))
                .energy(Energy.builder().climate(series).build())
                .build();

        Result result = Studies.run(problem, Settings.DEFAULTS);

        assertTrue(Checker.of(problem)
                .checkOverYear(result.network().orElseThrow())
                .valid());
        assertEquals(5000 * 11 + 1000 * 10, result.objective().orElseThrow(), 1e-6);
        assertEquals(Status.FEASIBLE, result.status());
    }

    @Test
    void aLayoutThatNoMarginMendsIsNotCalledOptimal() {
        Problem both = farm(0.3e-9);
        Problem problem = both.toBuilder()
                .cables(both.cables().subList(0, 1))
                .rules(Rules.builder().maxFeeders(1).build())
                .build();

        Result result = Studies.run(problem, Settings.DEFAULTS);

        assertEquals(Status.UNKNOWN, result.status());
        assertFalse(Checker.of(problem).check(result.network().orElseThrow()).valid());
    }

    @Test
    void cancellingKeepsTheLastLayoutThatPassedThePowerFlow() {
        Problem problem = farm(0.3e-9);
        Network sound = string(problem, 1);
        Network overloaded = string(problem, 0);
        AtomicBoolean cancelled = new AtomicBoolean();
        Progress progress = new Progress() {
            @Override
            public boolean cancelled() {
                return cancelled.get();
            }
        };

        Result result = FlowGuard.run(problem, Settings.DEFAULTS, progress, (farm, settings, watch) -> {
            Run run = new Run(farm, settings, purpose -> Studies.solver("highs"), watch);
            run.offer(sound);
            run.offer(overloaded);
            cancelled.set(true);
            return run.result();
        });

        assertEquals(Optional.of(sound), result.network());
        assertEquals(5000 * 11 + 1000 * 10, result.objective().orElseThrow(), 1e-6);
        assertEquals(Status.FEASIBLE, result.status());
        assertTrue(result.cutShort());
    }

    /** Both turbines on one feeder, of the given cable. */
    private static Network string(Problem problem, int feederCable) {
        return Network.of(List.of(
                new Link(0, 2, new Sizing(problem.cables().get(feederCable), 1), List.of(), false),
                new Link(1, 0, new Sizing(problem.cables().get(0), 1), List.of(), false)));
    }

    @Test
    void harmlessChargingCurrentLeavesTheOptimum() {
        Studies.assertProves(6000 * 10, Studies.run(farm(0.001e-9), Settings.DEFAULTS));
    }
}

package org.windlass.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.core.Climate;
import org.windlass.core.Conductor;
import org.windlass.core.Pair;
import org.windlass.core.Problem;
import org.windlass.core.Topology;
import org.windlass.dsl.DesignLoader;
import org.windlass.model.SweepInput;
import org.windlass.model.WindlassPackage.Literals;

class MappedFarmTest {
    private static Problem everything() {
        var farm =
                new DesignLoader().load(Designs.EVERYTHING).design().getFarms().get(0);
        return MappedFarm.of(farm).problem().orElseThrow();
    }

    @Test
    void fillsInTheDefaults() {
        Problem problem = Designs.farm(Designs.SMALL).problem().orElseThrow();
        assertEquals(50, problem.grid().frequency());
        assertEquals(1, problem.grid().powerFactor());
        assertEquals(Topology.BRANCHED, problem.rules().topology());
        assertFalse(problem.rules().crossingsAllowed());
        assertEquals(List.of("T1", "T2", "S"), List.of(problem.nameOf(0), problem.nameOf(1), problem.nameOf(2)));
    }

    @Test
    void convertsCablesAndPricesToSiUnits() {
        Problem problem = everything();
        var cable = problem.cables().get(0);
        assertEquals(240e-6, cable.section().orElseThrow(), 1e-15);
        assertEquals(0.098e-3, cable.resistance().orElseThrow(), 1e-15);
        assertEquals(0.38e-6, cable.inductance().orElseThrow(), 1e-18);
        assertEquals(0.22e-9, cable.capacitance().orElseThrow(), 1e-20);
        assertEquals(Conductor.COPPER, cable.conductor());
        assertEquals(3 * 130, problem.cables().get(1).price(), 1e-9);
        assertEquals(25, problem.economics().lifetime().orElseThrow(), 1e-12);
        assertEquals(60 / 3.6e9, problem.economics().energyPrice(), 1e-20);
        assertEquals(30 / 3.6e9, problem.economics().reactivePrice(), 1e-20);
        assertEquals(0.05, problem.economics().discountRate(), 1e-15);
        assertEquals(0.02, problem.economics().escalation(), 1e-15);
        assertEquals(150_000, problem.economics().bayPrice());
        assertEquals(20_000, problem.economics().junctionPrice());
    }

    @Test
    void putsEachRuleAndSettingInItsOwnPlace() {
        Problem problem = everything();
        assertEquals(10, problem.rules().maxFeeders().orElseThrow());
        assertEquals(12, problem.rules().maxTotalFeeders().orElseThrow());
        assertEquals(List.of(new Pair(0, 1)), problem.rules().required());
        assertEquals(List.of(new Pair(0, 4)), problem.rules().forbidden());
        assertEquals(new Pair(3, 4), problem.rules().built().get(0).ends());
        assertEquals(30.48, problem.site().obstacles().get(0).clearance(), 1e-12);
        assertEquals(25, problem.installation().soilTemperature().orElseThrow());
        assertEquals(90, problem.installation().operatingTemperature().orElseThrow());
        assertEquals(0.08, problem.energy().wakeLoss(), 1e-15);
        assertEquals(0.03, problem.energy().availabilityLoss(), 1e-15);
        assertEquals(new Climate.Weibull(10, 2.1), problem.energy().climate().orElseThrow());
    }

    @Test
    void pricesWhatHasNoPriceByTheFarmsModels() {
        Problem problem = everything();
        double lundberg = 0.11 * (688 + 625 * Math.exp(2.05 * Math.sqrt(3) * 66e3 * 300 / 1e8));
        assertEquals(lundberg, problem.cables().get(2).price(), 1e-9);
        assertEquals(12e6, problem.substations().get(0).price().orElseThrow().at(75e6));
        // Wang et al. price 75 MVA at 1.009 MUSD.
        assertEquals(
                0.92 * 1.009e6,
                problem.substations().get(1).price().orElseThrow().at(75e6),
                1e3);
    }

    @Test
    void aSweptVoltageChangesLundbergsPrice() {
        String text = Designs.SMALL
                .replace("price 50 EUR/m", "")
                .replace("20 kV", "66 kV")
                .replace("lifetime", "cablePrices lundberg { conversion 0.1 EUR } lifetime");
        var farm = Designs.parse(text).getFarms().get(0);
        Problem problem = MappedFarm.of(farm, new Variation(SweepInput.VOLTAGE, 33, "kV"))
                .problem()
                .orElseThrow();
        double price = 0.1 * (411 + 596 * Math.exp(4.1 * Math.sqrt(3) * 33e3 * 300 / 1e8));
        assertEquals(price, problem.cables().get(1).price(), 1e-9);
    }

    @Test
    void measuresAlongTheEllipsoidInEitherOrderOfCoordinates() {
        Problem problem = Designs.farm("""
                catalog C { cable K { capacity 2 turbines  price 1 EUR/m } }
                farm F { cables C  substation S at (0 N, 10 W)  turbines { T at (9.99 W, 0 N) } }
                """).problem().orElseThrow();
        double alongEquator = 6_378_137 * Math.toRadians(0.01);
        assertEquals(alongEquator, problem.frame().distance(problem.position(0), problem.position(1)), 1e-6);
    }

    @Test
    void putsAnImpossibleFeederLimitOnItsSetting() {
        MappedFarm farm =
                Designs.farm(Designs.with("constraints { maxFeeders 1 }").replace("300 A", "100 A"));
        Issue issue = farm.issues().get(0);
        assertEquals(Issue.Kind.INFEASIBLE, issue.kind());
        assertSame(farm.farm().getConstraints(), issue.element());
        assertSame(Literals.CONSTRAINTS__MAX_FEEDERS, issue.feature());
        assertTrue(farm.isSound());
    }

    @Test
    void putsATurbineInAnObstacleOnTheTurbine() {
        MappedFarm farm = Designs.farm(Designs.SMALL.replace("(600, 800)", "(50, 950)"));
        assertSame(farm.node(1), farm.issues().get(0).element());
        assertFalse(farm.isSound());
    }

    @Test
    void saysThatABuiltLinkIsNotKeptOpen() {
        MappedFarm farm = Designs.farm(Designs.with("built { T1 -> S : Thick open }"));
        assertSame(Literals.LINK__OPEN, farm.issues().get(0).feature());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            price 50 EUR/m | ''                                                       | Thick has no price
            cables C       | cables C wind { series "none.csv" }                      | none.csv: the file does not exist
            cables C       | cables C wind { scale 9 m/s meanSpeed 8 m/s }            | Keep one
            cables C       | cables C coordinates epsg 1                              | EPSG:1 is not supported
            S at (0, 0)    | S at (0, 0) { searchArea [(0, 0), (9, 9), (9, 0), (0, 9)] } | crosses itself
            S at (0, 0)    | S at (0, 0) { candidates [(9, 9)] } built { T1 -> S : Thin } | cannot move
            20 kV          | 20 m                                                     | voltage
            """)
    void saysWhyThereIsNoProblem(String old, String replacement, String reason) {
        MappedFarm farm = Designs.farm(Designs.SMALL.replace(old, replacement));
        assertTrue(farm.problem().isEmpty());
        assertTrue(farm.issues().get(0).message().contains(reason), farm.issues()::toString);
    }
}

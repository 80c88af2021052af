package org.windlass.core.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.windlass.core.Farms.HUNDRED_AMPERES;
import static org.windlass.core.Farms.LARGE;
import static org.windlass.core.Farms.PLAIN;
import static org.windlass.core.Farms.SMALL;
import static org.windlass.core.Farms.assertMentions;
import static org.windlass.core.Farms.electrical;
import static org.windlass.core.Farms.open;
import static org.windlass.core.Farms.plain;
import static org.windlass.core.Farms.plus;
import static org.windlass.core.Farms.points;
import static org.windlass.core.Farms.substations;
import static org.windlass.core.Farms.tree;
import static org.windlass.core.Farms.turbines;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.windlass.core.Cable;
import org.windlass.core.Checker;
import org.windlass.core.Climate;
import org.windlass.core.Economics;
import org.windlass.core.Energy;
import org.windlass.core.Evaluation.LinkResult;
import org.windlass.core.Farms;
import org.windlass.core.Finding;
import org.windlass.core.Finding.Code;
import org.windlass.core.GridConnection;
import org.windlass.core.Installation;
import org.windlass.core.Link;
import org.windlass.core.Network;
import org.windlass.core.Pair;
import org.windlass.core.Point;
import org.windlass.core.PowerCurve;
import org.windlass.core.Problem;
import org.windlass.core.Remedy;
import org.windlass.core.Rules;
import org.windlass.core.Sizing;
import org.windlass.core.Topology;
import org.windlass.core.TurbineType;
import org.windlass.core.electrical.Output;
import org.windlass.core.text.Words;

class ElectricalFindingsTest {
    private static final Rules RINGS =
            Rules.builder().topology(Topology.RING).crossingsAllowed(true).build();

    private static List<Finding> of(Code code, Problem.Builder problem, Network network) {
        return Checker.of(problem.build()).review(network).stream()
                .filter(finding -> finding.code() == code)
                .toList();
    }

    private static Finding only(Problem.Builder problem) {
        List<Finding> findings = Checker.of(problem.build()).review();
        assertEquals(1, findings.size(), findings::toString);
        return findings.get(0);
    }

    private static void assertSound(Problem.Builder problem) {
        assertEquals(List.of(), Checker.of(problem.build()).review());
    }

    @Test
    void aRingIsRaisedIfClosingItOverloadsACable() {
        Problem.Builder farm = electrical(900, 0, 900, 900, 0, 900, -500, 1500).rules(RINGS);
        assertEquals(List.of(), of(Code.RING_OVERLOAD, farm, plus(tree(LARGE, 4, 0, 4, 2), open(1, 3, SMALL))));
        Finding finding = of(Code.RING_OVERLOAD, farm, plus(tree(SMALL, 4, 0, 4, 2), open(1, 3, SMALL)))
                .get(0);
        assertMentions(finding.message(), "4 turbines (400 A)", "133 %", "ringSizing whole");
    }

    /** Cuts each closed link in turn, closes the ring, and lets the checker load what is left. */
    @ParameterizedTest
    @MethodSource("org.windlass.core.Farms#seeds")
    void theWorstFaultIsTheWorstOfAll(int seed) {
        Random random = Farms.random(seed);
        int count = random.nextInt(2, 8);
        Problem.Builder farm = electrical()
                .turbines(turbines(HUNDRED_AMPERES, Farms.scatter(random, count, 5000)))
                .substations(substations(points(0, 0, 9000, 0)))
                .rules(RINGS);
        int farEnd = count + random.nextInt(2);
        List<Cable> cables = random.ints(count + 1, 0, 2)
                .mapToObj(List.of(SMALL, LARGE)::get)
                .toList();
        int tie = random.nextInt(count + 1);
        double worst = IntStream.rangeClosed(0, count)
                .filter(fault -> fault != tie)
                .mapToObj(fault -> Checker.of(farm.build()).checkRules(ring(cables, farEnd, fault)))
                .flatMap(closed -> closed.links().stream())
                .mapToDouble(LinkResult::loading)
                .max()
                .orElseThrow();

        List<Finding> findings = of(Code.RING_OVERLOAD, farm, ring(cables, farEnd, tie));

        assertEquals(worst > 1 + 1e-9 ? 1 : 0, findings.size());
        findings.forEach(finding -> assertMentions(finding.message(), Words.format("is %.0f %%", 100 * worst)));
    }

    /** From the first substation through all turbines in order to another or the same, with one link open. */
    private static Network ring(List<Cable> cables, int farEnd, int gap) {
        int count = cables.size() - 1;
        return Network.of(IntStream.rangeClosed(0, count)
                .mapToObj(i -> {
                    int before = i == 0 ? count : i - 1;
                    int after = i == count ? farEnd : i;
                    return new Link(
                            i < gap ? after : before,
                            i < gap ? before : after,
                            Sizing.of(cables.get(i)),
                            List.of(),
                            i == gap);
                })
                .toList());
    }

    @Test
    void squaredLoadFactorsAreRaisedWhereLossesHaveAPrice() {
        Economics.Builder economics = Economics.builder().lifetime(20).loadFactor(0.5);
        assertSound(electrical(900, 0).economics(economics.build()));
        assertEquals(
                Code.LOSSES_UNDERSTATED,
                only(electrical(900, 0).economics(economics.energyPrice(2e-8).build()))
                        .code());
        assertSound(electrical(900, 0).economics(economics.loadFactor(1).build()));
        assertSound(electrical(900, 0)
                .economics(economics.loadFactor(0.5).lossFactor(0.25).build()));
    }

    @ParameterizedTest
    @CsvSource({"6.5", "7.5", "8.5", "10"})
    void theSuggestedLossFactorIsWithinATenthOfThatOfARayleighWind(double meanSpeed) {
        PowerCurve curve = new PowerCurve(points(3, 0, 5, 0.4e6, 7, 1.25e6, 9, 2.65e6, 11.4, 5e6, 25, 5e6).stream()
                .map(point -> new PowerCurve.Entry(point.x(), point.y()))
                .toList());
        Output wind = Output.of(electrical()
                        .turbines(turbines(Farms.curved("W", 5e6, curve), points(900, 0)))
                        .energy(Energy.builder()
                                .climate(Climate.Weibull.ofMean(meanSpeed, 2))
                                .build())
                        .build())
                .orElseThrow();
        Finding finding = only(electrical(900, 0)
                .economics(Economics.builder()
                        .energyPrice(2e-8)
                        .loadFactor(wind.mean())
                        .build()));
        assertEquals(
                1,
                Double.parseDouble(((Remedy.State) finding.remedy().orElseThrow()).value()) / wind.meanSquare(),
                0.1);
    }

    @Test
    void parallelCircuitsAreRaisedUntilAnyGroupingFactorIsStated() {
        Network doubled = Network.of(List.of(Link.of(0, 1, new Sizing(SMALL, 2))));
        Installation.Builder laying = Installation.builder().maxCircuits(2);
        assertEquals(
                List.of(),
                of(Code.UNGROUPED_CIRCUITS, electrical(900, 0).installation(laying.build()), tree(SMALL, 1)));
        assertMentions(
                of(Code.UNGROUPED_CIRCUITS, electrical(900, 0).installation(laying.build()), doubled)
                        .get(0)
                        .message(),
                "17 %",
                "20 %");
        assertEquals(
                List.of(),
                of(
                        Code.UNGROUPED_CIRCUITS,
                        electrical(900, 0).installation(laying.groupingFactor(1).build()),
                        doubled));
    }

    @Test
    void soAreThoseOfAnExportCable() {
        Cable thin = Cable.builder("Thin").ampacity(60).build();
        Problem.Builder farm = electrical(900, 0)
                .gridConnection(GridConnection.builder("G", new Point(-900, 0), 20e3, List.of(thin))
                        .maxCircuits(2)
                        .build());
        assertMentions(
                of(Code.UNGROUPED_CIRCUITS, farm, tree(SMALL, 1)).get(0).message(),
                "S0 -> G has 2 x Thin",
                "83 %",
                "98 %");
    }

    @Test
    void onlyANetGainIsUprating() {
        Installation.Builder laying = Installation.builder().soilTemperature(25).depth(1);
        assertSound(electrical(900, 0).installation(laying.build()));
        Finding finding = only(
                electrical(900, 0).installation(laying.thermalResistivity(0.85).build()));
        assertMentions(finding.message(), "105.8 %", "Remove soilResistivity and depth");
    }

    @Test
    void anUnusedSubstationIsRaisedOnlyOnceAllTurbinesAreConnected() {
        Problem.Builder farm = plain(500, 0, 2500, 500).substations(substations(points(0, 0, 3000, 0)));
        assertEquals(List.of(), of(Code.UNUSED_SUBSTATION, farm, tree(PLAIN, 2, 3)));
        assertEquals(List.of(), of(Code.UNUSED_SUBSTATION, farm, tree(PLAIN, 2)));
        Finding finding = of(Code.UNUSED_SUBSTATION, farm, tree(PLAIN, 2, 0)).get(0);
        assertEquals(List.of("S1"), finding.subjects());
        assertEquals(Optional.of(new Remedy.Require(new Pair(1, 3))), finding.remedy());
    }

    private static Problem.Builder exporting(double metres, Cable.Builder cable) {
        return electrical(900, 0)
                .gridConnection(GridConnection.builder(
                                "G",
                                new Point(-metres, 0),
                                220e3,
                                List.of(cable.ampacity(825).build()))
                        .build());
    }

    /** 220 kV / sqrt(3) * 2 pi 50 Hz * 0.19 uF/km is 7.58 A/km, and a fifth of 825 A is 165 A. */
    @Test
    void chargingIsRaisedAboveAFifthOfTheRating() {
        assertSound(exporting(21_000, Cable.builder("E").capacitance(0.19e-9)));
        assertMentions(
                only(exporting(23_000, Cable.builder("E").capacitance(0.19e-9))).message(), "174 A", "21 %");
        assertSound(exporting(40_000, Cable.builder("E")));
        assertMentions(only(exporting(120_000, Cable.builder("E"))).message(), "479 A", "states no capacitance");
    }

    private static Problem.Builder with(Cable.Builder cable) {
        return electrical(900, 0).cables(List.of(cable.build()));
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                Arguments.of(electrical(0.9, 0, 1.8, 0, 2.7, 0), "0.9 m apart, and 3 turbines"),
                Arguments.of(with(SMALL.toBuilder().capacitance(280e-9)), "280 uF/km"),
                Arguments.of(with(SMALL.toBuilder().section(240e-6).ampacity(22e3)), "22000 A on 240 mm2"),
                Arguments.of(with(SMALL.toBuilder().section(240e-6).resistance(1.25e-3)), "1.25 ohm/km on 240 mm2"),
                Arguments.of(with(SMALL.toBuilder().resistance(0.2)), "200 ohm/km"),
                Arguments.of(with(SMALL.toBuilder().section(240e-4)), "24000 mm2"),
                Arguments.of(with(SMALL.toBuilder().inductance(0.4e-3)), "400 mH/km"),
                Arguments.of(with(SMALL.toBuilder().maxPower(80e9)), "80000 MW"),
                Arguments.of(with(SMALL.toBuilder().price(0.287)), "0.287 EUR/m"),
                Arguments.of(exporting(1000, Cable.builder("E").inductance(0.4e-9)), "inductance of E"),
                Arguments.of(electrical().turbines(turbines(TurbineType.of("W", 8e3), points(900, 0))), "0.008 MW"),
                Arguments.of(
                        electrical(900, 0)
                                .economics(
                                        Economics.builder().loadFactor(0.0045).build()),
                        "137 MWh in a year"),
                Arguments.of(
                        electrical(900, 0)
                                .economics(
                                        Economics.builder().lossFactor(0.0033).build()),
                        "lossFactor is 0.0033"),
                Arguments.of(
                        electrical(900, 0)
                                .economics(Economics.builder()
                                        .energyPrice(70 / 3.6e6)
                                        .build()),
                        "70000 EUR/MWh"),
                Arguments.of(
                        electrical(900, 0)
                                .economics(Economics.builder().trenching(0.15).build()),
                        "0.15 EUR/m"),
                Arguments.of(
                        electrical(900, 0)
                                .installation(
                                        Installation.builder().endLength(30e3).build()),
                        "30000 m"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aWrongUnitGivesOneFindingWithItsFigure(Problem.Builder problem, String figure) {
        Finding finding = only(problem);
        assertEquals(Code.IMPLAUSIBLE, finding.code());
        assertMentions(finding.message(), figure);
    }

    @Test
    void pricesInOtherCurrenciesAreNotJudged() {
        assertSound(with(SMALL.toBuilder().price(5e6))
                .economics(Economics.builder().currency("IDR").trenching(2e6).build()));
    }

    @Test
    void anAcceptanceCoversItsCodeAlone() {
        Problem problem = electrical(5, 0, 10, 0)
                .installation(Installation.builder().depth(1).build())
                .accepted(Map.of(Code.UPRATED, "Rated at 1.3 m"))
                .build();
        assertEquals(
                List.of(Optional.of("Rated at 1.3 m"), Optional.empty()),
                Checker.of(problem).review().stream().map(Finding::accepted).toList());
    }
}

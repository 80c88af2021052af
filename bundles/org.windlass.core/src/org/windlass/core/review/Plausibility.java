package org.windlass.core.review;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.windlass.core.Cable;
import org.windlass.core.CostModel;
import org.windlass.core.Economics;
import org.windlass.core.Finding.Code;
import org.windlass.core.Problem;
import org.windlass.core.Subject;
import org.windlass.core.Subject.Part;
import org.windlass.core.Turbine;
import org.windlass.core.TurbineType;
import org.windlass.core.Units;
import org.windlass.core.electrical.Output;
import org.windlass.core.text.Words;

/**
 * Raises values that suggest a wrong unit. Each range is several times wider than real equipment needs, and narrow enough
 * to catch a slip by a factor of a thousand.
 */
final class Plausibility implements Reviewer {

    /**
     * The values that a setting has in practice, in the unit that it is usually written in.
     *
     * @param size of that unit, in SI
     */
    private record Usual(String keyword, double least, double most, String unit, double size) {}

    private static final Usual SECTION = new Usual("section", 4, 5000, "mm2", 1e-6);
    private static final Usual RESISTANCE = new Usual("resistance", 0.003, 10, "ohm/km", 1e-3);
    private static final Usual INDUCTANCE = new Usual("inductance", 0.01, 5, "mH/km", 1e-6);
    private static final Usual CAPACITANCE = new Usual("capacitance", 0.003, 3, "uF/km", 1e-9);
    private static final Usual AMPACITY = new Usual("ampacity", 10, 6000, "A", 1);
    private static final Usual CAPACITY = new Usual("capacity", 0.3, 5000, "MW", 1e6);
    private static final Usual POWER = new Usual("power", 0.03, 50, "MW", 1e6);
    private static final Usual END_LENGTH = new Usual("endLength", 0, 1000, "m", 1);

    /** In A/m2: three times what the thinnest cables of a farm carry. */
    private static final double HIGHEST_CURRENT_DENSITY = 20e6;

    /** In ohm m: a third of copper's, and ten times aluminium's. */
    private static final double LEAST_RESISTIVITY = 0.6e-8;

    private static final double MOST_RESISTIVITY = 28e-8;

    /** A farm with less mean output than this share of its rated power delivers next to nothing. */
    private static final double LEAST_OUTPUT = 0.05;

    /** Prices are judged only in these, which are all worth about the same. */
    private static final Set<String> KNOWN_CURRENCIES = Set.of("EUR", "USD", "GBP", "CHF", "CAD", "AUD", "NZD");

    @Override
    public void reviewInputs(Problem problem, CostModel model, Findings findings) {
        reviewCables(problem, problem.cables(), Part.CABLE, List.of(), findings);
        problem.gridConnection()
                .ifPresent(connection ->
                        reviewCables(problem, connection.cables(), Part.EXPORT_CABLE, problem.cables(), findings));
        List<TurbineType> types = problem.turbines().stream().map(Turbine::type).toList();
        for (TurbineType type : problem.turbineTypes()) {
            new Owner(Part.TURBINE_TYPE.at(types.indexOf(type)), Optional.of(type.name()), findings)
                    .review(POWER, type.power());
        }
        new Owner(Part.INSTALLATION.whole(), Optional.empty(), findings)
                .review(END_LENGTH, OptionalDouble.of(problem.installation().endLength()));
        Economics economics = problem.economics();
        if (KNOWN_CURRENCIES.contains(economics.currency())) {
            Owner prices = new Owner(Part.ECONOMICS.whole(), Optional.empty(), findings);
            prices.review(perMetre("trenching", economics), OptionalDouble.of(economics.trenching()));
            prices.review(
                    new Usual("energyPrice", 0.5, 5000, economics.currency() + "/MWh", 1 / Units.JOULES_PER_MWH),
                    OptionalDouble.of(economics.energyPrice()));
        }
        reviewOutput(problem, model, findings);
    }

    private static Usual perMetre(String keyword, Economics economics) {
        return new Usual(keyword, 0.9, 15_000, economics.currency() + "/m", 1);
    }

    private static void reviewCables(
            Problem problem, List<Cable> cables, Part part, List<Cable> seen, Findings findings) {
        for (int i = 0; i < cables.size(); i++) {
            Cable cable = cables.get(i);
            if (seen.contains(cable)) {
                continue;
            }
            Owner owner = new Owner(part.at(i), Optional.of(cable.name()), findings);
            boolean sized =
                    owner.review(SECTION, cable.section()) && cable.section().isPresent();
            double section = cable.section().orElse(0);
            owner.review(
                    sized
                            ? forSection(RESISTANCE, LEAST_RESISTIVITY / section, MOST_RESISTIVITY / section)
                            : RESISTANCE,
                    cable.resistance(),
                    sized ? section : 0);
            owner.review(
                    sized ? forSection(AMPACITY, 0, HIGHEST_CURRENT_DENSITY * section) : AMPACITY,
                    cable.ampacity(),
                    sized ? section : 0);
            owner.review(INDUCTANCE, cable.inductance());
            owner.review(CAPACITANCE, cable.capacitance());
            owner.review(CAPACITY, cable.maxPower());
            if (KNOWN_CURRENCIES.contains(problem.economics().currency())) {
                owner.review(perMetre("price", problem.economics()), OptionalDouble.of(cable.price()));
            }
        }
    }

    /** A range narrowed to limits in SI. */
    private static Usual forSection(Usual usual, double least, double most) {
        return new Usual(
                usual.keyword(),
                Math.max(usual.least(), least / usual.size()),
                Math.min(usual.most(), most / usual.size()),
                usual.unit(),
                usual.size());
    }

    private static void reviewOutput(Problem problem, CostModel model, Findings findings) {
        boolean climate = problem.energy().climate().isPresent();
        Optional<Output> output = model.output();
        if (output.isPresent() && output.get().mean() < LEAST_OUTPUT) {
            findings.raise(Code.IMPLAUSIBLE)
                    .about(climate ? "wind" : "loadFactor")
                    .from(climate ? Part.WIND.whole() : Part.ECONOMICS.setting("loadFactor"))
                    .saying(
                            "the turbines deliver %,.0f MWh in a year, which is %.1f %% of what their rated power would. Check the units of %s.",
                            output.get().annualEnergy() / Units.JOULES_PER_MWH,
                            100 * output.get().mean(),
                            climate ? "the wind and the power curves" : "loadFactor");
        } else if (output.isEmpty() && !climate) {
            new Owner(Part.ECONOMICS.whole(), Optional.empty(), findings)
                    .review(
                            new Usual("lossFactor", 0.01, 1, "", 1),
                            problem.economics().lossFactor());
        }
    }

    /** A cable, turbine type or block whose settings are being reviewed. */
    private record Owner(Subject subject, Optional<String> name, Findings findings) {

        boolean review(Usual usual, OptionalDouble stated) {
            return review(usual, stated, 0);
        }

        /**
         * Returns whether the value is plausible. Zero is, since it is the same in every unit.
         *
         * @param section for which the range holds, or 0
         */
        boolean review(Usual usual, OptionalDouble stated, double section) {
            double value = stated.orElse(0) / usual.size();
            if (value == 0 || value >= usual.least() && value <= usual.most()) {
                return true;
            }
            boolean high = value > usual.most();
            findings.raise(Code.IMPLAUSIBLE)
                    .about(name.orElse(usual.keyword()))
                    .from(subject.within(usual.keyword()))
                    .saying(
                            "%s is %s%s, but a real one is %s %s. Check the unit of '%s'.",
                            name.map(owner -> "the " + usual.keyword() + " of " + owner)
                                    .orElse(usual.keyword()),
                            (Words.number(value) + " " + usual.unit()).strip(),
                            section > 0 ? " on " + Words.number(section * 1e6) + " mm2" : "",
                            high ? "below" : "above",
                            (Words.number(high ? usual.most() : usual.least()) + " " + usual.unit()).strip(),
                            usual.keyword());
            return false;
        }
    }
}

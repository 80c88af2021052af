package org.windlass.core.diagnosis;

import java.util.List;
import java.util.Optional;
import org.windlass.core.Climate;
import org.windlass.core.Economics;
import org.windlass.core.PowerCurve;
import org.windlass.core.Problem;
import org.windlass.core.Subject;
import org.windlass.core.Subject.Part;
import org.windlass.core.Turbine;
import org.windlass.core.TurbineType;
import org.windlass.core.electrical.Output;
import org.windlass.core.text.Words;

/** Power curves are in order and fit their turbines, and a climate has what it needs. */
final class EnergyData implements Examiner {

    private static final double FASTEST_CUT_OUT = 100;
    private static final double ROUNDING = 1e-9;

    @Override
    public void examine(Problem problem, Examination found) {
        Optional<Climate> climate = problem.energy().climate();
        boolean needsCurves = climate.isPresent() && !(climate.get() instanceof Climate.PowerSeries);
        List<TurbineType> typeOfTurbine =
                problem.turbines().stream().map(Turbine::type).toList();
        for (TurbineType type : problem.turbineTypes()) {
            Subject subject = Part.TURBINE_TYPE.at(typeOfTurbine.indexOf(type));
            if (type.powerCurve().isPresent()) {
                examineCurve(type, subject.within("powerCurve"), found);
            } else if (needsCurves && type.power().isPresent()) {
                found.error(
                        subject,
                        "%s has no powerCurve, which a climate of wind speeds needs. Add one, or give a loadFactor in place of the wind.",
                        type.name());
            }
        }
        if (climate.isEmpty()) {
            examineFactors(problem.economics(), found);
            return;
        }
        ElectricalData.missingPower(problem)
                .forEach(missing -> found.error(
                        Part.WIND.whole(), "a wind climate needs %s. Add it, or remove the wind.", missing));
        if (climate.get() instanceof Climate.Weibull wind && !(wind.scale() > 0 && wind.shape() > 0)) {
            found.error(
                    Part.WIND.whole(),
                    "a Weibull distribution needs a speed and a shape above zero. Usual values are 10 m/s and 2.");
        }
        if (problem.economics().loadFactor().isPresent()) {
            found.warning(
                    Part.ECONOMICS.setting("loadFactor"),
                    "loadFactor is not used, because the wind climate gives the output. Remove one of them.");
        }
        if (problem.economics().lossFactor().isPresent()) {
            found.warning(
                    Part.ECONOMICS.setting("lossFactor"),
                    "lossFactor is not used, because the wind climate gives the output. Remove one of them.");
        }
    }

    /** An output between nothing and rated power has a mean square between the square of its mean and the mean itself. */
    private static void examineFactors(Economics economics, Examination found) {
        if (economics.loadFactor().isEmpty() || economics.lossFactor().isEmpty()) {
            return;
        }
        double mean = economics.loadFactor().getAsDouble();
        double meanSquare = economics.lossFactor().getAsDouble();
        if (meanSquare < mean * mean - ROUNDING || meanSquare > mean + ROUNDING) {
            found.error(
                    Part.ECONOMICS.setting("lossFactor"),
                    "no output has a loadFactor of %1$s and a lossFactor of %2$s. With that loadFactor, give a lossFactor from %3$s to %1$s.",
                    Words.number(mean),
                    Words.number(meanSquare),
                    Words.number(mean * mean));
        }
    }

    private static void examineCurve(TurbineType type, Subject subject, Examination found) {
        List<PowerCurve.Entry> entries = type.powerCurve().orElseThrow().entries();
        if (entries.size() < 2) {
            found.error(
                    subject,
                    "the power curve of %s needs at least two points. Give it from cut-in to cut-out speed.",
                    type.name());
            return;
        }
        for (int i = 0; i < entries.size(); i++) {
            PowerCurve.Entry entry = entries.get(i);
            if (i > 0 && entry.speed() <= entries.get(i - 1).speed()) {
                found.error(
                        subject,
                        "the power curve of %s is not sorted: point %d, at %s m/s, follows one at %s m/s. List the points by rising wind speed, each speed once.",
                        type.name(),
                        i + 1,
                        Words.number(entry.speed()),
                        Words.number(entries.get(i - 1).speed()));
                return;
            }
            if (!(entry.speed() >= 0 && entry.speed() <= FASTEST_CUT_OUT && entry.power() >= 0)) {
                found.error(
                        subject,
                        "point %d of the power curve of %s is impossible: %s at %s m/s. Check its signs and units.",
                        i + 1,
                        type.name(),
                        Words.megawatts(entry.power()),
                        Words.number(entry.speed()));
                return;
            }
        }
        double peak =
                entries.stream().mapToDouble(PowerCurve.Entry::power).max().orElseThrow();
        if (type.power().isPresent() && !Output.plausiblePeak(peak, type.power().getAsDouble())) {
            found.error(
                    subject,
                    "the power curve of %s peaks at %s, but its rated power is %s. Check the units of both.",
                    type.name(),
                    Words.megawatts(peak),
                    Words.megawatts(type.power().getAsDouble()));
        }
    }
}

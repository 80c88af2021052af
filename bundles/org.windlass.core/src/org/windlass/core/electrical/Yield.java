package org.windlass.core.electrical;

import java.util.OptionalDouble;
import org.windlass.core.Economics;
import org.windlass.core.Finance;

/**
 * A year's energy balance, in joules.
 *
 * @param energy that the turbines deliver, after wake and availability losses
 * @param losses in the collector cables
 * @param reactiveLosses in their inductance, in var-seconds
 * @param levelisedCost the investment per joule that reaches the substations, where a lifetime is given
 */
public record Yield(double energy, double losses, double reactiveLosses, OptionalDouble levelisedCost) {

    public static Yield of(
            double energy, double losses, double reactiveLosses, double investment, Economics economics) {
        OptionalDouble lifetime = economics.lifetime();
        OptionalDouble levelised = lifetime.isPresent() && energy > losses
                ? OptionalDouble.of(Finance.levelisedCost(
                        investment, energy - losses, lifetime.getAsDouble(), economics.discountRate()))
                : OptionalDouble.empty();
        return new Yield(energy, losses, reactiveLosses, levelised);
    }
}

package org.windlass.core;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A model of turbine.
 *
 * @param power rated, in W; may be absent where cables are rated in turbines
 */
public record TurbineType(String name, OptionalDouble power, Optional<PowerCurve> powerCurve) {

    /** The type of turbines that were given none. */
    public static final TurbineType UNSPECIFIED = new TurbineType("turbine", OptionalDouble.empty(), Optional.empty());

    public static TurbineType of(String name, double power) {
        return new TurbineType(name, OptionalDouble.of(power), Optional.empty());
    }
}

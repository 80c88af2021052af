package org.windlass.core;

import java.util.OptionalDouble;

/**
 * The collector system's operating point.
 *
 * @param voltage between lines, in V
 * @param frequency in Hz
 * @param powerFactor of the turbines, which deliver reactive power where it is below 1
 */
public record Grid(OptionalDouble voltage, double frequency, double powerFactor) {

    /** What holds where nothing is stated. */
    public static final Grid DEFAULT = builder().build();

    public static Builder builder() {
        return new Builder();
    }

    /** The sine of the phase angle. */
    public double reactiveFactor() {
        return Math.sqrt(Math.max(0, 1 - powerFactor * powerFactor));
    }

    /** Starts from the defaults. */
    public static final class Builder {
        private OptionalDouble voltage = OptionalDouble.empty();
        private double frequency = 50;
        private double powerFactor = 1;

        private Builder() {}

        public Builder voltage(double value) {
            voltage = OptionalDouble.of(value);
            return this;
        }

        public Builder frequency(double value) {
            frequency = value;
            return this;
        }

        public Builder powerFactor(double value) {
            powerFactor = value;
            return this;
        }

        public Grid build() {
            return new Grid(voltage, frequency, powerFactor);
        }
    }
}

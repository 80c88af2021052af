package org.windlass.core;

import java.util.OptionalDouble;

/**
 * How cables are laid.
 *
 * @param soilTemperature in degrees Celsius
 * @param thermalResistivity of the soil in K m/W
 * @param depth in metres
 * @param operatingTemperature of the conductors in degrees Celsius
 * @param maxCircuits the most parallel circuits in one trench
 * @param groupingFactor on the capacity of each circuit where there are several
 * @param slack extra cable as a share of the route's length
 * @param endLength extra cable at each end of a link, in metres
 * @param groupingStated whether the grouping factor was given, rather than left at 1 by default
 */
public record Installation(
        OptionalDouble soilTemperature,
        OptionalDouble thermalResistivity,
        OptionalDouble depth,
        OptionalDouble operatingTemperature,
        int maxCircuits,
        double groupingFactor,
        double slack,
        double endLength,
        boolean groupingStated) {

    /** What holds where nothing is stated. */
    public static final Installation DEFAULT = builder().build();

    /** With a grouping factor that counts as stated unless it is 1. */
    public Installation(
            OptionalDouble soilTemperature,
            OptionalDouble thermalResistivity,
            OptionalDouble depth,
            OptionalDouble operatingTemperature,
            int maxCircuits,
            double groupingFactor,
            double slack,
            double endLength) {
        this(
                soilTemperature,
                thermalResistivity,
                depth,
                operatingTemperature,
                maxCircuits,
                groupingFactor,
                slack,
                endLength,
                groupingFactor != 1);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Starts from the defaults. */
    public static final class Builder {
        private OptionalDouble soilTemperature = OptionalDouble.empty();
        private OptionalDouble thermalResistivity = OptionalDouble.empty();
        private OptionalDouble depth = OptionalDouble.empty();
        private OptionalDouble operatingTemperature = OptionalDouble.empty();
        private int maxCircuits = 1;
        private double groupingFactor = 1;
        private boolean groupingStated;
        private double slack;
        private double endLength;

        private Builder() {}

        public Builder soilTemperature(double value) {
            soilTemperature = OptionalDouble.of(value);
            return this;
        }

        public Builder thermalResistivity(double value) {
            thermalResistivity = OptionalDouble.of(value);
            return this;
        }

        public Builder depth(double value) {
            depth = OptionalDouble.of(value);
            return this;
        }

        public Builder operatingTemperature(double value) {
            operatingTemperature = OptionalDouble.of(value);
            return this;
        }

        public Builder maxCircuits(int value) {
            maxCircuits = value;
            return this;
        }

        public Builder groupingFactor(double value) {
            groupingFactor = value;
            groupingStated = true;
            return this;
        }

        public Builder slack(double value) {
            slack = value;
            return this;
        }

        public Builder endLength(double value) {
            endLength = value;
            return this;
        }

        public Installation build() {
            return new Installation(
                    soilTemperature,
                    thermalResistivity,
                    depth,
                    operatingTemperature,
                    maxCircuits,
                    groupingFactor,
                    slack,
                    endLength,
                    groupingStated);
        }
    }
}

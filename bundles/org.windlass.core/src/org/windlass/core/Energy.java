package org.windlass.core;

import java.util.Optional;

/**
 * What the turbines produce. The two losses scale the output that a climate or a load factor gives.
 *
 * @param wakeLoss a share of the output
 * @param availabilityLoss a share of the output
 */
public record Energy(Optional<Climate> climate, double wakeLoss, double availabilityLoss) {

    /** What holds where nothing is stated. */
    public static final Energy DEFAULT = builder().build();

    public static Builder builder() {
        return new Builder();
    }

    /** Starts from the defaults. */
    public static final class Builder {
        private Optional<Climate> climate = Optional.empty();
        private double wakeLoss;
        private double availabilityLoss;

        private Builder() {}

        public Builder climate(Climate value) {
            climate = Optional.of(value);
            return this;
        }

        public Builder wakeLoss(double value) {
            wakeLoss = value;
            return this;
        }

        public Builder availabilityLoss(double value) {
            availabilityLoss = value;
            return this;
        }

        public Energy build() {
            return new Energy(climate, wakeLoss, availabilityLoss);
        }
    }
}

package org.windlass.core;

import java.util.OptionalDouble;

/**
 * Prices and the time over which losses are paid for. All money is in one currency.
 *
 * @param currency an ISO code
 * @param lifetime in years
 * @param trenching per metre of route
 * @param energyPrice per joule lost: a price per MWh divided by 3.6e9
 * @param reactivePrice per var-second: a price per Mvarh divided by 3.6e9
 * @param loadFactor the mean output as a share of rated power; a climate takes its place
 * @param discountRate a share per year
 * @param escalation of the energy prices, a share per year
 * @param bayPrice per feeder
 * @param junctionPrice per junction box
 * @param lossFactor the mean square of the output as a share of rated power; a climate takes its place
 */
public record Economics(
        String currency,
        OptionalDouble lifetime,
        double trenching,
        double energyPrice,
        double reactivePrice,
        OptionalDouble loadFactor,
        double discountRate,
        double escalation,
        double bayPrice,
        double junctionPrice,
        OptionalDouble lossFactor) {

    /** What holds where nothing is stated. */
    public static final Economics DEFAULT = builder().build();

    /** With no loss factor. */
    public Economics(
            String currency,
            OptionalDouble lifetime,
            double trenching,
            double energyPrice,
            double reactivePrice,
            OptionalDouble loadFactor,
            double discountRate,
            double escalation,
            double bayPrice,
            double junctionPrice) {
        this(
                currency,
                lifetime,
                trenching,
                energyPrice,
                reactivePrice,
                loadFactor,
                discountRate,
                escalation,
                bayPrice,
                junctionPrice,
                OptionalDouble.empty());
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.currency = currency;
        builder.lifetime = lifetime;
        builder.trenching = trenching;
        builder.energyPrice = energyPrice;
        builder.reactivePrice = reactivePrice;
        builder.loadFactor = loadFactor;
        builder.discountRate = discountRate;
        builder.escalation = escalation;
        builder.bayPrice = bayPrice;
        builder.junctionPrice = junctionPrice;
        builder.lossFactor = lossFactor;
        return builder;
    }

    /** Starts from the defaults. */
    public static final class Builder {
        private String currency = "EUR";
        private OptionalDouble lifetime = OptionalDouble.empty();
        private double trenching;
        private double energyPrice;
        private double reactivePrice;
        private OptionalDouble loadFactor = OptionalDouble.empty();
        private double discountRate;
        private double escalation;
        private double bayPrice;
        private double junctionPrice;
        private OptionalDouble lossFactor = OptionalDouble.empty();

        private Builder() {}

        public Builder currency(String value) {
            currency = value;
            return this;
        }

        public Builder lifetime(double value) {
            lifetime = OptionalDouble.of(value);
            return this;
        }

        public Builder trenching(double value) {
            trenching = value;
            return this;
        }

        public Builder energyPrice(double value) {
            energyPrice = value;
            return this;
        }

        public Builder reactivePrice(double value) {
            reactivePrice = value;
            return this;
        }

        public Builder loadFactor(double value) {
            loadFactor = OptionalDouble.of(value);
            return this;
        }

        public Builder discountRate(double value) {
            discountRate = value;
            return this;
        }

        public Builder escalation(double value) {
            escalation = value;
            return this;
        }

        public Builder bayPrice(double value) {
            bayPrice = value;
            return this;
        }

        public Builder junctionPrice(double value) {
            junctionPrice = value;
            return this;
        }

        public Builder lossFactor(double value) {
            lossFactor = OptionalDouble.of(value);
            return this;
        }

        public Economics build() {
            return new Economics(
                    currency,
                    lifetime,
                    trenching,
                    energyPrice,
                    reactivePrice,
                    loadFactor,
                    discountRate,
                    escalation,
                    bayPrice,
                    junctionPrice,
                    lossFactor);
        }
    }
}

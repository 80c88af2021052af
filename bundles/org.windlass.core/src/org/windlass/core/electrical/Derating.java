package org.windlass.core.electrical;

import java.util.OptionalDouble;
import org.windlass.core.Installation;

/** Factors on a buried cable's ampacity: Tables 4 to 6 of Tifroute and Bouzahir (2018), interpolated linearly. */
public enum Derating {
    SOIL_TEMPERATURE(new double[] {15, 20, 25, 30, 35, 40}, new double[] {1.04, 1, 0.96, 0.93, 0.89, 0.85}),
    THERMAL_RESISTIVITY(new double[] {0.85, 1, 1.2, 1.5, 2, 2.5}, new double[] {1.07, 1, 0.93, 0.85, 0.75, 0.68}),
    DEPTH(new double[] {0.8, 1, 1.2, 1.3, 1.5}, new double[] {1.04, 1.03, 1.01, 1, 0.98});

    private static final double ROUNDING = 1e-9;

    private final double[] conditions;
    private final double[] factors;

    Derating(double[] conditions, double[] factors) {
        this.conditions = conditions;
        this.factors = factors;
    }

    /** The product of the factors for the conditions that are stated; 0 if one is outside its table. */
    public static double of(Installation installation) {
        double product = 1;
        for (Derating table : values()) {
            OptionalDouble condition = table.conditionIn(installation);
            if (condition.isPresent()) {
                product *= table.factor(condition.getAsDouble()).orElse(0);
            }
        }
        return product;
    }

    /** The setting that states this condition. */
    public String keyword() {
        return switch (this) {
            case SOIL_TEMPERATURE -> "soilTemperature";
            case THERMAL_RESISTIVITY -> "soilResistivity";
            case DEPTH -> "depth";
        };
    }

    public OptionalDouble conditionIn(Installation installation) {
        return switch (this) {
            case SOIL_TEMPERATURE -> installation.soilTemperature();
            case THERMAL_RESISTIVITY -> installation.thermalResistivity();
            case DEPTH -> installation.depth();
        };
    }

    public double lowest() {
        return conditions[0];
    }

    public double highest() {
        return conditions[conditions.length - 1];
    }

    /** The factor; empty outside the table, where nothing is known. */
    public OptionalDouble factor(double condition) {
        if (!(condition >= lowest() - ROUNDING && condition <= highest() + ROUNDING)) {
            return OptionalDouble.empty();
        }
        int upper = 1;
        while (upper < conditions.length - 1 && conditions[upper] < condition) {
            upper++;
        }
        double share = (condition - conditions[upper - 1]) / (conditions[upper] - conditions[upper - 1]);
        return OptionalDouble.of(factors[upper - 1] * (1 - share) + factors[upper] * share);
    }
}

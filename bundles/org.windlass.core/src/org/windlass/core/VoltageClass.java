package org.windlass.core;

import java.util.List;

/** A class of cable insulation, from its lowest nominal voltage to its highest system voltage, in V between phases. */
record VoltageClass(double lowest, double highest) {

    private static final double ROUNDING = 1e-9;

    private static final List<VoltageClass> STANDARD = List.of(
            new VoltageClass(20e3, 24e3),
            new VoltageClass(30e3, 36e3),
            new VoltageClass(66e3, 72.5e3),
            new VoltageClass(132e3, 145e3),
            new VoltageClass(220e3, 245e3));

    /** The standard class that holds a rating. Any other rating is a class of its own. */
    static VoltageClass of(double rating) {
        for (VoltageClass standard : STANDARD) {
            if (!exceeds(standard.lowest, rating) && !exceeds(rating, standard.highest)) {
                return standard;
            }
        }
        return new VoltageClass(rating, rating);
    }

    /** The voltage that a cable of this rating is meant to run at: a rating of 72.5 kV names the 66 kV class. */
    static double nominal(double rating) {
        VoltageClass range = of(rating);
        return exceeds(range.highest, rating) ? rating : range.lowest;
    }

    /** Whether one voltage is above another by more than a change of unit can round. */
    static boolean exceeds(double voltage, double limit) {
        return voltage > limit * (1 + ROUNDING);
    }
}

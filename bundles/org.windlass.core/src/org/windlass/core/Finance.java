package org.windlass.core;

/** The value of money over a farm's life. Each year's payments fall at its end. */
public final class Finance {

    private Finance() {}

    /** What a yearly payment of 1 is worth today, if it grows by the escalation from the second year on. */
    static double presentValue(double years, double discountRate, double escalation) {
        double growth = (escalation - discountRate) / (1 + discountRate);
        double sum = growth == 0 ? years : Math.expm1(years * Math.log1p(growth)) / growth;
        return sum / (1 + discountRate);
    }

    /** The investment as an annuity, per unit of yearly energy: equation 12 of Hermosilla Minguijón et al. (2019). */
    public static double levelisedCost(double investment, double annualEnergy, double years, double discountRate) {
        return investment / presentValue(years, discountRate, 0) / annualEnergy;
    }
}

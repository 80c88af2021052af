package org.windlass.engine.mip.tours;

import org.windlass.engine.mip.SubsetRow;
import org.windlass.engine.mip.TourPricing;

/** What subset rows charge a part of a tour, whose state has the bit of each row of which it has taken half a pair. Immutable. */
final class PairCharges {

    /** For each turbine, the bits of the rows that have it in their base, and in their memory. */
    private final long[] bases;

    private final long[] memories;

    /** For each turbine and bit, the row and its penalty. */
    private final int[][] rows;

    private final double[][] penalties;

    PairCharges(int turbines, TourPricing.Prices prices) {
        bases = new long[turbines];
        memories = new long[turbines];
        rows = new int[turbines][];
        penalties = new double[turbines][];
        for (int number = 0; number < prices.rows().size(); number++) {
            SubsetRow row = prices.rows().get(number);
            for (int turbine = prices.penalties()[number] > 0 ? row.memory().nextSetBit(0) : -1;
                    turbine >= 0;
                    turbine = row.memory().nextSetBit(turbine + 1)) {
                if (memories[turbine] == 0) {
                    rows[turbine] = new int[Long.SIZE];
                    penalties[turbine] = new double[Long.SIZE];
                }
                bases[turbine] |= row.base().get(turbine) ? 1L << row.bit() : 0;
                memories[turbine] |= 1L << row.bit();
                rows[turbine][row.bit()] = number;
                penalties[turbine][row.bit()] = prices.penalties()[number];
            }
        }
    }

    long base(int turbine) {
        return bases[turbine];
    }

    /** The bits of the rows that remember both of two turbines. */
    long shared(int one, int other) {
        long shared = 0;
        for (long rest = memories[one] & memories[other]; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            shared |= rows[one][bit] == rows[other][bit] ? 1L << bit : 0;
        }
        return shared;
    }

    /** The penalties of some rows that remember a turbine; it may stop adding once they reach {@code enough}. */
    double sum(int turbine, long bits, double enough) {
        double sum = 0;
        for (long rest = bits; rest != 0 && sum <= enough; rest &= rest - 1) {
            sum += penalties[turbine][Long.numberOfTrailingZeros(rest)];
        }
        return sum;
    }
}

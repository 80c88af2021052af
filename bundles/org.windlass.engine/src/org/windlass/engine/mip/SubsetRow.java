package org.windlass.engine.mip;

import java.util.BitSet;

/**
 * A cut on tours (Jepsen et al. 2008). Of an odd number of turbines, tours can take at most half, rounded down, in pairs. A
 * tour forgets its visit when it leaves the row's memory, which weakens the row and keeps pricing quick (Pecin et al. 2017).
 *
 * @param memory holds the base
 * @param bit the row's place in a tour's state while it is priced. Rows whose memories meet have different ones
 */
public record SubsetRow(BitSet base, BitSet memory, int bit) {

    /** The most pairs in a plan. */
    public int most() {
        return base.cardinality() / 2;
    }

    /** The pairs that a tour takes. */
    public int pairs(Tour tour) {
        int[] turbines = tour.turbines();
        int visits = 0;
        for (int turbine : turbines) {
            visits += base.get(turbine) ? 1 : 0;
        }
        if (visits < 2) {
            return 0;
        }
        int pairs = 0;
        int[] singles = new int[turbines.length];
        for (int k = turbines.length - 1; k >= 0; k--) {
            int met = singles[k] + (base.get(turbines[k]) ? 1 : 0);
            int parent = tour.parents()[k];
            pairs += met / 2;
            if (met % 2 == 1 && parent >= 0 && memory.get(turbines[parent])) {
                singles[parent]++;
            }
        }
        return pairs;
    }
}

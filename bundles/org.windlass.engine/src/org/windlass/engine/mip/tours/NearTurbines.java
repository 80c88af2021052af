package org.windlass.engine.mip.tours;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.windlass.engine.graph.Instance;

/**
 * The turbines that a tour remembers having visited while it is at another (the ng-routes of Baldacci et al. 2011). A tour
 * may come back to one that it has forgotten, which seldom pays and keeps the search small. Memories are bits, of which the
 * lowest is the turbine itself. Immutable.
 */
final class NearTurbines {

    private static final int REMEMBERED = 8;

    private final int[][] near;

    /** For each turbine, the bit of each other in its memory; 0 for one that it does not remember. */
    private final short[][] bits;

    NearTurbines(Instance instance) {
        int turbines = instance.turbines();
        near = new int[turbines][];
        bits = new short[turbines][turbines];
        Arrays.setAll(
                near,
                turbine -> IntStream.concat(
                                IntStream.of(turbine), IntStream.of(instance.nearestTurbines(turbine, REMEMBERED)))
                        .toArray());
        for (int turbine = 0; turbine < turbines; turbine++) {
            for (int k = 0; k < near[turbine].length; k++) {
                bits[turbine][near[turbine][k]] = (short) (1 << k);
            }
        }
    }

    int bit(int at, int other) {
        return bits[at][other];
    }

    /** What is left at one turbine of a memory at another. */
    int carried(int memory, int from, int to) {
        int left = 0;
        for (int rest = memory; rest != 0; rest &= rest - 1) {
            left |= bits[to][near[from][Integer.numberOfTrailingZeros(rest)]];
        }
        return left;
    }
}

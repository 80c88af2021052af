package org.windlass.engine.mip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windlass.engine.work.Deadline;

/**
 * Finds the tours of least reduced cost over some columns, for a rule under which every plan consists of tours. The tours that
 * it looks at include all those of valid plans. Confined to one thread.
 */
public interface TourPricing {

    /** A beam that drops nothing. */
    int EXACT = Integer.MAX_VALUE;

    /**
     * What makes up a tour's reduced cost.
     *
     * @param links for each column
     * @param penalties for each pair that it takes of each of the {@code rows}; positive
     */
    record Prices(double[] links, List<SubsetRow> rows, double[] penalties) {

        /** The root of the mean square by which the links' prices differ from others. */
        public double distance(Prices other) {
            double sum = 0;
            for (int column = 0; column < links.length; column++) {
                sum += (other.links[column] - links[column]) * (other.links[column] - links[column]);
            }
            return Math.sqrt(sum / links.length);
        }

        /** The prices that lie some share of the way to others. Only the others' rows are kept, which may be newer. */
        public Prices towards(Prices other, double share) {
            double[] between = new double[links.length];
            for (int column = 0; column < links.length; column++) {
                between[column] = links[column] + share * (other.links[column] - links[column]);
            }
            Map<SubsetRow, Double> before = new IdentityHashMap<>();
            IntStream.range(0, penalties.length).forEach(row -> before.put(rows.get(row), penalties[row]));
            double[] mean = new double[other.penalties.length];
            Arrays.setAll(
                    mean,
                    row -> (1 - share) * before.getOrDefault(other.rows.get(row), 0.0) + share * other.penalties[row]);
            return new Prices(between, other.rows, mean);
        }
    }

    /** Columns in any order, and visits as in a {@link Tour}. */
    record Priced(int[] columns, int[] turbines, int[] parents, double reducedCost) {

        /** The turbines that it visits. */
        public BitSet visited() {
            BitSet set = new BitSet();
            for (int turbine : turbines) {
                set.set(turbine);
            }
            return set;
        }
    }

    /**
     * Some tours that cost less than a limit, cheapest first; nothing if the deadline passed.
     *
     * @param beam how many ways to each turbine and load go on. With {@link #EXACT}, the first tour is the cheapest of all
     */
    Optional<List<Priced>> below(double limit, Prices prices, int beam, Deadline deadline);

    /** For each column, no tour with it costs less than this. */
    double[] leastWith(Prices prices);

    /** A count of the work so far, in which 1 is about a millisecond. */
    double work();
}

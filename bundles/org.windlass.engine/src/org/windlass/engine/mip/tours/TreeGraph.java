package org.windlass.engine.mip.tours;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.Columns;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Variable;

/** The trees that some columns allow. Their links lead from one of the {@link Places} to another. Immutable. */
final class TreeGraph {

    /** Stands for the place at the near end of a feeder link. */
    static final int SUBSTATION = -1;

    final Places places;

    /** For each column, the turbine that it leaves, and the places at its two ends. */
    final int[] tail;

    final int[] outer;
    final int[] inner;

    /** The columns that bring each place its whole load. */
    final int[][] arriving;

    /** The columns that leave each place. */
    final int[][] leaving;

    final int[] feeders;

    /** For each column, its {@link LayoutModel#pathShare}. */
    final double[] shares;

    TreeGraph(LayoutModel model, Columns columns) {
        Instance instance = model.instance();
        places = Places.of(model);
        List<Variable> links = columns.all();
        tail = links.stream().mapToInt(Variable::from).toArray();
        outer = links.stream()
                .mapToInt(link -> places.at(link.from(), link.option().load() - instance.demand(link.from())))
                .toArray();
        inner = links.stream()
                .mapToInt(link -> instance.isSubstation(link.to())
                        ? SUBSTATION
                        : places.at(link.to(), link.option().load()))
                .toArray();
        shares = links.stream().mapToDouble(model::pathShare).toArray();
        arriving = byPlace(inner);
        leaving = byPlace(outer);
        feeders = IntStream.range(0, inner.length)
                .filter(column -> inner[column] == SUBSTATION)
                .toArray();
    }

    private int[][] byPlace(int[] ends) {
        List<IntStream.Builder> groups = new ArrayList<>();
        IntStream.range(0, places.count()).forEach(place -> groups.add(IntStream.builder()));
        for (int column = 0; column < ends.length; column++) {
            if (ends[column] != SUBSTATION) {
                groups.get(ends[column]).add(column);
            }
        }
        return groups.stream().map(group -> group.build().toArray()).toArray(int[][]::new);
    }

    TreeBounds boundsAt(double[] prices) {
        return new TreeBounds(places, new Priced(prices));
    }

    private final class Priced implements TreeBounds.Links {
        private final double[] prices;

        Priced(double[] prices) {
            this.prices = prices;
        }

        @Override
        public double arriving(int turbine, int load, double[] branches) {
            double least = Double.POSITIVE_INFINITY;
            for (int column : arriving[places.at(turbine, load)]) {
                double cost = branches[outer[column]] + prices[column];
                least = cost < least ? cost : least;
            }
            return least;
        }

        @Override
        public double leaving(int turbine, int load, double[] rest) {
            double least = Double.POSITIVE_INFINITY;
            for (int column : leaving[places.at(turbine, load)]) {
                double cost = prices[column] + (inner[column] == SUBSTATION ? 0 : rest[inner[column]]);
                least = cost < least ? cost : least;
            }
            return least;
        }
    }

    /** For each place, the least sum of shares on the way to a substation, whatever else joins on it. */
    double[] leastShares() {
        double[] least = new double[places.count()];
        for (int load = places.width() - 1; load > 0; load--) {
            for (int turbine = 0; turbine < places.turbines(); turbine++) {
                int place = places.at(turbine, load);
                least[place] = load + 1 < places.width() ? least[place + 1] : Double.POSITIVE_INFINITY;
                for (int column : leaving[place]) {
                    least[place] = Math.min(
                            least[place], shares[column] + (inner[column] == SUBSTATION ? 0 : least[inner[column]]));
                }
            }
        }
        return least;
    }
}

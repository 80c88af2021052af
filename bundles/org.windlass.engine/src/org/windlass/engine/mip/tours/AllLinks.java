package org.windlass.engine.mip.tours;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.stream.IntStream;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.LayoutModel;

/** Bounds the trees over all pairs of nodes, whose variables are too many to be made. */
public final class AllLinks {

    private final Instance instance;
    private final Places places;
    private final float[][][] prices;
    private final int[] demands;
    private final TreeBounds bounds;

    /** The {@code prices} are at most those of the links from each turbine, with each load, to each node. */
    public AllLinks(LayoutModel model, float[][][] prices) {
        this.prices = prices;
        instance = model.instance();
        places = Places.of(model);
        demands = IntStream.range(0, places.turbines()).map(instance::demand).toArray();
        bounds = new TreeBounds(places, new Priced());
    }

    /** The least that a tree with some link costs. Its load is at least its turbine's. */
    public double leastWith(int from, int to, int load) {
        return bounds.branches(places.at(from, load - demands[from]))
                + prices[from][load][to]
                + (instance.isSubstation(to) ? 0 : bounds.rest(places.at(to, load)));
    }

    private final class Priced implements TreeBounds.Links {
        @Override
        public double arriving(int turbine, int load, double[] branches) {
            double least = POSITIVE_INFINITY;
            for (int from = 0; from < demands.length; from++) {
                if (load >= demands[from]) {
                    double cost = branches[places.at(from, load - demands[from])] + prices[from][load][turbine];
                    least = cost < least ? cost : least;
                }
            }
            return least;
        }

        @Override
        public double leaving(int turbine, int load, double[] rest) {
            int sent = load + demands[turbine];
            double least = POSITIVE_INFINITY;
            for (int to = 0; sent < places.width() && to < prices[turbine][sent].length; to++) {
                double cost = prices[turbine][sent][to] + (to < demands.length ? rest[places.at(to, sent)] : 0);
                least = cost < least ? cost : least;
            }
            return least;
        }
    }
}

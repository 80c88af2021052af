package org.windlass.engine.mip.branchcut;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.Columns;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Tour;
import org.windlass.engine.mip.TourPricing;
import org.windlass.engine.mip.Variable;
import org.windlass.engine.work.Deadline;

/** Looks for tours over the likely links alone: feeders, short links, and those of some known tours. It proves nothing. */
final class QuickPricing {

    private static final int NEIGHBOURS = 10;

    /** For each of its own columns, that among all. */
    private final int[] places;

    private final TourPricing pricing;

    QuickPricing(LayoutModel model, Columns all, List<Tour> known) {
        Instance instance = model.instance();
        BitSet[] likely = Stream.generate(BitSet::new).limit(instance.nodes()).toArray(BitSet[]::new);
        for (int turbine = 0; turbine < instance.turbines(); turbine++) {
            IntStream.of(instance.nearestTurbines(turbine, NEIGHBOURS)).forEach(likely[turbine]::set);
            likely[turbine].set(instance.turbines(), instance.nodes());
        }
        for (Tour tour : known) {
            for (Variable link : tour.links()) {
                likely[link.from()].set(link.to());
            }
        }
        places = IntStream.range(0, all.size())
                .filter(column -> likely[all.get(column).from()].get(
                                all.get(column).to())
                        || likely[all.get(column).to()].get(all.get(column).from()))
                .toArray();
        pricing = model.tours()
                .orElseThrow()
                .apply(new Columns(
                        instance.nodes(),
                        IntStream.of(places).mapToObj(all::get).toList()));
    }

    /** As {@link TourPricing#below}, with prices and results over all columns. */
    Optional<List<TourPricing.Priced>> below(double limit, TourPricing.Prices prices, int beam, Deadline deadline) {
        double[] own = new double[places.length];
        for (int column = 0; column < own.length; column++) {
            own[column] = prices.links()[places[column]];
        }
        return pricing.below(limit, new TourPricing.Prices(own, prices.rows(), prices.penalties()), beam, deadline)
                .map(found -> found.stream().map(this::overAll).toList());
    }

    private TourPricing.Priced overAll(TourPricing.Priced tour) {
        int[] columns = tour.columns().clone();
        for (int k = 0; k < columns.length; k++) {
            columns[k] = places[columns[k]];
        }
        return new TourPricing.Priced(columns, tour.turbines(), tour.parents(), tour.reducedCost());
    }

    double work() {
        return pricing.work();
    }
}

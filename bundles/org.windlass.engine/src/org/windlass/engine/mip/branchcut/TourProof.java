package org.windlass.engine.mip.branchcut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.TourPricing;
import org.windlass.engine.mip.branchcut.LinearProgram.Setting;
import org.windlass.engine.work.Deadline;

/**
 * Turns the duals of a program of tours into a bound. Each unit of load is charged the least that leaves no tour with a negative
 * reduced cost, and the bound falls by that charge on the whole farm.
 */
final class TourProof {

    private final Instance instance;
    private final TourMatrix matrix;
    private final TourPricing.Prices prices;
    private final double negligible;
    private final List<TourPricing.Priced> found = new ArrayList<>();
    private TourPricing.Prices charged;

    /** One way to look for tours; see {@link TourPricing#below}. */
    @FunctionalInterface
    interface Search {
        Optional<List<TourPricing.Priced>> below(double limit, TourPricing.Prices prices, Deadline deadline);
    }

    TourProof(Setting setting, TourMatrix matrix, TourPricing.Prices prices) {
        this.instance = setting.model().instance();
        this.matrix = matrix;
        this.prices = prices;
        this.charged = prices;
        negligible = 1e-10 * setting.unit();
    }

    /**
     * How far the bound lies below the duals' constant. It is infinite if the deadline passes, or once it has {@link #found} new tours
     * that cost the bound more than is {@code allowed}.
     *
     * @param searches ever more thorough ones. The last is repeated until it finds nothing; only an exact one makes a true bound
     */
    double shortfall(List<Search> searches, double allowed, Deadline deadline) {
        int demand = instance.totalDemand();
        double charge = 0;
        // Rounding can swallow a very small charge, so each further one overshoots by more.
        double overshoot = 1;
        for (int level = 0; level < searches.size(); ) {
            charged = matrix.charged(prices, charge);
            List<TourPricing.Priced> below =
                    searches.get(level).below(-negligible, charged, deadline).orElse(null);
            if (below == null) {
                return Double.POSITIVE_INFINITY;
            }
            below.stream().filter(tour -> !matrix.has(tour)).forEach(found::add);
            charge -= below.stream()
                            .mapToDouble(tour -> tour.reducedCost() / load(tour))
                            .min()
                            .orElse(0)
                    * overshoot;
            overshoot *= below.isEmpty() ? 1 : 1.25;
            if (!found.isEmpty() && charge * demand > allowed) {
                return Double.POSITIVE_INFINITY;
            }
            level += below.isEmpty() || level < searches.size() - 1 ? 1 : 0;
        }
        return charge * demand + negligible * instance.turbines();
    }

    private int load(TourPricing.Priced tour) {
        return IntStream.of(tour.turbines()).map(instance::demand).sum();
    }

    /** The tours that it came upon, and that the matrix lacks. */
    List<TourPricing.Priced> found() {
        return found;
    }

    /** The prices of the last search. */
    TourPricing.Prices charged() {
        return charged;
    }
}

package org.windlass.engine.mip.layoutplus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.ConstraintFamily;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.mip.Options;
import org.windlass.engine.mip.Term;
import org.windlass.engine.work.Workers;

/**
 * Rounded capacity cuts (Uchoa et al. 2008). The load that leaves a set of turbines, less the load that enters it, is the
 * set's own. Scaling this by a fraction and rounding each link's share gives a row that whole layouts keep and fractional
 * ones often do not.
 */
public final class CapacityCuts implements ConstraintFamily {

    private static final double WORTHWHILE = 0.02;
    private static final double WORK_PER_STEP = 0.005;
    private static final int BEAM = 100;

    /** A cut is taken only if most of its turbines are in fewer of this round's cuts, which spreads them over the farm. */
    private static final int CUTS_PER_TURBINE = 2;

    private final LayoutModel model;
    private final List<Rounding> roundings;

    /** A set, and by how much the point violates its cut. */
    private record Found(BitSet set, int load, Rounding rounding, double violation) {

        /** Small sets make sparse rows, which keep the program quick. */
        double merit() {
            return violation / Math.sqrt(Math.sqrt(set.cardinality()));
        }

        /** Yet one cut on a large set can be worth more than all the small ones. */
        double reach() {
            return violation * Math.sqrt(set.cardinality());
        }
    }

    private CapacityCuts(LayoutModel model, List<Rounding> roundings) {
        this.model = model;
        this.roundings = roundings;
    }

    /** The cuts that hold for any layout. */
    static CapacityCuts of(LayoutModel model) {
        return new CapacityCuts(model, Rounding.whole(model.options().loads()));
    }

    /** The cuts on rings, which cross any border an even number of times, and hold twice the largest load. */
    public static CapacityCuts ofRings(LayoutModel model) {
        int most = Math.max(1, model.options().largestLoad());
        return new CapacityCuts(model, List.of(new Rounding(1, 2 * most, true)));
    }

    @Override
    public double separationWork() {
        return WORK_PER_STEP * roundings.size() * model.instance().turbines();
    }

    @Override
    public List<Constraint> separate(LpPoint point, Workers workers) {
        if (point.whole()) {
            return List.of();
        }
        SupportGraph graph = new SupportGraph(model.instance(), point);

        Set<BitSet> sets = new LinkedHashSet<>();
        int shares = workers.threads();
        workers.map(IntStream.range(0, shares).boxed().toList(), share -> {
                    SetSweep sweep = new SetSweep(graph, BEAM, WORTHWHILE);
                    return roundings
                            .subList(share * roundings.size() / shares, (share + 1) * roundings.size() / shares)
                            .stream()
                            .flatMap(rounding -> sweep.violated(rounding).stream())
                            .toList();
                })
                .forEach(sets::addAll);
        List<Found> found = new ArrayList<>();
        sets.forEach(set -> found.add(strongest(graph, set)));
        found.sort(Comparator.comparingDouble(Found::merit).reversed());
        found.stream().max(Comparator.comparingDouble(Found::reach)).ifPresent(widest -> {
            found.remove(widest);
            found.add(0, widest);
        });

        int[] uses = new int[model.instance().turbines()];
        List<Constraint> cuts = new ArrayList<>();
        for (Found cut : found) {
            long fresh = cut.set().stream()
                    .filter(turbine -> uses[turbine] < CUTS_PER_TURBINE)
                    .count();
            if (2 * fresh > cut.set().cardinality()) {
                cut.set().stream().forEach(turbine -> uses[turbine]++);
                cuts.add(row(cut));
            }
        }
        return cuts;
    }

    /** The most violated of a set's cuts. */
    private Found strongest(SupportGraph graph, BitSet set) {
        int largest = model.options().largestLoad();
        double[] border = graph.border(set, largest);
        int load = set.stream().map(model.instance()::demand).sum();
        Found best = new Found(set, load, null, Double.NEGATIVE_INFINITY);
        for (Rounding rounding : roundings) {
            if (rounding.residue(load) != 0) {
                double violation = rounding.least(load);
                for (int k = 0; k < border.length; k++) {
                    violation -= border[k] == 0 ? 0 : border[k] * rounding.weight(k - largest, load);
                }
                best = violation > best.violation() + 1e-9 ? new Found(set, load, rounding, violation) : best;
            }
        }
        return best;
    }

    private Constraint row(Found cut) {
        Options options = model.options();
        Rounding rounding = cut.rounding();
        double[] leaving = options.weigh(option -> rounding.weight(option.load(), cut.load()));
        double[] entering = options.weigh(option -> rounding.weight(-option.load(), cut.load()));
        return Constraint.sum(new Term.Around(cut.set(), leaving, entering, options.none()))
                .atLeast(rounding.least(cut.load()));
    }
}

package org.windlass.engine.mip.branchcut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windlass.engine.graph.Edge;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.Columns;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Option;
import org.windlass.engine.mip.TourPricing;
import org.windlass.engine.mip.Variable;
import org.windlass.engine.mip.branchcut.LinearProgram.Setting;
import org.windlass.engine.mip.tours.AllLinks;
import org.windlass.engine.work.Deadline;

/**
 * What the duals of a {@link TourMaster} of trees prove for all pairs of nodes, and not only for its own variables. A rough bound rules
 * most links out of every tree of negative reduced cost, and an exact search covers the others.
 */
final class Audit {

    /** With more links left, the duals are too poor to be worth the memory. */
    private static final int MOST_VARIABLES = 2_000_000;

    private static final double WORK_PER_PAIR = 1e-3;

    private final Setting setting;
    private final LayoutModel model;
    private final List<TourRow> rows;
    private final double[] duals;

    Audit(Setting setting, List<TourRow> rows, double[] duals) {
        this.setting = setting;
        this.model = setting.model();
        this.rows = rows;
        this.duals = duals;
    }

    /** No plan that keeps the rows costs less. It is infinitely low if the deadline passes, or too many links are left. */
    double bound(Deadline deadline) {
        Duals onLinks = TourMatrix.duals(model, rows, duals);
        List<Variable> left = suspects(new Pricing(model, onLinks), deadline).orElse(null);
        if (left == null) {
            return Double.NEGATIVE_INFINITY;
        }
        TourMatrix matrix = new TourMatrix(setting, new Columns(model.instance().nodes(), left));
        TourPricing pricing = model.tours().orElseThrow().apply(matrix.links());
        TourProof proof = new TourProof(setting, matrix, matrix.prices(rows, duals));
        return onLinks.constant()
                - proof.shortfall(
                        List.of((limit, prices, until) -> pricing.below(limit, prices, TourPricing.EXACT, until)),
                        Double.POSITIVE_INFINITY,
                        deadline);
    }

    /** The variables that may be in a tree of negative reduced cost. */
    private Optional<List<Variable>> suspects(Pricing pricing, Deadline deadline) {
        Instance instance = model.instance();
        float[][][] prices = new float[instance.turbines()][][];
        for (int from = 0; from < prices.length; from++) {
            if (deadline.passed()) {
                return Optional.empty();
            }
            prices[from] = pricing.leastByLoad(from);
        }
        AllLinks all = new AllLinks(model, prices);
        List<Variable> suspects = new ArrayList<>();
        for (int from = 0; from < prices.length; from++) {
            if (deadline.passed() || suspects.size() > MOST_VARIABLES) {
                return Optional.empty();
            }
            for (Option option : model.options().all()) {
                for (int to = 0; option.load() >= instance.demand(from) && to < instance.nodes(); to++) {
                    Edge edge = all.leastWith(from, to, option.load()) < 0 ? instance.edge(from, to) : null;
                    Variable variable = edge == null ? null : model.variable(from, to, edge, option);
                    if (variable != null) {
                        suspects.add(variable);
                    }
                }
            }
        }
        return Optional.of(suspects);
    }

    /** See {@link Master#work}. */
    double work() {
        return WORK_PER_PAIR * model.instance().turbines() * model.instance().nodes();
    }
}

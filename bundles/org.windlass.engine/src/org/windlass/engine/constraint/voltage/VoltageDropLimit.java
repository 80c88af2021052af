package org.windlass.engine.constraint.voltage;

import java.util.List;
import java.util.Optional;
import org.windlass.core.Evaluation;
import org.windlass.core.Problem;
import org.windlass.core.Rules;
import org.windlass.engine.graph.Arc;
import org.windlass.engine.graph.CableCostTable;
import org.windlass.engine.graph.Concession;
import org.windlass.engine.graph.Edge;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.graph.RoutedLinks;
import org.windlass.engine.graph.Rule;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.ModelRule;
import org.windlass.engine.mip.Options;
import org.windlass.engine.search.state.SearchRule;
import org.windlass.engine.search.state.SearchSetup;

/** The drop along the path to each turbine stays within a share of the grid's voltage. */
public record VoltageDropLimit(double limit) implements ModelRule, SearchRule {

    /** A bound must cover the layouts that the checker forgives, and a result must still pass it. */
    private static final double FORGIVEN = 0.999 * Rules.VOLTAGE_ROUNDING;

    /** Takes the limit clearly past the value that broke it. */
    private static final double BEYOND = 0.999;

    public static Optional<Rule> of(Problem problem) {
        return problem.rules().maxVoltageDrop().stream()
                .<Rule>mapToObj(VoltageDropLimit::new)
                .findFirst();
    }

    /** The limit binds in the bound only as far as that knows how long the links must be. */
    @Override
    public Instance imposeOn(Instance farm) {
        farm.edges().routedLinks().ifPresent(RoutedLinks::boundLengths);
        return farm;
    }

    /** The share of the limit by which the worst drop exceeds it. */
    @Override
    public double excess(Instance instance, List<Arc> feeders) {
        return excess(instance, feeders, feeders.stream().map(instance::edge).toList());
    }

    @Override
    public boolean toleratesRoutes(Instance instance, List<Arc> arcs, List<Edge> edges) {
        return excess(instance, arcs, edges) == 0;
    }

    private double excess(Instance instance, List<Arc> arcs, List<Edge> edges) {
        int[] parents = new int[instance.turbines()];
        double[] drops = new double[parents.length];
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            if (!arc.open()) {
                parents[arc.from()] = arc.to();
                drops[arc.from()] =
                        edges.get(k).cableLength() * instance.costTable().drop(arc.sizing(), arc.load());
            }
        }
        double worst = 0;
        for (Arc arc : arcs) {
            double drop = 0;
            for (int node = arc.from(); node < parents.length; node = parents[node]) {
                drop += drops[node];
            }
            worst = Math.max(worst, drop);
        }
        return worst > limit * (1 + FORGIVEN) ? worst / limit - 1 : 0;
    }

    @Override
    public void extend(Options.Builder options) {
        CableCostTable table = options.costTable;
        options.offerUnless((cheaper, dearer, load) -> table.drop(cheaper, load) <= table.drop(dearer, load));
    }

    @Override
    public void formulate(LayoutModel model) {
        VoltageDropRows rows = new VoltageDropRows(model, limit * (1 + FORGIVEN));
        model.add(rows);
        model.limitPaths(link -> rows.drop(link) / (1 + VoltageDropRows.ROUNDING));
    }

    @Override
    public void equip(SearchSetup setup) {
        setup.sizer = state -> new DropSizer(limit, state);
    }

    /** Lowers the limit by as much as the linear model was off. */
    @Override
    public void leaveMargin(Rules.Builder rules, Evaluation evaluation) {
        double deviation = evaluation.annualFlow().stream()
                .flatMap(year -> year.highestVoltages().stream())
                .mapToDouble(voltage -> voltage - 1)
                .reduce(evaluation.ratedFlow().orElseThrow().maxVoltageDeviation(), Math::max);
        if (deviation > limit) {
            rules.maxVoltageDrop(BEYOND * evaluation.maxVoltageDrop().orElseThrow() * limit / deviation);
        }
    }

    @Override
    public List<Concession> concessions() {
        return List.of(Concession.raise("maxVoltageDrop"));
    }
}

package org.windlass.engine.constraint.ring;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.windlass.core.Problem;
import org.windlass.core.Topology;
import org.windlass.engine.graph.Arc;
import org.windlass.engine.graph.CableCostTable;
import org.windlass.engine.graph.Concession;
import org.windlass.engine.graph.Rule;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.ModelRule;
import org.windlass.engine.mip.Options;
import org.windlass.engine.mip.layoutplus.CapacityCuts;
import org.windlass.engine.search.state.Region;
import org.windlass.engine.search.state.SearchRule;
import org.windlass.engine.search.state.SearchSetup;
import org.windlass.engine.search.state.SearchState;

/**
 * Every turbine lies on a ring: two strings whose far ends an open link joins.
 *
 * @param fullySized whether every link of a ring must be able to carry the whole ring
 */
public record Rings(boolean fullySized) implements ModelRule, SearchRule, SearchSetup.Shape {

    public static Optional<Rule> of(Problem problem) {
        return problem.rules().topology() == Topology.RING
                ? Optional.of(new Rings(problem.rules().ringFullySized()))
                : Optional.empty();
    }

    @Override
    public boolean linksFeeders() {
        return true;
    }

    @Override
    public void extend(Options.Builder options) {
        options.offerOpenLinks();
        if (fullySized) {
            options.offerGrades();
        }
    }

    @Override
    public void formulate(LayoutModel model) {
        model.add(new RingRows(model));
        model.add(new RingCapacity(model));
        if (fullySized) {
            model.add(new RingHalves(model));
        }
    }

    @Override
    public void strengthen(LayoutModel model) {
        if (!fullySized) {
            model.add(CapacityCuts.ofRings(model));
        }
        if (model.options().grades().length > 1) {
            model.add(new RingVisits(model));
        }
    }

    @Override
    public void equip(SearchSetup setup) {
        setup.shape = this;
    }

    @Override
    public SearchState emptyState(Region region) {
        return new RingState(region, fullySized);
    }

    @Override
    public int holds(int capacity) {
        return fullySized ? capacity : 2 * capacity;
    }

    @Override
    public int bays() {
        return 2;
    }

    @Override
    public List<Arc> connect(List<Integer> turbines, ToIntFunction<List<Integer>> grow) {
        if (turbines.isEmpty()) {
            return List.of();
        }
        int half = (turbines.size() + 1) / 2;
        int oneEnd = grow.applyAsInt(turbines.subList(0, half));
        return List.of(
                new Arc(oneEnd, grow.applyAsInt(turbines.subList(half, turbines.size())), 0, CableCostTable.NONE));
    }

    @Override
    public List<Concession> concessions() {
        return List.of(Concession.of("ringSizing", "size each ring's cables for normal operation only"));
    }
}

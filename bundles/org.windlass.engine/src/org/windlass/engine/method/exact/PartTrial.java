package org.windlass.engine.method.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.windlass.engine.graph.Arc;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.graph.Part;
import org.windlass.engine.graph.Plan;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.branchcut.BranchCutAndPrice;
import org.windlass.engine.mip.branchcut.Incumbent;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.work.Deadline;
import org.windlass.milp.Solver;

/** The search of some feeders of a plan for better ones, while the rest stays. It is advanced and closed on one thread. */
final class PartTrial implements AutoCloseable {

    /** The work that a part may take, for the square of its turbines. */
    private static final double WORK_PER_PAIR = 2;

    /** Trees of up to so many turbines are solved sooner, and in shorter steps, without tours. */
    private static final int MOST_ON_LINKS = 40;

    private final BitSet turbines;
    private final Part part;
    private final Incumbent incumbent;
    private final Solver solver;
    private BranchCutAndPrice proof;
    private Plan found;

    /** The {@code value} is what a plan of the whole costs as it is built. */
    PartTrial(Instance whole, Plan plan, BitSet turbines, Solver solver, ToDoubleFunction<Plan> value) {
        this.turbines = turbines;
        this.solver = solver;
        int[] nodes = IntStream.concat(turbines.stream(), IntStream.range(whole.turbines(), whole.nodes()))
                .toArray();
        part = Part.of(whole, nodes, outside(plan));
        Plan own = part.share(plan.arcs().stream().filter(this::inside).toList());
        double rest = plan.cost() - own.cost();
        incumbent = new Incumbent(
                Double.POSITIVE_INFINITY,
                better -> found = better,
                whole.withFinalCosts() == whole
                        ? Plan::cost
                        : each -> value.applyAsDouble(each == own ? plan : part.merge(each)) - rest);
        incumbent.offer(own);
        found = null;
    }

    private boolean inside(Arc arc) {
        return turbines.get(arc.from());
    }

    private List<Arc> outside(Plan plan) {
        return plan.arcs().stream().filter(arc -> !inside(arc)).toList();
    }

    boolean meets(BitSet others) {
        return turbines.intersects(others);
    }

    /** Does a step, and more until about some work is done. */
    void advance(double effort, Deadline deadline) {
        if (proof == null) {
            proof = new BranchCutAndPrice(
                    LayoutPlus.asBuilt(
                            model(),
                            part.kept().stream().map(part.whole()::edge).toList()),
                    solver,
                    incumbent);
        }
        proof.search(effort, deadline);
    }

    private LayoutModel model() {
        Instance instance = part.instance();

        return instance.turbines() > MOST_ON_LINKS
                ? LayoutPlus.strengthened(instance)
                : LayoutPlus.treesOnLinks(instance);
    }

    /** A plan with the feeders that have been found since the last call, if any. It has this part's turbines on their own. */
    Optional<Plan> takeInto(Plan plan) {
        Optional<Plan> taken = Optional.ofNullable(found).map(better -> {
            List<Arc> arcs = new ArrayList<>(outside(plan));
            arcs.addAll(part.lift(better));
            return Plan.of(part.whole(), arcs);
        });
        found = null;
        return taken;
    }

    boolean over() {
        int size = turbines.cardinality();
        return proof != null && (proof.complete() || proof.work() > WORK_PER_PAIR * size * size);
    }

    double work() {
        return proof == null ? 0 : proof.work();
    }

    @Override
    public void close() {
        if (proof != null) {
            proof.close();
        }
    }
}

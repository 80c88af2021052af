package org.windlass.engine.method.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.graph.Plan;
import org.windlass.engine.mip.branchcut.BranchCutAndPrice;
import org.windlass.engine.mip.branchcut.Incumbent;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.run.Run;
import org.windlass.engine.work.Deadline;
import org.windlass.engine.work.Workers;
import org.windlass.milp.Purpose;
import org.windlass.milp.Solver;

/**
 * Runs the {@link BranchCutAndPrice} of an instance, and feeds it with the companion's plans. A better plan that the proof itself comes
 * upon is out of the companion's sight, so its {@link Neighbourhoods} are searched here.
 */
final class ProofSearch {
    /** Most farms are proven before this much branching, which the search for plans would only delay. */
    private static final double HEAD_START = 3000;

    /** The work that neighbourhoods get for each unit of branching. */
    private static final double SHARE = 0.5;

    private final Run run;
    private final Deadline deadline;
    private final Incumbent incumbent;
    private final Instance instance;
    private final Solver solver;
    private final Workers workers;
    private final DoubleFunction<List<Plan>> companion;

    private Optional<Plan> companionPlan = Optional.empty();

    /** The {@code companion} gives the plans that are due after some work. */
    ProofSearch(
            Run run, Instance instance, Incumbent incumbent, DoubleFunction<List<Plan>> companion, Workers workers) {
        this.workers = workers;
        this.run = run;
        this.instance = instance;
        this.deadline = run.deadline();
        this.solver = run.solver(Purpose.WHOLE_FARM);
        this.incumbent = incumbent;
        this.companion = companion;
    }

    /** Searches until the instance is settled or the deadline passes, and reports each bound on it. */
    void run(DoubleConsumer bounds) {
        take(0);
        if (deadline.passed()) {
            return;
        }
        run.stage("Raising the lower bound");
        try (BranchCutAndPrice proof = new BranchCutAndPrice(
                        LayoutPlus.asBuilt(LayoutPlus.strengthened(instance), List.of()), solver, incumbent, workers);
                Neighbourhoods neighbourhoods = new Neighbourhoods(
                        instance.onListedRoutes(), () -> solver, run.settings().seed() + 1, incumbent::valueOf, 1)) {
            proof.traceTo(run::trace);
            while (open(proof) && !proof.rooted()) {
                step(proof, 0, bounds);
            }
            if (open(proof)) {
                run.stage("Branching");
            }
            double headStart = proof.work() + HEAD_START;
            while (open(proof) && (proof.work() < headStart || incumbent.plan().isEmpty())) {
                step(proof, 0, bounds);
            }

            while (open(proof)) {
                double owed = SHARE * (proof.work() - headStart) - neighbourhoods.work();
                incumbent
                        .plan()
                        .filter(plan ->
                                owed > 0 && !incumbent.plan().equals(companionPlan) && neighbourhoods.promising(plan))
                        .ifPresent(plan ->
                                incumbent.offer(neighbourhoods.improve(plan, Math.min(owed, HEAD_START), deadline)));
                step(proof, neighbourhoods.work(), bounds);
            }
            bounds.accept(proof.bound());
        }
    }

    private boolean open(BranchCutAndPrice proof) {
        return !proof.complete() && !deadline.passed();
    }

    private void step(BranchCutAndPrice proof, double otherWork, DoubleConsumer bounds) {
        take(proof.work() + otherWork);
        if (open(proof)) {
            proof.step(deadline);
        }
        bounds.accept(proof.bound());
    }

    private void take(double work) {
        for (Plan plan : companion.apply(work)) {

            if (incumbent.offer(plan)) {
                companionPlan = Optional.of(plan);
            }
        }
    }
}

package org.windlass.engine.exact;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.windlass.engine.graph.Edge;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.graph.Plan;
import org.windlass.engine.run.Deadline;
import org.windlass.engine.run.Run;
import org.windlass.milp.Purpose;
import org.windlass.milp.Solver;

/**
 * Shares one thread between the {@link Proof} of an instance and the {@link Neighbourhoods} of its best plan, and feeds both
 * with the heuristic's plans.
 */
final class Search {
    /** Most farms are proven before this much branching, which neighbourhoods would only delay. */
    private static final double HEAD_START = 3000;

    /** The work that neighbourhoods get for each unit of branching. */
    private static final double SHARE = 0.5;

    private final Run run;
    private final Deadline deadline;
    private final Incumbent incumbent;
    private final Neighbourhoods neighbourhoods;
    private final Instance instance;
    private final Solver solver;
    private final Set<Edge> heuristicEdges = new HashSet<>();
    private boolean recombined;

    Search(Run run, Instance instance, Incumbent incumbent) {
        this.run = run;
        this.instance = instance;
        this.deadline = run.deadline();
        this.solver = run.solver(Purpose.WHOLE_FARM);
        this.incumbent = incumbent;
        this.neighbourhoods =
                new Neighbourhoods(instance, solver, run.settings().seed());
    }

    /**
     * Searches until the instance is settled or the deadline passes.
     *
     * @param heuristic gives the plans that are due after some work
     * @param bounds hears each bound on the instance
     */
    void run(DoubleFunction<List<Plan>> heuristic, DoubleConsumer bounds) {
        heuristic.apply(0).forEach(incumbent::offer);
        if (deadline.passed()) {
            return;
        }
        run.stage("Raising the lower bound");
        try (Proof proof = new Proof(instance, solver, incumbent)) {
            while (open(proof) && !proof.rooted()) {
                step(proof, heuristic, bounds);
            }
            double rootWork = proof.work();
            if (open(proof)) {
                run.stage("Branching");
            }
            while (open(proof)) {
                boolean owed = neighbourhoods.work() < SHARE * (proof.work() - rootWork - HEAD_START);
                if (!owed || !improve(proof)) {
                    step(proof, heuristic, bounds);
                }
            }
            bounds.accept(proof.bound());
        }
    }

    private boolean open(Proof proof) {
        return !proof.complete() && !deadline.passed();
    }

    private void step(Proof proof, DoubleFunction<List<Plan>> heuristic, DoubleConsumer bounds) {
        for (Plan plan : heuristic.apply(proof.work() + neighbourhoods.work())) {
            plan.arcs().forEach(arc -> heuristicEdges.add(instance.edge(arc.from(), arc.to())));
            incumbent.offer(plan);
        }
        if (open(proof)) {
            proof.step(deadline);
        }
        bounds.accept(proof.bound());
    }

    /** Solves one neighbourhood of the best plan, and says whether there was one left. */
    private boolean improve(Proof proof) {
        Plan plan = incumbent.plan().orElse(null);
        if (plan == null) {
            return false;
        }
        if (!recombined) {
            recombined = true;
            incumbent.offer(neighbourhoods.recombine(
                    plan, Stream.concat(proof.relaxedEdges(), heuristicEdges.stream()), deadline));
            return true;
        }
        if (neighbourhoods.promising(plan)) {
            incumbent.offer(neighbourhoods.improve(plan, deadline));
            return true;
        }
        return false;
    }
}

package org.windlass.engine.exact;

import java.util.List;
import java.util.Optional;
import org.windlass.engine.graph.Plan;
import org.windlass.engine.run.Optimiser;
import org.windlass.engine.run.Run;

/**
 * The method {@code exact}: all substations in one Layout+ model, solved by branch, cut and price, with the heuristic beside
 * it on a second thread. It has a layout early and a shrinking gap from then on.
 */
public final class Exact implements Optimiser {
    @Override
    public void optimise(Run run) {
        run.stage("Constructing a layout");
        try (Companion companion = new Companion(run)) {
            Incumbent incumbent = new Incumbent(Double.POSITIVE_INFINITY, run::offer);
            new Search(run, run.instance().onAnyRoute(), incumbent, companion::due).run(run::bound);
            if (run.instance().allowsDetours()) {
                narrowWithDetours(run, companion, incumbent.plan());
            } else if (incumbent.concedes() && !run.over()) {
                narrowOnListedRoutes(run, incumbent.plan());
            }
        }
    }

    /** The bound's search stopped at routes that it could not build, so a better layout may lie between those and its best. */
    private static void narrowOnListedRoutes(Run run, Optional<Plan> start) {
        Incumbent listed = new Incumbent(Double.POSITIVE_INFINITY, run::offer);
        start.ifPresent(listed::offer);
        new Search(run, run.instance(), listed, work -> List.of()).run(bound -> {});
    }

    /**
     * The model lets feeders cross for free, so its bound holds however they are bent, but its optimum may cost more once
     * they are. The best layout without bends, and local search on the real cost, then narrow the gap from above. No stage
     * ends by the clock, so a run that is not cut short does not depend on the machine.
     */
    private static void narrowWithDetours(Run run, Companion companion, Optional<Plan> unbent) {
        if (!run.over()) {
            run.stage("Improving the layout with bent feeders");
            improveBent(run, companion, unbent);
        }
        if (!run.over()) {
            Incumbent straight = new Incumbent(run.bestValue(), run::offer);
            new Search(run, run.instance().withoutDetours(), straight, work -> List.of()).run(bound -> {});
        }
    }

    /** Searches on both threads until the companion's whole lead brings nothing better. */
    private static void improveBent(Run run, Companion companion, Optional<Plan> start) {
        try (Improver own = new Improver(run, run.settings().seed() + 1, run.deadline())) {
            start.ifPresent(own::startFrom);
            while (companion.leads() && !run.over()) {

                double before = run.bestValue();
                own.round(companion.longestEffort()).ifPresent(run::offer);
                companion.next();
                if (run.bestValue() < before) {
                    companion.renewLead();
                }
            }
        }
    }
}

package org.windlass.engine.method.exact;

import java.util.Optional;
import org.windlass.core.text.Words;
import org.windlass.engine.graph.Plan;
import org.windlass.engine.run.Run;
import org.windlass.engine.search.LocalSearch;
import org.windlass.engine.work.Deadline;
import org.windlass.milp.Purpose;

/**
 * Finds ever better plans, round by round. Local search and exact {@link Neighbourhoods} take turns, since each finds what
 * the other misses; the one whose last round gained more goes next. Confined to one thread.
 */
final class PlanImprover implements AutoCloseable {
    private final Run run;
    private final Deadline deadline;
    private final LocalSearch search;
    private final Neighbourhoods neighbourhoods;
    private Optional<Plan> best = Optional.empty();
    private double searchGain = Double.POSITIVE_INFINITY;
    private double exactGain;
    private boolean exactTurn;

    PlanImprover(Run run, long seed, int threads, Deadline deadline) {
        this.run = run;
        this.deadline = deadline;
        this.search = new LocalSearch(run.instance(), seed, threads);
        this.neighbourhoods =
                new Neighbourhoods(run.instance(), () -> run.solver(Purpose.WHOLE_FARM), seed, this::value, threads);
    }

    /** Goes on from a plan that was found elsewhere. */
    void startFrom(Plan plan) {
        best = Optional.of(plan);
    }

    /** Does a round, and returns the best plan so far. Each better one is previewed to the run. */
    Optional<Plan> round(double effort) {
        best = best.isEmpty() ? search.construct(deadline) : best.map(plan -> improve(plan, effort));
        best.ifPresent(run::preview);
        return best;
    }

    private Plan improve(Plan plan, double effort) {
        exactTurn = neighbourhoods.promising(plan)
                && (exactGain == searchGain || Boolean.getBoolean("alt") ? !exactTurn : exactGain > searchGain);
        Plan next = exactTurn
                ? neighbourhoods.improve(plan, effort, deadline)
                : search.improve(Optional.of(plan), (long) Math.ceil(effort), deadline)
                        .orElseThrow();
        double gain = next.equals(plan) ? 0 : value(plan) - value(next);
        run.trace(Words.format(
                "%s, effort %.0f; best %,.2f",
                exactTurn ? "solve neighbourhoods" : "local search", effort, value(next)));
        if (exactTurn) {
            exactGain = gain;
        } else {
            searchGain = gain;
        }
        return next;
    }

    private double value(Plan plan) {
        return run.preview(plan).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public void close() {
        neighbourhoods.close();
    }
}

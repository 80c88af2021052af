package org.windlass.engine.method.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.graph.Plan;
import org.windlass.engine.run.Run;
import org.windlass.engine.work.Deadline;
import org.windlass.engine.work.Parallel;
import org.windlass.engine.work.Workers;

/**
 * An {@link PlanImprover} at work on another thread. Its rounds do not depend on the thread that reads them, and that thread takes
 * each round when its own work has caught up with the round's. So which of the two is faster never changes the result.
 */
final class HeuristicThread implements AutoCloseable {
    /** Efforts are per turbine. */
    private static final double FIRST_EFFORT = 0.5;

    private static final double LONGEST_EFFORT = 6;
    private static final double GROWTH = 1.5;
    /**
     * The reader's work for each unit of effort here. Early rounds count for more, so that a quick proof never waits for them.
     */
    private static final double EARLY_WORK_PER_EFFORT = 3;

    private static final double WORK_PER_EFFORT = 1.2;

    private static final double FAILURE_DELAY = 4;

    /** Each round in a row that gains nothing gives the reader so many times more work for the next, up to a limit. */
    private static final double YIELD = 1.5;

    private static final double MOST_YIELDED = 16;

    /** The most rounds that are searched before they are taken. */
    private static final int LEAD = 4;

    private final Run run;
    private final Workers workers;
    private final int lanes;
    private final Instance instance;
    private final Deadline deadline;
    private final BlockingQueue<Optional<Plan>> rounds = new LinkedBlockingQueue<>();
    private final CompletableFuture<Void> ended;
    private final Semaphore permits = new Semaphore(LEAD);
    private volatile boolean closed;

    private int permitted = LEAD;
    private int taken;
    private int fruitless;
    private Optional<Plan> last = Optional.empty();
    private double due;

    /** Starts at once. Each better plan is previewed to the run as soon as it is found. */
    HeuristicThread(Run run, Workers workers) {
        this.workers = workers;
        this.lanes = Math.max(1, workers.threads() / 2);
        this.run = run;
        this.instance = run.instance();
        this.deadline = run.deadline().or(() -> closed);
        this.ended = CompletableFuture.runAsync(this::search, task -> new Thread(task, "windlass-heuristic").start());
    }

    private void search() {
        try (PlanImprover improver = new PlanImprover(run, run.settings().seed(), lanes, deadline)) {
            run.start().ifPresent(improver::startFrom);
            for (int round = 0; mayGoOn(); round++) {
                double effort = effort(round);
                rounds.add(workers.occupying(lanes, () -> improver.round(effort)));
            }
        }
    }

    private boolean mayGoOn() {
        permits.acquireUninterruptibly();
        return !deadline.passed();
    }

    /** Lets the search run so many rounds ahead of those taken. */
    void lead(int ahead) {
        permits.release(Math.max(0, taken + ahead - permitted));
        permitted = Math.max(permitted, taken + ahead);
    }

    /** How many threads it works on. */
    int lanes() {
        return lanes;
    }

    /** Whether a round has yet to be taken. Once none has, every layout that was previewed has also been offered. */
    boolean leads() {
        return taken < permitted;
    }

    private double effort(int round) {
        return instance.turbines() * Math.min(LONGEST_EFFORT, FIRST_EFFORT * Math.pow(GROWTH, round - 1));
    }

    /** The effort of a round, once they have stopped growing. */
    long longestEffort() {
        return (long) (instance.turbines() * LONGEST_EFFORT);
    }

    /** The plans of the rounds that are due once the reader has done some work, waiting for them if need be. */
    List<Plan> due(double work) {
        List<Plan> plans = new ArrayList<>();
        while (due <= work && more()) {
            next().ifPresent(plans::add);
            lead(LEAD);
        }
        return plans;
    }

    /** Offers the plan of the next round to the run, and returns it; nothing if it found none or the search has ended. */
    Optional<Plan> next() {
        Optional<Plan> round = Optional.ofNullable(rounds.poll()).orElseGet(() -> workers.lending(this::await));
        round.ifPresent(run::offer);
        fruitless = round.equals(last) ? fruitless + 1 : 0;
        last = round;
        double effort = effort(++taken) * Math.max(1, workers.threads() - lanes);
        double yielded = Math.min(MOST_YIELDED, StrictMath.pow(YIELD, fruitless));
        due += effort * (effort(taken) < longestEffort() ? EARLY_WORK_PER_EFFORT : WORK_PER_EFFORT * yielded);
        // A construction that fails takes long, and the next may well fail too.
        due = round.isPresent() ? due : FAILURE_DELAY * (due + longestEffort());
        return round;
    }

    private Optional<Plan> await() {
        try {
            while (more()) {
                Optional<Plan> round = rounds.poll(10, TimeUnit.MILLISECONDS);
                if (round != null) {
                    return round;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            close();
        }
        return Optional.empty();
    }

    private boolean more() {
        return !ended.isDone() || !rounds.isEmpty();
    }

    /** Stops the search and waits for it; a failure on its thread is thrown here. */
    @Override
    public void close() {
        closed = true;
        permits.release();
        workers.lending(() -> Parallel.await(ended));
    }
}

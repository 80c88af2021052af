package org.windlass.engine.mip.branchcut;

import java.util.List;
import java.util.Optional;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.mip.Variable;
import org.windlass.engine.work.Deadline;

/** The relaxation at one node of the tree. Confined to the thread that opened it. */
interface Master extends AutoCloseable {

    /** The share of its gap by which an optimum may lie above its bound. */
    double UNPRICED = 0.03;

    /** All that is needed to set a master up again, on any thread and any number of times. Immutable. */
    interface Saved {
        Master open();
    }

    /**
     * The optimum of a relaxation.
     *
     * @param value what the solver says it costs
     * @param bound what its duals prove, however exact the solver was
     */
    record Optimum(double value, double bound, LpPoint point) {

        /** Stands in for the gap where that is larger or unknown, as a share of the value. */
        static final double WIDE_GAP = 0.02;

        /** How far it is from a cutoff, as a measure of what is worth an effort. */
        double gap(double cutoff) {
            return Math.min(cutoff - value, WIDE_GAP * value);
        }
    }

    /** Nothing if no point costs less than {@code cutoff}, or if it {@link #stopped}. */
    Optional<Optimum> solve(Deadline deadline, double cutoff);

    /** From now on an optimum may be rough, and its bound a guess. */
    default void beginDive() {}

    /** The links of the part of a plan that the last optimum comes nearest to taking whole; none if it does not work on parts. */
    default List<Variable> favourite() {
        return List.of();
    }

    /** How many quantities are worth an {@link #estimate} before one is branched on. */
    int trials();

    /** Whether the last {@link #solve} ended before it had an answer. */
    boolean stopped();

    /** Adds cuts that the last optimum violates, and says whether it found any. A whole point without any is a valid layout. */
    boolean cut();

    /** The share of its gap that a round of cuts must close for another to follow. */
    double worthwhileRound();

    /** Adds rows that hold for this node and all below it. */
    void restrict(List<Constraint> rows);

    /** Guesses the optimum with one more row; infinite where it would be cut off. Not a bound. */
    double estimate(Constraint row, Deadline deadline, double cutoff);

    /** Drops what the last optimum shows to be of no use below {@code cutoff}, and saves the rest. */
    Saved save(double cutoff);

    /** Its size, in words. */
    String size();

    /** A reproducible measure of the effort so far, in which 1 is about a millisecond. */
    double work();

    @Override
    void close();
}

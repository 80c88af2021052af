package org.windlass.engine.mip.branchcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Matrix;
import org.windlass.engine.work.Deadline;
import org.windlass.milp.Basis;
import org.windlass.milp.Column;
import org.windlass.milp.Limits;
import org.windlass.milp.Program;
import org.windlass.milp.Relaxation;
import org.windlass.milp.Row;
import org.windlass.milp.Solver;
import org.windlass.milp.Status;

/**
 * A solver's program that knows what its rows stand for, and drops those that stay slack. Its columns are the model's
 * auxiliaries, a slack, and then its owner's. Confined to one thread.
 *
 * @param <R> what a row stands for
 */
final class LinearProgram<R> implements AutoCloseable {

    /** What the slack costs, in typical links for each turbine. */
    private static final double SLACK_PRICE = 1e3;

    /** The age of a row that stays for good. */
    private static final int KEPT = -1;

    private final Setting setting;
    private final Program program;
    private final Function<R, Row> spelling;
    private final List<R> rows = new ArrayList<>();

    /** For each row, how many solves in a row have left it slack. */
    private final List<Integer> ages = new ArrayList<>();

    private boolean stopped;
    private double work;

    /**
     * What all programs of one search share.
     *
     * @param unit costs reach the solver divided by this, which should be the cost of a typical link
     */
    record Setting(LayoutModel model, Solver solver, double unit) {

        /** The number of the slack, an auxiliary that at 1 satisfies every row, so that a program always has duals. */
        int slack() {
            return model.auxiliaries().size();
        }

        /** Whether the slack costs far more than any plan below a cutoff, so that no such plan has a use for it. */
        boolean slackExceeds(double cutoff) {
            return 10 * (cutoff - model.instance().fixedCost())
                    < SLACK_PRICE * model.instance().turbines() * unit;
        }

        Matrix matrix() {
            return new Matrix(slack() + 1, unit);
        }

        Constraint withSlack(Constraint row) {
            return row.lower() > 0 ? row.plus(row.lower(), slack()) : row;
        }
    }

    /** An optimum, in the model's costs. */
    record Solved(double value, double[] values, double[] duals) {}

    /** Rows with a basis, from which a program with the same columns can go on. Immutable. */
    record Saved<R>(List<R> rows, List<Integer> ages, Basis basis) {}

    /** The {@code spelling} gives a row over the columns that the program has at that time. */
    LinearProgram(Setting setting, boolean withSlack, Function<R, Row> spelling) {
        this.setting = setting;
        this.spelling = spelling;
        program = setting.solver().newProgram();
        program.addColumns(setting.matrix().columns(setting.model().auxiliaries()));
        double price = SLACK_PRICE * setting.model().instance().turbines();
        program.addColumns(List.of(Column.empty(price, 0, withSlack ? 1 : 0, false)));
    }

    List<R> rows() {
        return rows;
    }

    void addColumns(List<Column> columns) {
        program.addColumns(columns);
    }

    /** Removes some of the owner's columns, which should be at zero. */
    void removeColumns(IntPredicate useless) {
        int first = setting.slack() + 1;
        program.removeColumns(IntStream.range(first, program.columns())
                .filter(column -> useless.test(column - first))
                .toArray());
    }

    void addCuts(List<R> cuts) {
        add(cuts, cuts.stream().map(row -> 0).toList());
    }

    void addForGood(List<R> more) {
        add(more, more.stream().map(row -> KEPT).toList());
    }

    private void add(List<R> more, List<Integer> theirAges) {
        program.addRows(more.stream().map(spelling).toList());
        rows.addAll(more);
        ages.addAll(theirAges);
    }

    /** Removes the cuts that have been slack for some solves. */
    void purge(int solves) {
        int[] stale = IntStream.range(0, rows.size())
                .filter(row -> ages.get(row) >= solves)
                .toArray();
        program.removeRows(stale);
        for (int k = stale.length - 1; k >= 0; k--) {
            rows.remove(stale[k]);
            ages.remove(stale[k]);
        }
    }

    /** The optimum; nothing if the deadline passed, or if no point costs less than {@code cutoff}. */
    Optional<Solved> solve(Deadline deadline, double cutoff) {
        Relaxation relaxation = relax(deadline.limits(), cutoff);
        if (relaxation.status() != Status.OPTIMAL) {
            return Optional.empty();
        }
        double[] duals = Arrays.stream(relaxation.duals())
                .map(dual -> dual * setting.unit())
                .toArray();
        return Optional.of(new Solved(valueOf(relaxation), relaxation.values(), duals));
    }

    /** Notes which cuts an optimum leaves slack. */
    void age(Solved optimum) {
        for (int row = 0; row < rows.size(); row++) {
            if (ages.get(row) != KEPT) {
                ages.set(row, optimum.duals()[row] == 0 ? ages.get(row) + 1 : 0);
            }
        }
    }

    /** Guesses the optimum with one more row, from a few steps of the simplex method; infinite where it is cut off. */
    double estimate(R trial, Deadline deadline, double cutoff, int iterations) {
        Basis basis = program.basis();
        program.addRows(List.of(spelling.apply(trial)));
        Relaxation relaxation = relax(deadline.limits().withIterations(iterations), cutoff);
        program.removeRows(new int[] {rows.size()});
        program.restore(basis);
        return relaxation.status() == Status.CUTOFF ? Double.POSITIVE_INFINITY : valueOf(relaxation);
    }

    /** Counts work by the rows alone, as measured on HiGHS: a trial grows with them, a full solve nearly with their square. */
    private Relaxation relax(Limits limits, double cutoff) {
        work += limits.iterations() < Long.MAX_VALUE
                ? 0.1 + rows.size() * 0.012
                : 0.5 + Math.pow(rows.size(), 1.75) * 0.001;
        Relaxation relaxation = program.relax(limits.withCutoff((cutoff - fixedCost()) / setting.unit()));
        stopped = relaxation.status() == Status.STOPPED;
        return relaxation;
    }

    /** Whether the last {@link #solve} ended before it had an answer. */
    boolean stopped() {
        return stopped;
    }

    private double valueOf(Relaxation relaxation) {
        return relaxation.objective() * setting.unit() + fixedCost();
    }

    private double fixedCost() {
        return setting.model().instance().fixedCost();
    }

    Saved<R> save() {
        return new Saved<>(List.copyOf(rows), List.copyOf(ages), program.basis());
    }

    /** Gives a program without rows those that were saved. */
    void load(Saved<R> saved) {
        add(saved.rows(), saved.ages());
        program.restore(saved.basis());
    }

    int cuts() {
        return (int) ages.stream().filter(age -> age != KEPT).count();
    }

    /** A reproducible measure of the effort so far, in which 1 is about a millisecond. */
    double work() {
        return work;
    }

    @Override
    public void close() {
        program.close();
    }
}

package org.windlass.milp.cplex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.windlass.milp.Column;
import org.windlass.milp.Limits;
import org.windlass.milp.Row;
import org.windlass.milp.SolverException;
import org.windlass.milp.backend.Watch;

/** One silent, single-threaded {@code IloCplex}, with the whole program in one {@code IloLPMatrix}. */
final class CplexModel implements AutoCloseable {
    /** The largest values that CPLEX's parameters take, which stand for no limit. */
    private static final double NO_LIMIT = 1e75;

    private static final long NO_COUNT_LIMIT = 9_223_372_036_800_000_000L;

    private final Concert concert;
    private final Object cplex;
    private final Object aborter;
    private final Object objective;
    private final Object matrix;
    private final Watch watch;

    CplexModel(Concert concert) {
        this.concert = concert;
        cplex = concert.create("IloCplex");
        call(Call.SET_OUT, (Object) null);
        call(Call.SET_WARNING, (Object) null);
        set("Threads", 1);
        aborter = concert.create("IloCplex$Aborter");
        call(Call.USE_ABORTER, aborter);
        objective = call(Call.ADD_MINIMIZE);
        matrix = call(Call.ADD_LP_MATRIX);
        watch = new Watch(() -> concert.call(Call.ABORT, aborter));
    }

    Object call(Call call, Object... arguments) {
        return concert.call(call, cplex, arguments);
    }

    void set(String parameter, boolean value) {
        call(Call.SET_BOOLEAN, concert.constant("IloCplex.Param." + parameter), value);
    }

    void set(String parameter, int value) {
        call(Call.SET_INT, concert.constant("IloCplex.Param." + parameter), value);
    }

    void set(String parameter, long value) {
        call(Call.SET_LONG, concert.constant("IloCplex.Param." + parameter), Math.min(value, NO_COUNT_LIMIT));
    }

    void set(String parameter, double value) {
        double limited = Math.max(-NO_LIMIT, Math.min(value, NO_LIMIT));
        call(Call.SET_DOUBLE, concert.constant("IloCplex.Param." + parameter), limited);
    }

    void addRows(List<Row> rows) {
        concert.call(
                Call.ADD_ROWS,
                matrix,
                rows.stream().mapToDouble(row -> finite(row.lower())).toArray(),
                rows.stream().mapToDouble(row -> finite(row.upper())).toArray(),
                rows.stream().map(Row::columns).toArray(int[][]::new),
                rows.stream().map(Row::values).toArray(double[][]::new));
    }

    void addColumns(List<Column> columns, boolean withIntegers) {
        List<Object> created = columns.stream()
                .map(column -> call(
                        Call.NUM_VAR,
                        finite(column.lower()),
                        finite(column.upper()),
                        concert.constant(
                                withIntegers && column.integer() ? "IloNumVarType.Int" : "IloNumVarType.Float")))
                .toList();
        Object[] variables = concert.array("IloNumVar", created.size(), created::get);
        concert.call(
                Call.ADD_COLS,
                matrix,
                variables,
                columns.stream().map(Column::rows).toArray(int[][]::new),
                columns.stream().map(Column::values).toArray(double[][]::new));
        double[] costs = columns.stream().mapToDouble(Column::cost).toArray();
        call(Call.SET_LINEAR_COEFS, objective, costs, variables);
    }

    /** Concert's {@code removeRows} throws where it would leave no row, so one always goes by itself. */
    void removeRows(int[] ascending) {
        if (ascending.length > 1) {
            concert.call(Call.REMOVE_ROWS, matrix, (Object) Arrays.copyOfRange(ascending, 1, ascending.length));
        }
        concert.call(Call.REMOVE_ROW, matrix, ascending[0]);
    }

    /** A variable that has left the matrix is still in the objective until it is deleted. */
    void removeColumns(int[] ascending) {
        Object[] variables = concert.array("IloNumVar", ascending.length, k -> variable(ascending[k]));
        concert.call(Call.REMOVE_COLS, matrix, (Object) ascending);
        call(Call.DELETE, (Object) variables);
    }

    void setColumnBounds(int column, double lower, double upper) {
        Object variable = variable(column);
        concert.call(Call.SET_LB, variable, finite(lower));
        concert.call(Call.SET_UB, variable, finite(upper));
    }

    void setRowBounds(int row, double lower, double upper) {
        concert.call(Call.SET_BOUNDS, concert.call(Call.GET_RANGE, matrix, row), finite(lower), finite(upper));
    }

    Object[] variables() {
        return (Object[]) concert.call(Call.GET_NUM_VARS, matrix);
    }

    Object[] ranges() {
        return (Object[]) concert.call(Call.GET_RANGES, matrix);
    }

    /** Solves within the time and until cancelled, and tells whether there is a feasible solution to ask for. */
    boolean solve(Limits limits) {
        set("TimeLimit", limits.seconds());
        concert.call(Call.CLEAR_ABORT, aborter);
        return watch.during(limits.cancelled(), () -> (Boolean) call(Call.SOLVE));
    }

    /** Whether the last solve ended with one of these fields of {@code IloCplex.CplexStatus}. */
    boolean ended(String... statuses) {
        Object status = call(Call.GET_CPLEX_STATUS);
        return Stream.of(statuses).anyMatch(name -> status.equals(concert.constant("IloCplex.CplexStatus." + name)));
    }

    /** Whether the last solve ended with neither a proof nor an error, as it does at any limit. */
    boolean unfinished() {
        Object status = call(Call.GET_STATUS);
        return Stream.of("Feasible", "Unknown", "Bounded")
                .anyMatch(name -> status.equals(concert.constant("IloCplex.Status." + name)));
    }

    SolverException failure() {
        return new SolverException(
                "CPLEX could not solve a model (status " + call(Call.GET_CPLEX_STATUS) + "). Try another solver.");
    }

    double[] values() {
        return (double[]) call(Call.GET_VALUES, matrix);
    }

    double[] duals() {
        return (double[]) call(Call.GET_DUALS, matrix);
    }

    @Override
    public void close() {
        watch.end();
        call(Call.END);
    }

    private Object variable(int column) {
        return concert.call(Call.GET_NUM_VAR, matrix, column);
    }

    /** Concert writes a missing bound as the largest double. */
    private static double finite(double bound) {
        return Math.max(-Double.MAX_VALUE, Math.min(bound, Double.MAX_VALUE));
    }
}

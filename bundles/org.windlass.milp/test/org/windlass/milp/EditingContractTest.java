package org.windlass.milp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingContractTest extends SolverContract {
    private final Dense dense = new Dense();
    private Random random;

    /** Zero stays feasible and every column is boxed, so there is always an optimum for duality to confirm. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void staysOptimalThroughRandomEdits(int seed) {
        random = new Random(seed);
        Basis saved = program.basis();
        for (int step = 0; step < 150; step++) {
            switch (random.nextInt(10)) {
                case 0, 1 -> addRow();
                case 2, 3 -> addColumn();
                case 4 -> removeRows();
                case 5 -> removeColumns();
                case 6 -> moveColumnBounds();
                case 7 -> moveRowBounds();
                case 8 -> saved = program.basis();
                default -> program.restore(saved);
            }
            assertEquals(dense.limits.size(), program.rows());
            assertEquals(dense.columns.size(), program.columns());
            if (random.nextBoolean()) {
                dense.assertOptimal(relax());
            }
        }
        // The integer solver is given the record of all those edits, not the edited program.
        program.addColumns(List.of(Column.empty(-1, 0, 1.5, true)));
        assertEquals(relax().objective() + 0.5, solve(Limits.none()).objective(), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void everyRowAndThenEveryColumnMayGo(int count) {
        program.addColumns(List.of(Column.empty(-1, 0, 9, false)));
        program.addRows(Collections.nCopies(count, new Row(0, 4, new int[] {0}, new double[] {1})));
        assertEquals(-4, relax().objective(), TOLERANCE);
        program.removeRows(IntStream.range(0, count).toArray());
        assertEquals(-9, relax().objective(), TOLERANCE);
        program.addRows(List.of(new Row(0, 6, new int[] {0}, new double[] {2})));
        assertEquals(-3, relax().objective(), TOLERANCE);
        program.removeColumns(new int[] {0});
        program.addColumns(List.of(new Column(-1, 0, 9, false, new int[] {0}, new double[] {3})));
        assertEquals(-2, relax().objective(), TOLERANCE);
    }

    @Test
    void refusesBadArgumentsAndStaysAsItWas() {
        Dense textbook = Dense.textbook().into(program);
        relax();
        int[] first = {0};
        double[] one = {1};
        List<Runnable> calls = List.of(
                () -> program.addRows(List.of(Dense.row(9, 9, 1), new Row(0, 1, new int[] {2}, one))),
                () -> program.addRows(List.of(new Row(0, 1, new int[] {-1}, one))),
                () -> program.addRows(List.of(new Row(0, 1, new int[] {1, 1}, new double[] {1, 1}))),
                () -> program.addRows(List.of(new Row(0, 1, first, new double[0]))),
                () -> program.addRows(List.of(Dense.row(0, 1, Double.NaN))),
                () -> program.addRows(List.of(Dense.row(0, 1, 1e30))),
                () -> program.addRows(List.of(Row.empty(2, 1))),
                () -> program.addRows(List.of(Row.empty(POSITIVE_INFINITY, POSITIVE_INFINITY))),
                () -> program.addColumns(List.of(Column.empty(POSITIVE_INFINITY, 0, 1, false))),
                () -> program.addColumns(List.of(Column.empty(1, Double.NaN, 1, false))),
                () -> program.addColumns(List.of(new Column(1, 0, 1, false, new int[] {3}, one))),
                () -> program.removeRows(new int[] {1, 0}),
                () -> program.removeRows(new int[] {0, 3}),
                () -> program.removeColumns(new int[] {0, 0}),
                () -> program.setColumnBounds(first, one, new double[] {0}),
                () -> program.setColumnBounds(new int[] {0, 1}, one, one),
                () -> program.setRowBounds(3, 0, 1),
                () -> program.restore(new Basis() {}),
                () -> program.solve(Limits.none(), one, Listener.NONE),
                () -> program.relax(Limits.none().withCutoff(Double.NaN)),
                () -> program.relax(Limits.none().withIterations(-1)));
        for (Runnable call : calls) {
            assertThrows(IllegalArgumentException.class, call::run, "call " + calls.indexOf(call));
            textbook.assertOptimal(relax());
        }
    }

    @Test
    void copiesTheArraysItIsGiven() {
        Row row = Dense.row(4, 4, 2);
        program.addColumns(List.of(Column.empty(1, 0, 9, true)));
        program.addRows(List.of(row));
        row.values()[0] = 1;
        assertEquals(2, relax().objective(), TOLERANCE);
        assertEquals(2, solve(Limits.none()).objective(), TOLERANCE);
    }

    @Test
    void refusesOtherThreadsAndUseAfterClosing() {
        ExecutionException failure = assertThrows(
                ExecutionException.class,
                () -> CompletableFuture.runAsync(this::relax, task -> new Thread(task).start())
                        .get());
        assertEquals(IllegalStateException.class, failure.getCause().getClass());
        program.close();
        assertThrows(IllegalStateException.class, this::relax);
    }

    @Test
    void solvesOnSeveralThreadsAtOnce() throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(3);
        List<Future<?>> runs = new ArrayList<>();
        for (int size = 30; size < 39; size++) {
            Dense covering = Dense.covering(size).column(-1, 0, 1.5, true);
            covering.matrix.forEach(row -> row.add(0.0));
            runs.add(threads.submit(() -> {
                try (Program own = solver.newProgram()) {
                    covering.into(own);
                    Relaxation answer = own.relax(Limits.none());
                    covering.assertOptimal(answer);
                    assertEquals(
                            answer.objective() + 0.5,
                            own.solve(Limits.none(), null, Listener.NONE).objective(),
                            1e-5);
                }
            }));
        }
        threads.shutdown();
        for (Future<?> run : runs) {
            run.get();
        }
    }

    private double[] entries(int count) {
        return random.ints(count, -6, 7)
                .mapToDouble(v -> v % 2 == 0 ? v / 2 : 0)
                .toArray();
    }

    private double[] rowLimits() {
        return new double[] {
            random.nextInt(4) == 0 ? NEGATIVE_INFINITY : -random.nextInt(3),
            random.nextInt(4) == 0 ? POSITIVE_INFINITY : random.nextInt(4)
        };
    }

    private void addRow() {
        double[] limits = rowLimits();
        double[] entries = entries(dense.columns.size());
        dense.add(limits[0], limits[1], entries);
        // Explicit zeros are legal.
        program.addRows(List.of(
                new Row(limits[0], limits[1], IntStream.range(0, entries.length).toArray(), entries)));
    }

    private void addColumn() {
        double[] entries = entries(dense.limits.size());
        Row sparse = Dense.row(0, 0, entries);
        Column column = new Column(
                random.nextInt(21) - 10,
                -random.nextInt(2),
                random.nextInt(5),
                false,
                sparse.columns(),
                sparse.values());
        dense.columns.add(column);
        IntStream.range(0, entries.length).forEach(i -> dense.matrix.get(i).add(entries[i]));
        program.addColumns(List.of(column));
    }

    private int[] some(int count) {
        return IntStream.range(0, count).filter(i -> random.nextInt(8) == 0).toArray();
    }

    private void removeRows() {
        int[] rows = some(dense.limits.size());
        for (int k = rows.length - 1; k >= 0; k--) {
            dense.limits.remove(rows[k]);
            dense.matrix.remove(rows[k]);
        }
        program.removeRows(rows);
    }

    private void removeColumns() {
        int[] columns = some(dense.columns.size());
        for (int k = columns.length - 1; k >= 0; k--) {
            int column = columns[k];
            dense.columns.remove(column);
            dense.matrix.forEach(row -> row.remove(column));
        }
        program.removeColumns(columns);
    }

    private void moveColumnBounds() {
        int last = dense.columns.size() - 1;
        int[] descending = IntStream.rangeClosed(0, last)
                .map(j -> last - j)
                .filter(j -> random.nextBoolean())
                .toArray();
        double[] lower = random.ints(descending.length, -2, 1).asDoubleStream().toArray();
        double[] upper = random.ints(descending.length, 0, 3).asDoubleStream().toArray();
        for (int k = 0; k < descending.length; k++) {
            double cost = dense.columns.get(descending[k]).cost();
            dense.columns.set(descending[k], Column.empty(cost, lower[k], upper[k], false));
        }
        program.setColumnBounds(descending, lower, upper);
    }

    private void moveRowBounds() {
        for (int row : some(dense.limits.size())) {
            double[] limits = rowLimits();
            dense.limits.set(row, limits);
            program.setRowBounds(row, limits[0], limits[1]);
        }
    }
}

package org.windlass.milp.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.windlass.milp.Column;
import org.windlass.milp.Row;

/** Our own copy of a program, from which any solver can be given it afresh. Arguments are already checked. */
public final class Ledger {
    private static final int[] NO_INDICES = {};
    private static final double[] NO_VALUES = {};

    private final List<Line> rows = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    int rowCount() {
        return rows.size();
    }

    int columnCount() {
        return columns.size();
    }

    public void addRows(List<Row> added) {
        added.forEach(row -> rows.add(new Line(row)));
    }

    public void addColumns(List<Column> added) {
        for (Column column : added) {
            for (int k = 0; k < column.rows().length; k++) {
                rows.get(column.rows()[k]).append(columns.size(), column.values()[k]);
            }
            columns.add(bare(column, column.lower(), column.upper()));
        }
    }

    void removeRows(int[] ascending) {
        remove(rows, ascending);
    }

    void removeColumns(int[] ascending) {
        int[] newIndex = remove(columns, ascending);
        rows.forEach(row -> row.renumber(newIndex));
    }

    void setColumnBounds(int[] indices, double[] lower, double[] upper) {
        for (int k = 0; k < indices.length; k++) {
            columns.set(indices[k], bare(columns.get(indices[k]), lower[k], upper[k]));
        }
    }

    void setRowBounds(int row, double lower, double upper) {
        rows.get(row).lower = lower;
        rows.get(row).upper = upper;
    }

    /** A copy that later edits do not touch. */
    public Model snapshot() {
        return new Model(List.copyOf(columns), rows.stream().map(Line::toRow).toList());
    }

    static Column bare(Column column, double lower, double upper) {
        return new Column(column.cost(), lower, upper, column.integer(), NO_INDICES, NO_VALUES);
    }

    /** Removes items, and returns where each one went, or -1. */
    private static <T> int[] remove(List<T> items, int[] ascending) {
        int[] newIndex = new int[items.size()];
        int removed = 0;
        for (int i = 0; i < newIndex.length; i++) {
            if (removed < ascending.length && ascending[removed] == i) {
                newIndex[i] = -1;
                removed++;
            } else {
                newIndex[i] = i - removed;
                items.set(i - removed, items.get(i));
            }
        }
        items.subList(items.size() - removed, items.size()).clear();
        return newIndex;
    }

    /** A row that can grow. */
    private static final class Line {
        private double lower;
        private double upper;
        private int[] indices;
        private double[] values;
        private int size;

        Line(Row row) {
            lower = row.lower();
            upper = row.upper();
            indices = row.columns().clone();
            values = row.values().clone();
            size = indices.length;
        }

        void append(int column, double value) {
            if (size == indices.length) {
                indices = Arrays.copyOf(indices, size + size / 2 + 4);
                values = Arrays.copyOf(values, indices.length);
            }
            indices[size] = column;
            values[size++] = value;
        }

        void renumber(int[] newIndex) {
            int kept = 0;
            for (int k = 0; k < size; k++) {
                if (newIndex[indices[k]] >= 0) {
                    indices[kept] = newIndex[indices[k]];
                    values[kept++] = values[k];
                }
            }
            size = kept;
        }

        Row toRow() {
            return new Row(lower, upper, Arrays.copyOf(indices, size), Arrays.copyOf(values, size));
        }
    }
}

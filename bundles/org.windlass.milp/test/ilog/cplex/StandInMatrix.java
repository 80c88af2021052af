package ilog.cplex;

import static java.lang.Double.POSITIVE_INFINITY;

import ilog.concert.IloException;
import ilog.concert.IloLPMatrix;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.milp.Column;
import org.windlass.milp.Row;
import org.windlass.milp.backend.Model;
import org.windlass.milp.backend.Vertex;

/** The stand-in's model. As in Concert, a variable in the objective stays in the model until it is deleted. */
final class StandInMatrix implements IloLPMatrix {
    final List<Variable> variables = new ArrayList<>();
    final List<Range> ranges = new ArrayList<>();
    final Map<Variable, Double> costs = new LinkedHashMap<>();
    /** Any edit makes the last solution unavailable. */
    boolean edited;

    final class Variable implements IloNumVar {
        double lower;
        double upper;
        boolean integer;
        byte status = Vertex.LOWER;

        @Override
        public void setLB(double lb) {
            lower = bound(lb);
            edited = true;
        }

        @Override
        public void setUB(double ub) {
            upper = bound(ub);
            edited = true;
        }
    }

    final class Range implements IloRange {
        final Map<Variable, Double> terms = new LinkedHashMap<>();
        double lower;
        double upper;
        byte status = Vertex.BASIC;

        @Override
        public void setBounds(double lb, double ub) {
            lower = bound(lb);
            upper = bound(ub);
            edited = true;
        }
    }

    @Override
    public int addRows(double[] lb, double[] ub, int[][] ind, double[][] val) throws IloException {
        check(ind, val, variables.size());
        for (int i = 0; i < lb.length; i++) {
            Range range = new Range();
            range.setBounds(lb[i], ub[i]);
            for (int k = 0; k < ind[i].length; k++) {
                range.terms.put(variables.get(ind[i][k]), val[i][k]);
            }
            ranges.add(range);
        }
        return ranges.size() - lb.length;
    }

    @Override
    public int addCols(IloNumVar[] var, int[][] ind, double[][] val) throws IloException {
        check(ind, val, ranges.size());
        for (int j = 0; j < var.length; j++) {
            variables.add((Variable) var[j]);
            for (int k = 0; k < ind[j].length; k++) {
                ranges.get(ind[j][k]).terms.put((Variable) var[j], val[j][k]);
            }
        }
        edited = true;
        return variables.size() - var.length;
    }

    @Override
    public void removeRow(int ind) {
        ranges.remove(ind);
        edited = true;
    }

    @Override
    public void removeRows(int[] ind) throws IloException {
        if (ind.length == ranges.size()) {
            throw new IloException("IBM's removeRows throws where it would remove every row");
        }
        ranges.removeAll(IntStream.of(ind).mapToObj(ranges::get).toList());
        edited = true;
    }

    @Override
    public void removeCols(int[] ind) throws IloException {
        if (ind.length == variables.size()) {
            throw new IloException("IBM's removeCols is not known to differ from removeRows in this");
        }
        List<Variable> removed = IntStream.of(ind).mapToObj(variables::get).toList();
        variables.removeAll(removed);
        ranges.forEach(range -> range.terms.keySet().removeAll(removed));
        edited = true;
    }

    @Override
    public IloNumVar getNumVar(int ind) {
        return variables.get(ind);
    }

    @Override
    public IloNumVar[] getNumVars() {
        return variables.toArray(IloNumVar[]::new);
    }

    @Override
    public IloRange getRange(int ind) {
        return ranges.get(ind);
    }

    @Override
    public IloRange[] getRanges() {
        return ranges.toArray(IloRange[]::new);
    }

    /** The matrix's variables, then those that are only in the objective. */
    List<Variable> extracted() {
        return Stream.concat(variables.stream(), costs.keySet().stream())
                .distinct()
                .toList();
    }

    Model model() {
        Map<Variable, Integer> index = new HashMap<>();
        List<Column> columns = new ArrayList<>();
        for (Variable variable : extracted()) {
            index.put(variable, columns.size());
            columns.add(
                    Column.empty(costs.getOrDefault(variable, 0.0), variable.lower, variable.upper, variable.integer));
        }
        List<Row> rows = ranges.stream()
                .map(range -> new Row(
                        range.lower,
                        range.upper,
                        range.terms.keySet().stream().mapToInt(index::get).toArray(),
                        range.terms.values().stream()
                                .mapToDouble(value -> value)
                                .toArray()))
                .toList();
        return new Model(columns, rows);
    }

    Vertex vertex() {
        List<Variable> all = extracted();
        Vertex vertex = new Vertex(new byte[all.size()], new byte[ranges.size()]);
        IntStream.range(0, all.size()).forEach(j -> vertex.columns()[j] = all.get(j).status);
        IntStream.range(0, ranges.size()).forEach(i -> vertex.rows()[i] = ranges.get(i).status);
        return vertex;
    }

    void keep(Vertex vertex) {
        List<Variable> all = extracted();
        IntStream.range(0, all.size()).forEach(j -> all.get(j).status = vertex.columns()[j]);
        IntStream.range(0, ranges.size()).forEach(i -> ranges.get(i).status = vertex.rows()[i]);
    }

    private static void check(int[][] indices, double[][] values, int size) throws IloException {
        for (int i = 0; i < indices.length; i++) {
            IloCplex.require(indices[i].length == values[i].length, "1003: Bad argument to Callable Library routine.");
            IloCplex.require(
                    IntStream.of(indices[i]).allMatch(index -> index >= 0 && index < size),
                    "1200: Index is outside range of valid values.");
            IloCplex.require(
                    IntStream.of(indices[i]).distinct().count() == indices[i].length,
                    "1222: Duplicate entry or entries.");
        }
    }

    private static double bound(double value) {
        return Math.abs(value) >= 1e20 ? Math.copySign(POSITIVE_INFINITY, value) : value;
    }
}

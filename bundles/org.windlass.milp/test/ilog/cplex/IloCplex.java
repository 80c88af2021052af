package ilog.cplex;

import ilog.concert.IloConstraint;
import ilog.concert.IloCopyable;
import ilog.concert.IloException;
import ilog.concert.IloLPMatrix;
import ilog.concert.IloMPModeler;
import ilog.concert.IloNumVar;
import ilog.concert.IloNumVarType;
import ilog.concert.IloObjective;
import ilog.concert.IloRange;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windlass.milp.backend.Model;

/**
 * A stand-in for the part of IBM's class that Windlass calls, written from its reference manual. HiGHS does the solving.
 * With a resource named {@code community-edition} in its jar, it has that edition's size limit. With one named
 * {@code loads-library}, it tries to load the native library of 12.8.
 */
public class IloCplex implements IloMPModeler {
    private static final boolean COMMUNITY = IloCplex.class.getResource("/community-edition") != null;

    private final StandInMatrix matrix = new StandInMatrix();
    private final Map<Object, Number> parameters = new HashMap<>();
    private Aborter aborter = new Aborter();
    private Callback.Function callback = context -> {};
    private double[] start;
    private StandInRun run;
    private int openStreams = 2;
    private boolean ended;

    public static class Param {
        public static final IntParam Threads = new IntParam();
        public static final IntParam RootAlgorithm = new IntParam();
        public static final DoubleParam TimeLimit = new DoubleParam(0, 1e75);

        public static final class Preprocessing {
            public static final BooleanParam Presolve = new BooleanParam();
        }

        public static final class Simplex {
            public static final class Limits {
                public static final LongParam Iterations = new LongParam();
            }
        }

        public static final class MIP {
            public static final class Limits {
                public static final LongParam Nodes = new LongParam();
            }

            public static final class Tolerances {
                public static final DoubleParam MIPGap = new DoubleParam(0, 1);
                public static final DoubleParam Integrality = new DoubleParam(0, 0.5);
                public static final DoubleParam UpperCutoff = new DoubleParam(-1e75, 1e75);
            }
        }
    }

    public static final class BooleanParam {}

    public static final class IntParam {}

    public static final class LongParam {}

    public static final class DoubleParam {
        private final double least;
        private final double largest;

        DoubleParam(double least, double largest) {
            this.least = least;
            this.largest = largest;
        }
    }

    public static final class Algorithm {
        public static final int Primal = 1;
        public static final int Dual = 2;
    }

    public enum Status {
        Optimal,
        Feasible,
        Unknown,
        Bounded,
        Infeasible,
        Unbounded,
        InfeasibleOrUnbounded
    }

    public enum CplexStatus {
        Optimal,
        OptimalTol,
        Infeasible,
        Unbounded,
        InfOrUnbd,
        AbortItLim,
        AbortTimeLim,
        AbortUser,
        NodeLimFeas,
        NodeLimInfeas
    }

    /** In the order of the codes in {@code Vertex}. */
    public enum BasisStatus {
        AtLower,
        Basic,
        AtUpper
    }

    public static class Aborter {
        private volatile boolean aborted;

        public void abort() {
            aborted = true;
        }

        public void clear() {
            aborted = false;
        }
    }

    public abstract static class Callback {
        public interface Function {
            void invoke(Context context) throws IloException;
        }

        public abstract static class Context {
            public static final class Id {
                public static final long GlobalProgress = 0x10;
            }

            public enum Info {
                Feasible,
                BestBound
            }

            public abstract int getIntInfo(Info what) throws IloException;

            public abstract double getDoubleInfo(Info what) throws IloException;

            public abstract double[] getIncumbent(IloNumVar[] vars) throws IloException;

            public abstract double getIncumbentObjective() throws IloException;
        }
    }

    public IloCplex() {
        StandInLibrary.open();
    }

    public String getVersion() {
        return "stand-in";
    }

    public void end() {
        ended = true;
    }

    public void setOut(OutputStream stream) {
        openStreams -= stream == null ? 1 : 0;
    }

    public void setWarning(OutputStream stream) {
        openStreams -= stream == null ? 1 : 0;
    }

    public void setParam(BooleanParam which, boolean value) throws IloException {
        set(which, value ? 1 : 0, true, true);
    }

    public void setParam(IntParam which, int value) throws IloException {
        set(which, value, value >= 0, true);
    }

    public void setParam(LongParam which, long value) throws IloException {
        set(which, value, value >= 0, value <= 9_223_372_036_800_000_000L);
    }

    public void setParam(DoubleParam which, double value) throws IloException {
        set(which, value, value >= which.least, value <= which.largest);
    }

    private void set(Object which, Number value, boolean largeEnough, boolean smallEnough) throws IloException {
        requireOpen();
        require(largeEnough, "1014: Parameter value too small.");
        require(smallEnough, "1015: Parameter value too big.");
        parameters.put(which, value);
    }

    public Aborter use(Aborter used) {
        aborter = used;
        return used;
    }

    public void use(Callback.Function function, long contextMask) {
        if ((contextMask & Callback.Context.Id.GlobalProgress) != 0) {
            callback = function;
        }
    }

    @Override
    public IloLPMatrix addLPMatrix() {
        return matrix;
    }

    @Override
    public IloObjective addMinimize() {
        return new IloObjective() {};
    }

    @Override
    public IloNumVar numVar(double lb, double ub, IloNumVarType type) {
        StandInMatrix.Variable variable = matrix.new Variable();
        variable.setLB(lb);
        variable.setUB(ub);
        variable.integer = type == IloNumVarType.Int;
        return variable;
    }

    @Override
    public void setLinearCoefs(IloObjective obj, double[] val, IloNumVar[] var) {
        for (int j = 0; j < var.length; j++) {
            matrix.costs.put((StandInMatrix.Variable) var[j], val[j]);
        }
    }

    @Override
    public void delete(IloCopyable[] obj) {
        matrix.costs.keySet().removeAll(List.of(obj));
    }

    public int addMIPStart(IloNumVar[] vars, double[] values) throws IloException {
        requireIntegers(true);
        start = Arrays.copyOf(values, vars.length);
        return 0;
    }

    public boolean solve() throws IloException {
        requireOpen();
        if (openStreams > 0) {
            throw new IloException("the real CPLEX would print its log here");
        }
        Model model = matrix.model();
        require(
                !COMMUNITY || Math.max(model.columns().size(), model.rows().size()) <= 1000,
                "1016: Community Edition. Problem size limits exceeded.");
        var limits = org.windlass.milp.Limits.none()
                .withCancelled(() -> aborter.aborted)
                .withSeconds(value(Param.TimeLimit, 1e75).doubleValue())
                .withIterations(
                        value(Param.Simplex.Limits.Iterations, Long.MAX_VALUE).longValue())
                .withNodes(value(Param.MIP.Limits.Nodes, Long.MAX_VALUE).longValue())
                .withRelativeGap(value(Param.MIP.Tolerances.MIPGap, 1e-4).doubleValue());
        double cutoff = value(Param.MIP.Tolerances.UpperCutoff, 1e75).doubleValue();
        run = model.hasIntegers()
                ? StandInRun.integer(model, cutoff < 1e75 ? limits.withCutoff(cutoff) : limits, start, this::tell)
                : StandInRun.linear(
                        matrix, limits, value(Param.RootAlgorithm, 0).intValue() != Algorithm.Primal);
        matrix.edited = false;
        return run.values().length > 0;
    }

    public Status getStatus() {
        return switch (run.status()) {
            case Optimal, OptimalTol -> Status.Optimal;
            case Infeasible -> Status.Infeasible;
            case Unbounded -> Status.Unbounded;
            case InfOrUnbd -> Status.InfeasibleOrUnbounded;
            default -> run.values().length > 0 ? Status.Feasible : Status.Unknown;
        };
    }

    public CplexStatus getCplexStatus() {
        return run.status();
    }

    public double getObjValue() throws IloException {
        return solution(Double.isFinite(run.objective())).objective();
    }

    public double getBestObjValue() throws IloException {
        requireIntegers(true);
        return solution(true).bound();
    }

    public double[] getValues(IloLPMatrix of) throws IloException {
        return Arrays.copyOf(solution(run.values().length > 0).values(), of.getNumVars().length);
    }

    public double[] getDuals(IloLPMatrix of) throws IloException {
        requireIntegers(false);
        return Arrays.copyOf(solution(run.duals().length > 0).duals(), of.getRanges().length);
    }

    public BasisStatus[] getBasisStatuses(IloNumVar[] var) throws IloException {
        return statuses(Stream.of(var).map(each -> ((StandInMatrix.Variable) each).status));
    }

    public BasisStatus[] getBasisStatuses(IloConstraint[] con) throws IloException {
        return statuses(Stream.of(con).map(each -> ((StandInMatrix.Range) each).status));
    }

    public void setBasisStatuses(IloNumVar[] var, BasisStatus[] cstat, IloRange[] con, BasisStatus[] rstat) {
        for (int j = 0; j < var.length; j++) {
            ((StandInMatrix.Variable) var[j]).status = (byte) cstat[j].ordinal();
        }
        for (int i = 0; i < con.length; i++) {
            ((StandInMatrix.Range) con[i]).status = (byte) rstat[i].ordinal();
        }
    }

    private BasisStatus[] statuses(Stream<Byte> codes) throws IloException {
        requireIntegers(false);
        require(run != null, "1262: No basis exists.");
        return codes.map(code -> BasisStatus.values()[code]).toArray(BasisStatus[]::new);
    }

    private void tell(Callback.Context context) {
        try {
            callback.invoke(context);
        } catch (IloException e) {
            throw new IllegalStateException(e);
        }
    }

    private Number value(Object parameter, Number otherwise) {
        return parameters.getOrDefault(parameter, otherwise);
    }

    private StandInRun solution(boolean exists) throws IloException {
        requireOpen();
        require(exists && !matrix.edited, "1217: No solution exists.");
        return run;
    }

    private void requireOpen() throws IloException {
        require(!ended, "1002: No environment.");
    }

    private void requireIntegers(boolean wanted) throws IloException {
        requireOpen();
        require(
                wanted == matrix.extracted().stream().anyMatch(variable -> variable.integer),
                wanted ? "3003: Not a mixed-integer problem." : "1017: Not available for mixed-integer problems.");
    }

    static void require(boolean condition, String error) throws IloException {
        if (!condition) {
            throw new IloException("CPLEX Error  " + error);
        }
    }
}

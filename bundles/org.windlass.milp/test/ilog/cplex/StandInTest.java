package ilog.cplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ilog.concert.IloException;
import ilog.concert.IloLPMatrix;
import ilog.concert.IloNumVar;
import ilog.concert.IloNumVarType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The stand-in refuses what CPLEX refuses. If it did not, the contract tests would pass on calls that fail for users. */
class StandInTest {
    private static final double[] ONE = {1};

    private final IloCplex cplex = new IloCplex();
    private IloLPMatrix matrix;

    @BeforeEach
    void build() throws IloException {
        cplex.setOut(null);
        cplex.setWarning(null);
        matrix = cplex.addLPMatrix();
        matrix.addRows(new double[2], new double[] {1, 1}, new int[2][0], new double[2][0]);
        add(IloNumVarType.Float);
    }

    private void add(IloNumVarType type) throws IloException {
        matrix.addCols(new IloNumVar[] {cplex.numVar(0, 1, type)}, new int[][] {{0}}, new double[][] {ONE});
    }

    private static void refuses(String error, Executable call) {
        String message = assertThrows(IloException.class, call).getMessage();
        assertTrue(message.contains(error), message);
    }

    @Test
    void theLastRowGoesOnlyByItself() throws IloException {
        refuses("every row", () -> matrix.removeRows(new int[] {0, 1}));
        matrix.removeRows(new int[] {1});
        refuses("every row", () -> matrix.removeRows(new int[] {0}));
        matrix.removeRow(0);
        assertEquals(0, matrix.getRanges().length);
    }

    @Test
    void entriesAndParametersAreChecked() {
        refuses("1222", () -> matrix.addRows(ONE, ONE, new int[][] {{0, 0}}, new double[][] {{1, 1}}));
        refuses("1200", () -> matrix.addRows(ONE, ONE, new int[][] {{1}}, new double[][] {ONE}));
        refuses("1014", () -> cplex.setParam(IloCplex.Param.TimeLimit, -1));
        refuses("1015", () -> cplex.setParam(IloCplex.Param.TimeLimit, Double.POSITIVE_INFINITY));
    }

    @Test
    void linearAndIntegerProgramsAnswerOnlyTheirOwnQuestions() throws IloException {
        assertTrue(cplex.solve());
        refuses("3003", cplex::getBestObjValue);
        refuses("3003", () -> cplex.addMIPStart(matrix.getNumVars(), ONE));
        add(IloNumVarType.Int);
        assertTrue(cplex.solve());
        refuses("1017", () -> cplex.getDuals(matrix));
        refuses("1017", () -> cplex.getBasisStatuses(matrix.getNumVars()));
    }

    @Test
    void nothingIsAnsweredAfterTheEnd() throws IloException {
        assertTrue(cplex.solve());
        cplex.end();
        refuses("1002", cplex::getObjValue);
        refuses("1002", () -> cplex.setParam(IloCplex.Param.Threads, 1));
    }
}

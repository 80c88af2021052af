package ilog.concert;

public interface IloLPMatrix extends IloConstraint {
    int addRows(double[] lb, double[] ub, int[][] ind, double[][] val) throws IloException;

    int addCols(IloNumVar[] var, int[][] ind, double[][] val) throws IloException;

    void removeRow(int ind) throws IloException;

    void removeRows(int[] ind) throws IloException;

    void removeCols(int[] ind) throws IloException;

    IloNumVar getNumVar(int ind) throws IloException;

    IloNumVar[] getNumVars() throws IloException;

    IloRange getRange(int ind) throws IloException;

    IloRange[] getRanges() throws IloException;
}

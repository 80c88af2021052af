package ilog.concert;

public interface IloMPModeler extends IloModeler {
    IloLPMatrix addLPMatrix() throws IloException;

    IloObjective addMinimize() throws IloException;

    void setLinearCoefs(IloObjective obj, double[] val, IloNumVar[] var) throws IloException;

    void delete(IloCopyable[] obj) throws IloException;
}

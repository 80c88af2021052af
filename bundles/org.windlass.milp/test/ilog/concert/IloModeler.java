package ilog.concert;

public interface IloModeler {
    IloNumVar numVar(double lb, double ub, IloNumVarType type) throws IloException;
}

package ilog.concert;

public interface IloNumVar extends IloAddable {
    void setLB(double lb) throws IloException;

    void setUB(double ub) throws IloException;
}

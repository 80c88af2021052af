package ilog.concert;

public interface IloObjective extends IloAddable {}

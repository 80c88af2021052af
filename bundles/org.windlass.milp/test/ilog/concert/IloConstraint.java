package ilog.concert;

public interface IloConstraint extends IloAddable {}

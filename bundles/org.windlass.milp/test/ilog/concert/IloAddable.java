package ilog.concert;

public interface IloAddable extends IloCopyable {}

package org.windlass.engine.constraint.branching;

import java.util.List;
import java.util.stream.IntStream;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.ConstraintFamily;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.mip.Term;

/** The rows of {@link CablesPerTurbine}, with cuts for strings. */
public record CablesPerTurbineRows(LayoutModel model, int limit) implements ConstraintFamily {
    @Override
    public List<Constraint> rows() {
        double[] every = model.options().count(option -> true);
        return IntStream.range(0, model.instance().turbines())
                .mapToObj(turbine ->
                        Constraint.sum(Term.at(turbine, every, every)).atMost(limit))
                .toList();
    }

    /** In a string, what leaves a turbine is exactly what came in, and the turbine's own power. */
    @Override
    public List<Constraint> separate(LpPoint point) {
        if (limit > 2) {
            return List.of();
        }
        record Arrival(int turbine, int load, int grade) {}
        return point.columns().all().stream()
                .filter(variable ->
                        variable.option().closed() && !variable.edge().feeder())
                .map(variable -> new Arrival(
                        variable.to(),
                        variable.option().load(),
                        variable.option().grade()))
                .distinct()
                .map(arrival -> passesOn(arrival.turbine(), arrival.load(), arrival.grade()))
                .filter(row -> row.violation(point) > VIOLATED)
                .toList();
    }

    private Constraint passesOn(int turbine, int load, int grade) {
        int onward = load + model.instance().demand(turbine);
        double[] leaving = model.options().weigh(option -> option.load() == onward && option.grade() == grade ? -1 : 0);
        return Constraint.sum(Term.at(
                        turbine,
                        leaving,
                        model.options().count(option -> option.load() == load && option.grade() == grade)))
                .atMost(0);
    }

    /** A tour has two links at each turbine. */
    @Override
    public boolean appliesToTours() {
        return limit != 2;
    }
}

package org.windlass.engine.mip;

import java.util.stream.IntStream;

/**
 * A whole feeder or ring, as one variable of a program. It may visit a turbine twice. The arrays are not to be changed.
 *
 * @param links its variables
 * @param turbines in the order of their visits
 * @param parents for each visit, the earlier one that it is linked to; negative for the first
 */
public record Tour(Variable[] links, int[] turbines, int[] parents) {

    public double cost() {
        double cost = 0;
        for (Variable link : links) {
            cost += link.cost();
        }
        return cost;
    }

    /** Whether it visits no turbine twice. */
    public boolean elementary() {
        return IntStream.of(turbines).distinct().count() == turbines.length;
    }
}

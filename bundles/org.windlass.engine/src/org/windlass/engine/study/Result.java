package org.windlass.engine.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windlass.core.Network;

/**
 * The outcome of a run.
 *
 * @param network the best layout, which has passed the checker; with status {@code unknown}, one that fails only the AC power flow
 * @param objective the checker's value of that layout
 * @param lowerBound no layout within {@code boundCovers} is better
 * @param boundCovers the class of routes that the bound holds for, such as "straight links"
 * @param solver the solvers that did the work, joined by "+"; empty where none was needed
 * @param cutShort whether the time limit or a cancellation ended the run
 * @param notes sentences for the engineer: why no layout exists and which rule to relax, or a caveat
 */
public record Result(
        Status status,
        Optional<Network> network,
        OptionalDouble objective,
        OptionalDouble lowerBound,
        String boundCovers,
        Optional<String> solver,
        boolean cutShort,
        double seconds,
        List<String> notes) {
    public Result {
        notes = List.copyOf(notes);
    }
}

package org.windlass.core.electrical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windlass.core.Cable;
import org.windlass.core.GridConnection;
import org.windlass.core.Problem;
import org.windlass.core.Sizing;
import org.windlass.core.route.Route;
import org.windlass.core.route.Routes;

/**
 * The cable from a substation to the grid connection point.
 *
 * @param substation its node
 * @param current at the substation's rating, in A
 * @param cost of the cable and its trench
 */
public record ExportCable(int substation, Sizing sizing, Route route, double current, double cost) {

    /** What a substation and its export cable are built for, in VA: its capacity, or else the whole farm's power. */
    public static double rating(Problem problem, int substation) {
        return problem.substation(substation).capacity().orElse(problem.ratedPower())
                / problem.grid().powerFactor();
    }

    /** The current in A at that rating and the connection's voltage. */
    public static double current(Problem problem, int substation, GridConnection connection) {
        return rating(problem, substation) / (Math.sqrt(3) * connection.voltage());
    }

    /** The cheapest sizing that carries the substation's rating; empty where none does. */
    public static Optional<Sizing> size(Problem problem, int substation, GridConnection connection) {
        double current = current(problem, substation, connection);
        return Sizing.all(connection.usableCables(), connection.maxCircuits()).stream()
                .filter(sizing -> ampacity(problem, sizing, connection) * (1 + 1e-9) >= current)
                .min(Comparator.comparingDouble(Sizing::price));
    }

    /** The current in A that a sizing takes as it is laid, by its ampacity and its capacity in W; 0 if it has neither. */
    public static double ampacity(Problem problem, Sizing sizing, GridConnection connection) {
        Cable cable = sizing.cable();
        double power = cable.maxPowerAt(OptionalDouble.of(connection.voltage())).orElse(Double.POSITIVE_INFINITY);
        double least = Math.min(
                cable.ampacity().orElse(Double.POSITIVE_INFINITY),
                power / (Math.sqrt(3) * connection.voltage() * problem.grid().powerFactor()));
        return Double.isFinite(least) ? least * new Circuits(problem).ratingFactor(sizing) : 0;
    }

    /** A cable for each substation that can have one; none without a grid connection point. */
    public static List<ExportCable> all(Problem problem) {
        if (problem.gridConnection().isEmpty()) {
            return List.of();
        }
        GridConnection connection = problem.gridConnection().get();
        Routes routes = Routes.of(problem);
        List<ExportCable> cables = new ArrayList<>();
        for (int node = problem.turbines().size(); node < problem.nodeCount(); node++) {
            Optional<Sizing> sizing = size(problem, node, connection);
            Optional<Route> way = routes.beyondBoundary(node, connection.position());
            if (sizing.isPresent() && way.isPresent()) {
                Route route = way.get();
                OptionalDouble trenching = connection.trenching();
                double trench = trenching.isPresent() ? trenching.getAsDouble() * route.length() : route.trenchCost();
                double cost = trench + route.cableLength() * sizing.get().price();
                cables.add(new ExportCable(node, sizing.get(), route, current(problem, node, connection), cost));
            }
        }
        return List.copyOf(cables);
    }
}

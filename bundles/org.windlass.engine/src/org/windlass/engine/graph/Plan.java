package org.windlass.engine.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A layout of an {@link Instance}, in that instance's node numbers.
 *
 * @param cost the objective, with every link on its own shortest route
 */
public record Plan(List<Arc> arcs, double cost) {
    private static final Comparator<Arc> ORDER = Comparator.comparing(Arc::open).thenComparingInt(Arc::from);

    public Plan {
        arcs = arcs.stream().sorted(ORDER).toList();
    }

    /** Prices arcs whose loads and sizings are chosen. */
    public static Plan of(Instance instance, List<Arc> arcs) {
        double cost = instance.fixedCost();
        for (Arc arc : arcs) {
            cost += instance.cost(instance.edge(arc.from(), arc.to()), arc.sizing(), arc.load());
        }
        return new Plan(arcs, cost);
    }

    /** The load on the link from each turbine to its parent. */
    public static int[] loads(Instance instance, int[] parents) {
        int[] loads = new int[instance.turbines()];
        for (int turbine = 0; turbine < loads.length; turbine++) {
            for (int node = turbine; node < loads.length; node = parents[node]) {
                loads[node] += instance.demand(turbine);
            }
        }
        return loads;
    }

    /** For each turbine, the next node towards its substation. */
    public int[] parents() {
        return arcs.stream().filter(arc -> !arc.open()).mapToInt(Arc::to).toArray();
    }

    /** For each turbine, the turbine at which its feeder leaves for the substation. */
    public int[] heads() {
        int[] parents = parents();
        int[] heads = new int[parents.length];
        Arrays.setAll(heads, turbine -> {
            int head = turbine;
            while (parents[head] < parents.length) {
                head = parents[head];
            }
            return head;
        });
        return heads;
    }
}

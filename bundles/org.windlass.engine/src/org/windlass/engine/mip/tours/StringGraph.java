package org.windlass.engine.mip.tours;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.Columns;
import org.windlass.engine.mip.Variable;

/**
 * The strings that some columns allow, as paths from a substation outwards. A stop is a turbine with the load and grade of the
 * link that leaves it, so the loads fall along a path, and stops are numbered in that order. Immutable.
 */
final class StringGraph {

    /** In place of a stop. */
    static final int SUBSTATION = -1;

    /** In place of a stop that no column leaves. */
    static final int NOWHERE = -2;

    final Columns columns;
    final int turbines;

    /** For each column, the stop at its {@code from} and at its {@code to}. An open link joins the last stops of two strings. */
    final int[] outer;

    final int[] inner;

    /** For each stop, the closed columns that lead to it. */
    final int[][] leadingTo;

    final int[] turbineAt;
    final int[] open;

    /** The largest {@link #fed} load, and 1 more. */
    final int width;

    /** For each column, its grade, and its {@link #fed} load. */
    final int[] grades;

    private final int[] fed;

    private record Stop(int turbine, int load, int grade) {}

    StringGraph(Instance instance, Columns columns) {
        this.columns = columns;
        turbines = instance.turbines();
        grades = columns.all().stream().mapToInt(link -> link.option().grade()).toArray();
        fed = columns.all().stream()
                .mapToInt(link -> link.option().grade() > 0 ? link.option().load() : 0)
                .toArray();
        width = 1 + IntStream.of(grades).max().orElse(0);
        List<Stop> stops = columns.all().stream()
                .filter(link -> link.option().closed())
                .map(link -> new Stop(
                        link.from(), link.option().load(), link.option().grade()))
                .distinct()
                .sorted(Comparator.comparingInt(stop -> -stop.load()))
                .toList();
        Map<Stop, Integer> numbers = new HashMap<>();
        stops.forEach(stop -> numbers.put(stop, numbers.size()));
        turbineAt = stops.stream().mapToInt(Stop::turbine).toArray();
        outer = new int[columns.size()];
        inner = new int[columns.size()];
        List<List<Integer>> leading = new ArrayList<>();
        stops.forEach(stop -> leading.add(new ArrayList<>()));
        for (int column = 0; column < columns.size(); column++) {
            Variable link = columns.get(column);
            int load = link.option().load();
            int grade = link.option().grade();
            int sent = link.option().open() ? instance.demand(link.from()) : load;
            outer[column] = numbers.getOrDefault(new Stop(link.from(), sent, grade), NOWHERE);
            inner[column] = instance.isSubstation(link.to())
                    ? SUBSTATION
                    : numbers.getOrDefault(new Stop(link.to(), load + instance.demand(link.to()), grade), NOWHERE);
            if (link.option().closed() && usable(column)) {
                leading.get(outer[column]).add(column);
            }
        }
        leadingTo = leading.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        open = IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).option().open() && usable(column))
                .toArray();
    }

    private boolean usable(int column) {
        return outer[column] != NOWHERE && inner[column] != NOWHERE;
    }

    int stops() {
        return turbineAt.length;
    }

    /** The load of a string's feeder link where that limits the rest of its ring; otherwise 0. */
    int fed(int column) {
        return fed[column];
    }
}

package org.windlass.engine.mip.tours;

import java.util.Arrays;

/**
 * The least that the way to each stop and the rest of a ring cost at some prices, if turbines may be visited twice. Both are
 * kept for each {@link StringGraph#fed} load, since a heavy string of a fully sized ring needs a light partner. Immutable.
 */
final class RingBounds {

    private final StringGraph graph;
    private final double[] prices;
    private final int width;

    /** By stop and load: the way there with at most that load on the feeder link, and the rest with exactly that load. */
    private final double[] before;

    private final double[] after;

    RingBounds(StringGraph graph, double[] prices) {
        this.graph = graph;
        this.prices = prices;
        width = graph.width;
        before = new double[graph.stops() * width];
        after = new double[before.length];
        Arrays.fill(before, Double.POSITIVE_INFINITY);
        Arrays.fill(after, Double.POSITIVE_INFINITY);
        for (int stop = 0; stop < graph.stops(); stop++) {
            for (int column : graph.leadingTo[stop]) {
                goOut(column);
            }
        }
        for (int column : graph.open) {
            join(column, graph.outer[column], graph.inner[column]);
            join(column, graph.inner[column], graph.outer[column]);
        }
        for (int stop = graph.stops() - 1; stop >= 0; stop--) {
            for (int column : graph.leadingTo[stop]) {
                comeBack(column);
            }
        }
    }

    private void goOut(int column) {
        int place = graph.outer[column] * width;
        int inner = graph.inner[column];
        double price = prices[column];
        for (int fed = graph.fed(column), last = graph.grades[column]; fed <= last; fed++) {
            double cost = inner == StringGraph.SUBSTATION ? price : before[inner * width + fed] + price;
            if (cost < before[place + fed]) {
                before[place + fed] = cost;
            }
        }
    }

    private void join(int column, int stop, int other) {
        int grade = graph.grades[column];
        for (int fed = 0; fed <= grade && stop != StringGraph.SUBSTATION; fed++) {
            lower(after, stop * width + fed, prices[column] + before(other, grade - fed));
        }
    }

    private void comeBack(int column) {
        int place = graph.inner[column] * width;
        int outer = graph.outer[column] * width;
        double price = prices[column];
        for (int fed = graph.fed(column), last = graph.grades[column]; fed <= last && place >= 0; fed++) {
            double cost = price + after[outer + fed];
            if (cost < after[place + fed]) {
                after[place + fed] = cost;
            }
        }
    }

    private static void lower(double[] costs, int place, double cost) {
        if (cost < costs[place]) {
            costs[place] = cost;
        }
    }

    private double before(int stop, int fed) {
        return stop == StringGraph.SUBSTATION ? 0 : before[stop * width + fed];
    }

    /** The least that the rest of a ring costs, from a stop on a string with some {@link StringGraph#fed} load. */
    double after(int stop, int fed) {
        return after[stop * width + fed];
    }

    /** For each column, the least that a ring with it costs. */
    double[] leastWith() {
        double[] least = new double[prices.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int stop = 0; stop < graph.stops(); stop++) {
            for (int column : graph.leadingTo[stop]) {
                for (int fed = graph.fed(column); fed <= graph.grades[column]; fed++) {
                    lower(least, column, before(graph.inner[column], fed) + prices[column] + after(stop, fed));
                }
            }
        }
        for (int column : graph.open) {
            int grade = graph.grades[column];
            for (int fed = 0; fed <= grade; fed++) {
                double strings = before(graph.outer[column], fed) + before(graph.inner[column], grade - fed);
                lower(least, column, strings + prices[column]);
            }
        }
        return least;
    }
}

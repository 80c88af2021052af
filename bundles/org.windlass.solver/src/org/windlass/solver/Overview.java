package org.windlass.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.windlass.core.Evaluation;
import org.windlass.core.electrical.Yield;
import org.windlass.engine.study.Settings;
import org.windlass.engine.study.Status;

/** Several answers for one farm as one table: the points of a sweep, or all of the farm's studies. */
public record Overview(List<Row> rows) {
    /**
     * One answer.
     *
     * @param label the study, and the value if it is a sweep
     * @param gap to the best bound that any row has for the same inputs and objective, as a share of the objective
     * @param changedLinks how many links differ from those at the last point of the same sweep that had a layout
     */
    public record Row(String label, Settings settings, Answer answer, OptionalDouble gap, OptionalInt changedLinks) {
        /** The collector system's investment per joule delivered, where the farm's data give it. */
        private OptionalDouble levelisedCost() {
            return answer.evaluation()
                    .flatMap(Evaluation::annual)
                    .map(Yield::levelisedCost)
                    .orElse(OptionalDouble.empty());
        }
    }

    public Overview {
        rows = List.copyOf(rows);
    }

    /** A row for each answer, in order. The outcomes must be of the same version of one farm. */
    public static Overview of(List<Outcome> outcomes) {
        List<Row> rows = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            Answer previous = null;
            for (Answer answer : outcome.answers()) {
                String label = outcome.study()
                        + answer.variation()
                                .map(point -> " " + point.valueLabel())
                                .orElse("");
                OptionalDouble gap = gap(answer.result().objective(), BestBound.of(outcome, answer, outcomes));
                rows.add(new Row(label, outcome.settings(), answer, gap, changedLinks(previous, answer)));
                previous = answer.layout().isPresent() ? answer : previous;
            }
        }
        return new Overview(rows);
    }

    /** How far a value lies above a bound, as a share of the value. Empty without both, or if the bound is above it. */
    public static OptionalDouble gap(OptionalDouble value, OptionalDouble bound) {
        if (value.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double above = value.getAsDouble() - bound.getAsDouble();
        double share = above == 0 ? 0 : above / Math.abs(value.getAsDouble());
        return share < -Status.TOLERANCE ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, share));
    }

    private static OptionalInt changedLinks(Answer before, Answer after) {
        if (before == null || after.result().network().isEmpty()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(LinkChange.between(
                        before.problem(),
                        before.result().network().orElseThrow(),
                        after.problem(),
                        after.result().network().get())
                .size());
    }

    /** Of the rows for the farm as it is written, the valid one with the lowest levelised cost. */
    public Optional<Row> lowestLevelisedCost() {
        return rows.stream()
                .filter(row -> row.answer().variation().isEmpty()
                        && row.answer().evaluation().filter(Evaluation::valid).isPresent()
                        && row.levelisedCost().isPresent())
                .min(Comparator.comparingDouble(row -> row.levelisedCost().getAsDouble()));
    }
}

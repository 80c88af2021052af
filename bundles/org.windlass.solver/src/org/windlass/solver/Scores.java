package org.windlass.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.windlass.core.text.Words;
import org.windlass.engine.study.Status;
import org.windlass.mapping.MappedFarm;
import org.windlass.mapping.ShortestRouteBound;
import org.windlass.mapping.Variation;
import org.windlass.model.Layout;
import org.windlass.model.Objective;
import org.windlass.model.Result;
import org.windlass.model.SweepInput;

/**
 * What an unedited result file records of its valid layouts, by which it can be held against another.
 *
 * @param farms by the question that each poses
 */
record Scores(List<Result> results, Map<Question, MappedFarm> farms) {
    /** Figures are recorded to two decimals, and the weighted objective adds up several. */
    private static final double ROUNDING = 0.02;

    /** What a layout answers: a farm in one meaning, at one point of a sweep. */
    record Question(String fingerprint, Optional<Variation> variation) {
        static Question of(MappedFarm farm) {
            return new Question(farm.fingerprint().orElseThrow(), farm.variation());
        }

        static Question of(Result result) {
            return new Question(
                    result.getFingerprint(),
                    Optional.ofNullable(result.getSweep())
                            .map(sweep -> Variation.of(sweep).get(0)));
        }
    }

    /** Leaves out the layouts that answer none of the questions. */
    static Scores of(List<Layout> layouts, Map<Question, MappedFarm> farms) {
        Set<org.windlass.model.Status> valid =
                Set.of(org.windlass.model.Status.OPTIMAL, org.windlass.model.Status.FEASIBLE);
        return new Scores(
                layouts.stream()
                        .map(Layout::getResult)
                        .filter(result -> valid.contains(result.getStatus()) && farms.containsKey(Question.of(result)))
                        .toList(),
                farms);
    }

    /**
     * The first way in which these layouts are better than the others, in words; empty if there is none.
     *
     * @param objective by which to judge one of these layouts
     */
    Optional<String> advantageOver(Scores others, Function<Result, Objective> objective) {
        return results.stream()
                .flatMap(own -> others.shortfall(own, objective.apply(own)).stream())
                .findFirst();
    }

    private Optional<String> shortfall(Result rival, Objective objective) {
        Question question = Question.of(rival);
        String point =
                question.variation().map(value -> " with " + value.label()).orElse("");
        Optional<Result> own = results.stream()
                .filter(result -> Question.of(result).equals(question))
                .findFirst();
        if (own.isEmpty()) {
            return Optional.of("it has a valid layout" + point);
        }
        double theirs = value(rival, objective);
        double ours = value(own.get(), objective);
        double tie = Status.TOLERANCE * ours + ROUNDING;
        if (theirs < ours - tie) {
            String unit = objective == Objective.LENGTH ? "m" : rival.getTotal().getUnit();
            return Optional.of(Words.format("%,.2f against %,.2f %s%s", theirs, ours, unit, point));
        }
        return theirs <= ours + tie && proves(rival, objective) && !proves(own.get(), objective)
                ? Optional.of("it is proven optimal" + point)
                : Optional.empty();
    }

    private boolean proves(Result result, Objective objective) {
        return result.getStatus() == org.windlass.model.Status.OPTIMAL
                && result.getObjective() == objective
                && !ShortestRouteBound.isUnsound(result, farms.get(Question.of(result)));
    }

    private static double value(Result result, Objective objective) {
        double investment = result.getInfrastructure().si();
        double weight = Question.of(result)
                .variation()
                .filter(point -> point.input() == SweepInput.LOSS_WEIGHT)
                .map(Variation::value)
                .orElse(1.0);
        return switch (objective) {
            case LIFETIME_COST -> investment + weight * (result.getTotal().si() - investment);
            case INVESTMENT -> investment;
            case LENGTH -> result.getLength().si();
        };
    }
}

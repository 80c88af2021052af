package org.windlass.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windlass.core.Point;
import org.windlass.core.Problem;
import org.windlass.core.text.Words;
import org.windlass.engine.Engine;
import org.windlass.engine.study.Result;
import org.windlass.engine.study.Settings;
import org.windlass.engine.study.Status;
import org.windlass.mapping.SiteChoice;
import org.windlass.mapping.Sites;

/**
 * Chooses the substations' sites together with the network. The objective counts substations and export cables, so
 * trials can be compared as they are. A bound is the least of the bounds at every combination of sites; so there is
 * none for a search area, or where a combination was left out.
 */
final class Siting {
    /** The most combinations of candidates that are all tried. */
    private static final int MOST_COMBINATIONS = 64;

    private final Problem problem;
    private final List<SiteChoice> choices;
    private final StudyProgress progress;
    private final SiteEstimate estimate;
    private final SiteTrials trials;

    Siting(Engine engine, Problem problem, List<SiteChoice> choices, Settings settings, StudyProgress progress) {
        this.problem = problem;
        this.choices = choices;
        this.progress = progress;
        trials = new SiteTrials(engine, problem, settings, progress);
        estimate = new SiteEstimate(problem, settings.objective());
    }

    Attempt search() {
        List<List<Point>> combinations = combinations();
        if (combinations.isEmpty()) {
            new SiteSearch(problem, choices, estimate, trials).run();
        } else {
            trials.plan(combinations.size());
            combinations.forEach(trials::improves);
        }
        trials.finish();
        boolean covered = !combinations.isEmpty() && trials.all().size() == combinations.size();
        return conclude(covered, !combinations.isEmpty());
    }

    /** Every combination, the likeliest first; or none, if they are too many. */
    private List<List<Point>> combinations() {
        List<List<Point>> all = List.of(Sites.of(problem));
        for (SiteChoice choice : choices) {
            if (choice.hasArea() || (long) all.size() * choice.candidates().size() > MOST_COMBINATIONS) {
                return List.of();
            }
            all = all.stream()
                    .flatMap(sites -> choice.candidates().stream().map(site -> SiteSearch.with(sites, choice, site)))
                    .toList();
        }
        Map<List<Point>, Double> estimates = new HashMap<>();
        return all.stream()
                .sorted(Comparator.comparingDouble(sites -> estimates.computeIfAbsent(sites, estimate::of)))
                .toList();
    }

    private Attempt conclude(boolean covered, boolean listed) {
        Attempt best = trials.best();
        OptionalDouble bound = covered && best.result().network().isPresent() ? bound() : OptionalDouble.empty();
        bound.ifPresent(progress::bounded);
        // What a trial says, of a bound or of why nothing fits, holds only for its own sites.
        String scope = best.result().network().isPresent() ? "At these sites: " : "At one choice of sites: ";
        List<String> notes = new ArrayList<>();
        best.result().notes().forEach(note -> notes.add(scope + note));
        if (listed) {
            trials.obstacles().forEach(reason -> notes.add("A candidate site cannot be used: " + reason));
        }
        notes.add(covered ? coverage() : caveat(best));
        boolean cutShort = trials.stopped() || results().anyMatch(Result::cutShort);
        return new Attempt(
                best.problem(),
                new Result(
                        status(covered, best, bound),
                        best.result().network(),
                        best.result().objective(),
                        bound,
                        bound.isPresent() ? covers() + ", at every candidate site" : "",
                        solvers(),
                        cutShort,
                        trials.seconds(),
                        notes));
    }

    private OptionalDouble bound() {
        return possible().allMatch(result -> result.lowerBound().isPresent())
                ? possible()
                        .flatMapToDouble(result -> result.lowerBound().stream())
                        .min()
                : OptionalDouble.empty();
    }

    private Status status(boolean covered, Attempt best, OptionalDouble bound) {
        if (best.result().network().isEmpty()) {
            return covered && possible().findAny().isEmpty() ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        // The best trial must be optimal too: the engine withholds that where its bound covers too few layouts.
        boolean proven = bound.isPresent()
                && Status.of(best.value(), bound.getAsDouble()) == Status.OPTIMAL
                && trials.at(Sites.of(best.problem())).orElseThrow().result().status() == Status.OPTIMAL;
        return proven ? Status.OPTIMAL : Status.FEASIBLE;
    }

    private String coverage() {
        boolean hurried = trials.all().stream()
                .anyMatch(trial -> trial != trials.best() && trial.result().cutShort());
        return hurried
                ? "Every candidate site was tried, but the time limit cut some trials short, so another site may be better."
                : "Every candidate site was tried.";
    }

    private String caveat(Attempt best) {
        String provenThere = trials.at(Sites.of(best.problem()))
                .map(Attempt::result)
                .filter(trial -> trial.status() == Status.OPTIMAL)
                .map(trial -> " At these sites, the network is proven optimal for " + trial.boundCovers() + ".")
                .orElse("");
        return "The sites are the best of " + Words.count(trials.all().size(), "trial")
                + "; others may be better, so there is no bound." + provenThere;
    }

    private String covers() {
        return possible().map(Result::boundCovers).distinct().collect(Collectors.joining(" or "));
    }

    private Optional<String> solvers() {
        return results()
                .flatMap(result -> result.solver().stream())
                .flatMap(names -> Stream.of(names.split("\\+")))
                .distinct()
                .reduce((one, other) -> one + "+" + other);
    }

    private Stream<Result> results() {
        return trials.all().stream().map(Attempt::result);
    }

    private Stream<Result> possible() {
        return results().filter(result -> result.status() != Status.INFEASIBLE);
    }
}

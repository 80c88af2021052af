package org.windlass.engine.mip.branchcut;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.windlass.engine.mip.BranchingCandidate;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.work.Deadline;

/**
 * Chooses what to branch on. A quantity is tried by a few simplex steps on each side until its effect on the bound is
 * known, and is judged by its record from then on (reliability branching).
 */
final class Branching {
    private static final int RELIABLE = 1;

    private final LayoutModel model;
    private final Map<BranchingCandidate, History> histories = new HashMap<>();
    private History overall = History.NONE;

    /** One side of a branching, which moves a quantity by {@code distance} from its value at the parent. */
    record Side(BranchingCandidate quantity, Constraint row, boolean up, double distance) {}

    /** The gains of the bound per unit of distance, down and up. */
    private record History(double downSum, int downs, double upSum, int ups) {
        static final History NONE = new History(0, 0, 0, 0);

        History with(boolean up, double gain) {
            return up
                    ? new History(downSum, downs, upSum + gain, ups + 1)
                    : new History(downSum + gain, downs + 1, upSum, ups);
        }

        double mean(boolean up, double otherwise) {
            int count = up ? ups : downs;
            return count == 0 ? otherwise : (up ? upSum : downSum) / count;
        }

        boolean reliable() {
            return Math.min(downs, ups) >= RELIABLE;
        }
    }

    /** How much one side of a branching raised the relaxation. */
    record Gain(Side side, double amount) {}

    private record Candidate(BranchingCandidate quantity, double value, double score) {}

    Branching(LayoutModel model) {
        this.model = model;
    }

    /** What is known now, for another thread. */
    Branching copy() {
        Branching copy = new Branching(model);
        copy.histories.putAll(histories);
        copy.overall = overall;
        return copy;
    }

    /** The two sides of the best branching at a fractional optimum, down and then up. Reports what its trials showed. */
    List<Side> split(Master master, Master.Optimum optimum, double cutoff, Deadline deadline, Consumer<Gain> gains) {
        List<Candidate> candidates = ranked(BranchingCandidate.valuesAt(optimum.point(), model), 0.01);
        if (candidates.isEmpty()) {
            candidates = ranked(BranchingCandidate.detailsAt(optimum.point()), LpPoint.WHOLE);
        }
        Candidate best = candidates.stream()
                .filter(c -> history(c.quantity()).reliable())
                .findFirst()
                .orElse(null);
        List<Candidate> untried = candidates.stream()
                .filter(c -> !history(c.quantity()).reliable())
                .sorted(Comparator.comparing(c -> !c.quantity().broad()))
                .limit(master.trials())
                .toList();

        for (Candidate candidate : untried) {
            double score = 1;
            for (Side side : sides(candidate)) {

                double gain = Math.min(master.estimate(side.row(), deadline, cutoff), ceiling(optimum, cutoff))
                        - optimum.value();
                gains.accept(new Gain(side, gain));
                score *= Math.max(gain, 1e-9);
            }
            if (best == null || score > best.score()) {
                best = new Candidate(candidate.quantity(), candidate.value(), score);
            }
        }
        return sides(best);
    }

    /** What a side that is cut off counts as. */
    private static double ceiling(Master.Optimum optimum, double cutoff) {
        return Math.min(cutoff + (cutoff - optimum.value()), optimum.value() * 1.05);
    }

    private List<Candidate> ranked(Map<BranchingCandidate, Double> values, double leastFraction) {
        return values.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue() - Math.rint(entry.getValue())) > leastFraction)
                .map(entry -> new Candidate(
                        entry.getKey(), entry.getValue(), expectedScore(entry.getKey(), entry.getValue())))
                .sorted(Comparator.comparingDouble(Candidate::score).reversed())
                .toList();
    }

    private double expectedScore(BranchingCandidate quantity, double value) {
        double fraction = value - Math.floor(value);
        double down = history(quantity).mean(false, overall.mean(false, 1)) * fraction;
        double up = history(quantity).mean(true, overall.mean(true, 1)) * (1 - fraction);
        return Math.max(down, 1e-9) * Math.max(up, 1e-9);
    }

    private List<Side> sides(Candidate candidate) {
        Constraint sum = candidate.quantity().sum(model.options());
        double below = Math.floor(candidate.value());
        return List.of(
                new Side(candidate.quantity(), sum.atMost(below), false, candidate.value() - below),
                new Side(candidate.quantity(), sum.atLeast(below + 1), true, below + 1 - candidate.value()));
    }

    void learn(Gain gain) {
        Side side = gain.side();
        double rate = Math.max(0, gain.amount()) / side.distance();
        histories.put(side.quantity(), history(side.quantity()).with(side.up(), rate));
        overall = overall.with(side.up(), rate);
    }

    private History history(BranchingCandidate quantity) {
        return histories.getOrDefault(quantity, History.NONE);
    }
}

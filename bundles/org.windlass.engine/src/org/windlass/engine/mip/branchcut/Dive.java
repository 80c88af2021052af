package org.windlass.engine.mip.branchcut;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windlass.core.Pair;
import org.windlass.engine.mip.BranchingCandidate;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.mip.Options;
import org.windlass.engine.mip.Term;
import org.windlass.engine.mip.Variable;

/**
 * Looks for a plan near a fractional optimum, by settling the links that the relaxation favours. It proves nothing.
 *
 * @param favourite see {@link Master#favourite}
 */
record Dive(Options options, LpPoint point, List<Variable> favourite) {

    /** Each step settles the best choice, and those others that are at least this sure. */
    private static final double SURE = 0.9;

    private static final int MOST_RETREATS = 1;
    private static final double SETTLED = 1 - 1e-4;

    /** The step that refuses the best choice, if the dive may still retreat, and then the step that takes it. */
    List<Node> steps(double bound, Master.Saved master, Node parent) {
        int retreats = parent.diving() ? parent.retreats() : MOST_RETREATS;
        return favourite.isEmpty() ? byLinks(bound, master, retreats) : byFavourite(bound, master, retreats);
    }

    private List<Node> byFavourite(double bound, Master.Saved master, int retreats) {
        Constraint links = Constraint.sum(favourite.stream()
                .<Term>map(link -> new Term.Along(link.from(), link.to(), options.count(link.option()::equals)))
                .toList());
        Node taking = new Node(bound, master, List.of(links.atLeast(favourite.size())), Optional.empty(), retreats);
        return retreats == 0
                ? List.of(taking)
                : List.of(
                        new Node(
                                bound,
                                master,
                                List.of(links.atMost(favourite.size() - 1)),
                                Optional.empty(),
                                retreats - 1),
                        taking);
    }

    private List<Node> byLinks(double bound, Master.Saved master, int retreats) {
        Map<BranchingCandidate, Double> values = new LinkedHashMap<>();
        for (int column = 0; column < point.columns().size(); column++) {
            Variable link = point.columns().get(column);
            values.merge(
                    new BranchingCandidate.Joined(new Pair(link.from(), link.to())), point.value(column), Double::sum);
        }
        if (values.values().stream().allMatch(value -> value >= SETTLED)) {
            values = BranchingCandidate.detailsAt(point);
        }
        List<Term> terms = new ArrayList<>();
        BranchingCandidate best = null;
        int settled = 0;
        for (Map.Entry<BranchingCandidate, Double> choice : values.entrySet()) {
            if (choice.getValue() >= SURE && choice.getValue() < SETTLED) {
                terms.addAll(choice.getKey().sum(options).terms());
                settled++;
            } else if (choice.getValue() < SURE && (best == null || choice.getValue() > values.get(best))) {
                best = choice.getKey();
            }
        }
        List<Node> steps = new ArrayList<>();
        List<Constraint> taken = new ArrayList<>(List.of(Constraint.sum(terms).atLeast(settled)));
        if (best != null) {
            taken.add(best.sum(options).atLeast(1));
            if (retreats > 0) {
                steps.add(
                        new Node(bound, master, List.of(best.sum(options).atMost(0)), Optional.empty(), retreats - 1));
            }
        }
        if (best != null || settled > 0) {
            steps.add(new Node(bound, master, taken, Optional.empty(), retreats));
        }
        return steps;
    }
}

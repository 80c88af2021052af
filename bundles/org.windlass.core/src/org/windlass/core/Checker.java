package org.windlass.core;

import java.util.List;
import org.windlass.core.check.Inspection;
import org.windlass.core.review.Review;

/**
 * Prices a network and lists the rules it breaks and its findings, from nothing but the problem and the network. It takes
 * any network, however wrong, and is thread-safe.
 *
 * <pre>{@code
 * Evaluation evaluation = Checker.of(problem).check(network);
 * if (evaluation.valid()) { ... evaluation.value(Objective.LIFETIME_COST) ... }
 * }</pre>
 */
public final class Checker {

    private final Inspection inspection;
    private final Review review;

    private Checker(Problem problem) {
        inspection = new Inspection(problem);
        review = new Review(problem, inspection.model());
    }

    public static Checker of(Problem problem) {
        return new Checker(problem);
    }

    /** Checks every rule by the linear model alone: exactly what the optimisers promise. */
    public Evaluation checkRules(Network network) {
        return inspection.evaluate(network, Inspection.Depth.RULES);
    }

    /** Checks every rule, and the limits in an AC power flow at rated power. */
    public Evaluation check(Network network) {
        return inspection.evaluate(network, Inspection.Depth.RATED_FLOW);
    }

    /** As {@link #check}, and runs the power flow at every level of output too, which a long series makes slower. */
    public Evaluation checkOverYear(Network network) {
        return inspection.evaluate(network, Inspection.Depth.ANNUAL_FLOW);
    }

    /** The findings that the problem has whatever its network is, in the order of their codes. */
    public List<Finding> review() {
        return review.ofInputs();
    }

    /** All findings of a network, those of {@link #review()} included. No check looks for them, so optimisers never pay. */
    public List<Finding> review(Network network) {
        return review(network, checkRules(network));
    }

    /** As {@link #review(Network)}, for a network that this problem's checker has evaluated already. */
    public List<Finding> review(Network network, Evaluation evaluation) {
        return review.of(network, evaluation);
    }
}

package org.windlass.solver;

import java.util.List;
import java.util.Optional;
import org.windlass.core.Checker;
import org.windlass.core.Evaluation;
import org.windlass.core.Finding;
import org.windlass.core.Problem;
import org.windlass.engine.study.Result;
import org.windlass.mapping.Variation;
import org.windlass.model.Layout;

/**
 * What a study found for its farm, or for one point of its sweep. Evaluation and layout are present if the result has a
 * network, and list the links in the same order.
 *
 * @param problem with the substations where the study put them
 */
public record Answer(
        Optional<Variation> variation,
        Problem problem,
        Result result,
        Optional<Evaluation> evaluation,
        Optional<Layout> layout) {

    /** Reviews the network, each time that it is asked; without one, the inputs alone. */
    public List<Finding> findings() {
        Checker checker = Checker.of(problem);
        return evaluation
                .map(found -> checker.review(result.network().orElseThrow(), found))
                .orElseGet(checker::review);
    }
}

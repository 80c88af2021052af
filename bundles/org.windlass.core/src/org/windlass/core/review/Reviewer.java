package org.windlass.core.review;

import org.windlass.core.CostModel;
import org.windlass.core.Problem;

/** Looks for one kind of finding, in the inputs or in a network. */
interface Reviewer {

    /** Raises what holds whatever the network is. */
    default void reviewInputs(Problem problem, CostModel model, Findings findings) {
        // Most reviewers need a network.
    }

    /** Raises what this network brings about. It may break any rule. */
    default void reviewNetwork(Laid laid, CostModel model, Findings findings) {
        // Some reviewers need none.
    }
}

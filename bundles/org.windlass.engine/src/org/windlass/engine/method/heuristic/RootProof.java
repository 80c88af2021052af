package org.windlass.engine.method.heuristic;

import org.windlass.engine.mip.branchcut.BranchCutAndPrice;
import org.windlass.engine.mip.branchcut.Incumbent;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.run.Run;
import org.windlass.engine.work.Deadline;
import org.windlass.milp.Purpose;
import org.windlass.milp.SolverException;

/** The bound of the exact method before it branches, for routes over real ground, which nobody can judge by eye. */
final class RootProof {
    /** The most of the time that is left that it takes from the search. */
    private static final double SHARE = 0.5;

    private RootProof() {}

    /** The search itself needs no solver, so it goes on with the rough bound if there is none. */
    static void raise(Run run) {
        Deadline deadline = run.deadline().share(SHARE);
        try (BranchCutAndPrice proof = new BranchCutAndPrice(
                LayoutPlus.treesOnLinks(run.instance().onAnyRoute()),
                run.solver(Purpose.WHOLE_FARM),
                Incumbent.below(Double.POSITIVE_INFINITY))) {
            proof.traceTo(run::trace);
            while (!proof.rooted() && !proof.complete() && !deadline.passed()) {
                proof.step(deadline);
            }
            run.bound(proof.bound());
        } catch (SolverException e) {
            run.note("The lower bound is a rough one, since a better one needs a solver: " + e.getMessage());
        }
    }
}

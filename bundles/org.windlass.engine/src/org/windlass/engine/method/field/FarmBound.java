package org.windlass.engine.method.field;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.graph.Plan;
import org.windlass.engine.mip.branchcut.BranchCutAndPrice;
import org.windlass.engine.mip.branchcut.Incumbent;
import org.windlass.engine.mip.branchcut.RootBound;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.run.Run;
import org.windlass.engine.work.Deadline;
import org.windlass.milp.Purpose;

/**
 * The lower bound of the whole farm, raised a little at a time beside a search. Only numbers leave this class: a layout
 * that the proof comes across tightens the proof and is never shown to the search. Confined to one thread.
 */
final class FarmBound implements AutoCloseable {
    /** The links from each turbine whose excess is kept; the last stands in for all others. */
    private static final int LINKS = 32;

    private final Run run;
    private final Instance farm;
    private final Incumbent incumbent = Incumbent.below(Double.POSITIVE_INFINITY);
    private BranchCutAndPrice proof;
    private double allowed;
    private double rootValue;
    private Link[][] links;

    /** A plan with a link to this node costs at least {@code excess} more than the root bound. */
    private record Link(int to, double excess) {}

    FarmBound(Run run) {
        this.run = run;
        this.farm = run.instance().onAnyRoute();
    }

    /** Tells the proof of a layout that the search has found, so that it can prune. */
    void know(Plan plan) {
        incumbent.offer(plan);
    }

    /** Works on the proof. What a long step overspends is taken from the next call. */
    void raise(double effort, Deadline deadline) {
        allowed += effort;
        if (proof == null) {
            proof = new BranchCutAndPrice(LayoutPlus.treesOnLinks(farm), run.solver(Purpose.WHOLE_FARM), incumbent);
            proof.traceTo(run::trace);
        }
        while (!proof.complete() && proof.work() < allowed && !run.settled() && !deadline.passed()) {
            proof.step(deadline);
            run.bound(proof.bound());
        }
        run.bound(proof.bound());
        if (links == null && (proof.rooted() || proof.complete()) && Double.isFinite(run.bestValue())) {
            proof.rootBound().ifPresent(root -> readExcesses(root, deadline));
        }
    }

    boolean rooted() {
        return proof != null && (proof.rooted() || proof.complete());
    }

    double work() {
        return proof == null ? 0 : proof.work();
    }

    private void readExcesses(RootBound root, Deadline deadline) {
        Link[][] read = new Link[farm.turbines()][];
        for (int turbine = 0; turbine < read.length; turbine++) {
            if (deadline.passed()) {
                return;
            }
            double[] excesses = root.excesses(turbine, Math.max(0, run.bestValue() - root.value()));
            read[turbine] = IntStream.range(0, excesses.length)
                    .mapToObj(to -> new Link(to, excesses[to]))
                    .sorted(Comparator.comparingDouble(Link::excess))
                    .limit(LINKS)
                    .toArray(Link[]::new);
        }
        rootValue = root.value();
        links = read;
    }

    /** No layout of an assignment costs less, as each turbine must link to a node of its own field. */
    double of(Assignment assignment) {
        double bound = rootValue;
        for (int turbine = 0; links != null && turbine < links.length; turbine++) {
            Link[] best = links[turbine];
            int link = 0;
            while (link < best.length - 1
                    && assignment.substationOf(best[link].to()) != assignment.substationOf(turbine)) {
                link++;
            }
            bound += best[link].excess();
        }
        return bound;
    }

    @Override
    public void close() {
        if (proof != null) {
            proof.close();
        }
    }
}

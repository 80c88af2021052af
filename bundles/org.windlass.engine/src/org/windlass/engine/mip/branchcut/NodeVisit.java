package org.windlass.engine.mip.branchcut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.work.Deadline;

/**
 * Cuts one node, and then closes or splits it. The outcome depends on nothing but what the visit is made with, so it may run on
 * any thread.
 */
final class NodeVisit {

    /** A node that is still being cut after this much work goes back to the tree, which then learns its bound. */
    private static final double LONGEST = 800;

    private static final double LONGEST_DIVE = 4000;

    private final LayoutModel model;

    private final double cutoff;
    private final Branching branching;
    private final Deadline deadline;

    /**
     * What became of a node.
     *
     * @param next the nodes that take its place; the last is the most promising
     * @param dive the first steps of a dive from it, which the tree may take or leave
     * @param whole its optimum, if that is a valid layout
     */
    record Outcome(
            List<Node> next,
            Supplier<List<Node>> dive,
            Optional<Master.Optimum> whole,
            List<Branching.Gain> gains,
            String size,
            double work) {}

    private final List<Branching.Gain> gains = new ArrayList<>();

    /** A dive moves on from node to node. */
    private Node node;

    /** The {@code branching} is this visit's own. */
    NodeVisit(LayoutModel model, Node node, double cutoff, Branching branching, Deadline deadline) {
        this.model = model;
        this.node = node;
        this.cutoff = cutoff;
        this.branching = branching;
        this.deadline = deadline;
    }

    Outcome run() {
        if (deadline.passed()) {
            return new Outcome(List.of(node), List::of, Optional.empty(), gains, "", 0);
        }
        try (Master master = node.master().open()) {
            if (node.diving()) {
                master.beginDive();
            }
            master.restrict(node.rows());
            return node.diving() ? dive(master) : tighten(master);
        }
    }

    /** Takes the steps of a dive one after another, and hands back the choices that it may yet take back. */
    private Outcome dive(Master master) {
        List<Node> open = new ArrayList<>();
        while (true) {
            Outcome step = tighten(master);
            open.addAll(step.next());
            if (step.next().isEmpty() || master.stopped() || master.work() > LONGEST_DIVE) {
                return new Outcome(open, List::of, step.whole(), gains, step.size(), step.work());
            }
            node = open.remove(open.size() - 1);
            master.restrict(node.rows());
        }
    }

    private Outcome tighten(Master master) {
        double bound = node.bound();
        double previous = Double.NEGATIVE_INFINITY;
        while (true) {
            Master.Optimum optimum = master.solve(deadline, cutoff).orElse(null);
            if (previous == Double.NEGATIVE_INFINITY && !master.stopped()) {
                learn(optimum == null ? cutoff : optimum.value());
            }
            bound = optimum == null ? bound : Math.max(bound, optimum.bound());
            if (optimum == null || Incumbent.prunes(bound, cutoff)) {
                return ended(master, master.stopped() ? List.of(node.raisedTo(bound)) : List.of(), List::of);
            }
            boolean whole = optimum.point().whole();
            boolean gaining = gains(master, optimum, previous);
            if (gaining && !whole && !node.diving() && previous > Double.NEGATIVE_INFINITY && master.work() > LONGEST) {
                Dive dive = new Dive(model.options(), optimum.point(), master.favourite());
                Master.Saved saved = master.save(cutoff);
                double reached = bound;
                return ended(master, List.of(Node.of(bound, saved)), () -> dive.steps(reached, saved, node));
            }
            if (!((whole || gaining) && master.cut())) {
                return whole
                        ? new Outcome(List.of(), List::of, Optional.of(optimum), gains, master.size(), master.work())
                        : split(master, optimum, bound);
            }
            previous = optimum.value();
        }
    }

    /** A step of a dive has one round of cuts. */
    private boolean gains(Master master, Master.Optimum optimum, double previous) {
        return node.diving()
                ? previous == Double.NEGATIVE_INFINITY
                : optimum.value() - previous > master.worthwhileRound() * optimum.gap(cutoff);
    }

    private void learn(double value) {
        if (Double.isFinite(value)) {
            node.side().ifPresent(side -> gains.add(new Branching.Gain(side, value - node.bound())));
        }
    }

    private Outcome split(Master master, Master.Optimum optimum, double bound) {
        Dive dive = new Dive(model.options(), optimum.point(), master.favourite());
        Master.Saved saved = master.save(cutoff);
        if (node.diving()) {
            return ended(master, dive.steps(bound, saved, node), List::of);
        }
        List<Node> children = branching.split(master, optimum, cutoff, deadline, gains::add).stream()
                .map(side -> Node.on(side, bound, saved))
                .toList();
        return ended(master, children, () -> dive.steps(bound, saved, node));
    }

    private Outcome ended(Master master, List<Node> next, Supplier<List<Node>> dive) {
        return new Outcome(next, dive, Optional.empty(), gains, master.size(), master.work());
    }
}

package org.windlass.engine.mip.branchcut;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.work.Deadline;
import org.windlass.engine.work.Workers;

/**
 * Branch and cut over a fixed set of variables, lowest bound first, with a share of dives. Several nodes are visited at once.
 * Their outcomes are taken in the order in which they were handed out, so timing changes nothing. Confined to one thread.
 */
final class BranchingTree implements AutoCloseable {

    /** The share of the work that may go to dives, and that while there is no plan, or the gap is wide and no dive has failed yet. */
    private static final double DIVING_SHARE = 0.1;

    private static final double EAGER_DIVING_SHARE = 0.6;

    private static final double WIDE_GAP = 0.005;

    /** A dive is given up after it has had so many dead ends. */
    private static final int MOST_DEAD_ENDS = 4;

    /** With more nodes waiting, it goes depth first, which bounds its memory. */
    private static final int MOST_WAITING = 10_000;

    private final LayoutModel model;
    private final Incumbent incumbent;
    private final Branching branching;
    private final Workers workers;
    private final PriorityQueue<Queued> waiting = new PriorityQueue<>(
            Comparator.<Queued>comparingDouble(queued -> queued.node().bound())
                    .thenComparingLong(queued -> -queued.number()));
    private final Deque<Node> deep = new ArrayDeque<>();
    private final Deque<Node> dive = new ArrayDeque<>();
    private final Deque<Visiting> visiting = new ArrayDeque<>();
    private volatile boolean closed;
    private long queued;
    private boolean hopeful = true;
    private int deadEnds;
    private double work;
    private double divingWork;
    private String size = "";

    private record Queued(long number, Node node) {}

    private record Visiting(Node node, Workers.Job<NodeVisit.Outcome> job) {}

    BranchingTree(LayoutModel model, Node root, Incumbent incumbent, Branching branching, Workers workers) {
        this.model = model;
        this.incumbent = incumbent;
        this.branching = branching;
        this.workers = workers;
        deep.push(root);
    }

    /** No plan of these variables that beats the incumbent costs less; infinite once there is none. */
    double bound() {
        return Stream.of(Stream.ofNullable(waiting.peek()).map(Queued::node), deep.stream(), visited())
                .flatMap(nodes -> nodes)
                .filter(node -> !node.diving())
                .mapToDouble(Node::bound)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Stream<Node> visited() {
        return visiting.stream().map(Visiting::node);
    }

    boolean exhausted() {
        return incumbent.prunes(bound());
    }

    /** Takes the outcome of one node; once the deadline has passed, of all that are under way. */
    void advance(Deadline deadline) {
        Deadline own = deadline.or(() -> closed);
        boolean more = true;
        while (more && visiting.size() < 2 * workers.threads() - 1) {
            more = handOut(own);
        }
        for (boolean first = true; !visiting.isEmpty() && (first || deadline.passed()); first = false) {
            Visiting oldest = visiting.remove();
            take(oldest.node(), oldest.job().get());
        }
    }

    private boolean handOut(Deadline deadline) {
        boolean diving = !dive.isEmpty() && mayDive();
        if (!diving && deep.isEmpty() && waiting.isEmpty()) {
            return false;
        }
        Node node = diving
                ? dive.pop()
                : !deep.isEmpty() ? deep.pop() : waiting.remove().node();
        if (!incumbent.prunes(node.bound())) {
            NodeVisit visit = new NodeVisit(model, node, incumbent.cutoff(), branching.copy(), deadline);
            visiting.add(new Visiting(node, workers.submit(visit::run)));
        }
        return true;
    }

    private void take(Node node, NodeVisit.Outcome outcome) {
        work += outcome.work();
        outcome.gains().forEach(branching::learn);
        double before = incumbent.cutoff();
        outcome.whole().ifPresent(optimum -> incumbent.offer(model.instance(), optimum));
        if (node.diving()) {
            divingWork += outcome.work();
            outcome.next().forEach(dive::push);
            if (outcome.whole().isPresent() || outcome.next().isEmpty() && ++deadEnds >= MOST_DEAD_ENDS) {
                dive.clear();
            }
            hopeful &= !dive.isEmpty() || incumbent.cutoff() < before;
            return;
        }
        size = outcome.size();
        enqueue(outcome.next());

        if (dive.isEmpty() && mayDive()) {
            deadEnds = 0;
            outcome.dive().get().forEach(dive::push);
        }
    }

    /** One dive goes on at a time, within its share of the work or on threads that have nothing else to do. */
    private boolean mayDive() {
        double share =
                incumbent.cutoff() * (1 - WIDE_GAP) > bound() && (hopeful || Double.isInfinite(incumbent.cutoff()))
                        ? EAGER_DIVING_SHARE
                        : DIVING_SHARE;
        return visited().noneMatch(Node::diving)
                && (divingWork < share * work || waiting.size() + visiting.size() < workers.threads() / 2);
    }

    private void enqueue(List<Node> nodes) {
        for (Node node : nodes) {
            if (waiting.size() < MOST_WAITING) {
                waiting.add(new Queued(queued++, node));
            } else {
                deep.push(node);
            }
        }
    }

    /** The nodes that wait, and the size of the last one, in words. */
    String size() {
        return waiting.size() + deep.size() + visiting.size() + " waiting, " + size;
    }

    /** A reproducible measure of the effort so far, in which 1 is about a millisecond. */
    double work() {
        return work;
    }

    /** Ends the visits that are under way, and waits for them. */
    @Override
    public void close() {
        closed = true;
        while (!visiting.isEmpty()) {
            visiting.remove().job().get();
        }
    }
}

package org.windlass.engine.mip.branchcut;

import java.util.Optional;
import java.util.function.Consumer;
import org.windlass.core.text.Words;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.mip.tours.Tours;
import org.windlass.engine.work.Deadline;
import org.windlass.engine.work.Workers;
import org.windlass.milp.Solver;
import org.windlass.milp.SolverException;

/**
 * Solves the Layout+ model of an instance in small steps. It can be left after any step, and its bound always holds for all
 * pairs of nodes. It goes through three phases: {@link PriceAndCut}, {@link FixVariables} and {@link Branch}, and back to the
 * second whenever its tree is spent. A large farm has {@link CutTours} before the last. Confined to one thread.
 *
 * <pre>{@code
 * Incumbent best = Incumbent.below(Double.POSITIVE_INFINITY);
 * try (BranchCutAndPrice proof = new BranchCutAndPrice(instance, solver, best)) {
 *     proof.search(Double.POSITIVE_INFINITY, deadline);
 *     if (proof.complete()) { ... best.plan() is optimal, or no plan beats the cutoff ... }
 * }
 * }</pre>
 */
public final class BranchCutAndPrice implements AutoCloseable {

    /** The first tree gets at most this many variables for each turbine, and each later one {@link #GROWTH} times more. */
    private static final int KERNEL_PER_TURBINE = 100;

    private static final int GROWTH = 3;

    /** Tours close a wider gap than links do, and need no column for a variable. */
    private static final int KERNEL_OF_TOURS = 600_000;

    private static final int AUDITED_KERNEL_PER_TURBINE = 200;

    /** A round of cuts on tours must close this share of the gap for another to follow. */
    private static final double WORTHWHILE_AUDIT = 0.01;

    private final LayoutModel model;
    private final Workers workers;
    private final Incumbent incumbent;
    private final RootNode root;
    private final Branching branching;
    private Consumer<String> trace = line -> {};
    private Phase phase = new PriceAndCut();
    private double bound = Double.NEGATIVE_INFINITY;
    private double treeWork;
    private long nodes;

    private interface Phase {
        /** Does a small step, and returns the phase that is to do the next. */
        Phase step(Deadline deadline);

        default void close() {}
    }

    /** Looks for plans that beat {@code incumbent}, which others may improve between steps. The instance has a turbine. */
    public BranchCutAndPrice(Instance instance, Solver solver, Incumbent incumbent) {
        this(LayoutPlus.strengthened(instance), solver, incumbent);
    }

    /** The same for a model with further constraints. */
    public BranchCutAndPrice(LayoutModel model, Solver solver, Incumbent incumbent) {
        this(model, solver, incumbent, Workers.none());
    }

    /** The same with several threads. Nodes are then visited between steps too, until the deadline of the step before. */
    public BranchCutAndPrice(LayoutModel model, Solver solver, Incumbent incumbent, Workers workers) {
        this.model = model;
        this.workers = workers;
        this.incumbent = incumbent;
        this.branching = new Branching(model);
        this.root = new RootNode(model, solver, incumbent, workers);
    }

    /** Has each round, each tree and some of its nodes described in a line. */
    public void traceTo(Consumer<String> lines) {
        trace = lines;
    }

    /** Solves the relaxation round by round. Afterwards the bound is that of the root, with a reduced cost for every variable. */
    private final class PriceAndCut implements Phase {
        private int rounds;

        @Override
        public Phase step(Deadline deadline) {
            boolean more = root.advance(deadline);
            root.bound().ifPresent(found -> bound = Math.max(bound, found.value()));
            describe("price and cut, round " + ++rounds + ": " + root.size());
            if (more || deadline.passed()) {
                return this;
            }
            long turbines = model.instance().turbines();
            long ofTours = large() ? AUDITED_KERNEL_PER_TURBINE * turbines : KERNEL_OF_TOURS;
            return new FixVariables(root.toursAreReady() ? ofTours : KERNEL_PER_TURBINE * turbines);
        }
    }

    /** Keeps at most {@code room} variables, by the root's reduced costs. Afterwards any plan with another has a known least cost. */
    private final class FixVariables implements Phase {
        private final long room;

        FixVariables(long room) {
            this.room = room;
        }

        @Override
        public Phase step(Deadline deadline) {
            RootBound rootBound = root.bound()
                    .orElseThrow(() ->
                            new SolverException("The solver could not solve the relaxation. Try another solver."));
            RootBound.Kernel kernel =
                    rootBound.kernel(incumbent.cutoff(), (int) Math.min(room, Integer.MAX_VALUE), deadline);
            if (deadline.passed()) {
                return this;
            }
            describe("fix variables: " + kernel.variables().size() + " columns remain");
            return root.toursAreReady() && large() && kernel.outside() < incumbent.cutoff()
                    ? new CutTours(root.toursOver(kernel).get(), kernel.outside(), room)
                    : new Branch(root.masterOver(kernel), kernel.outside(), room);
        }
    }

    private boolean large() {
        return model.instance().turbines() > Tours.MOST_TURBINES;
    }

    /**
     * Cuts a master of tours round by round, and has its bound {@link Audit audited}. On a large farm, the root's reduced costs rule out
     * too few variables for a tree's bound to get far.
     */
    private final class CutTours implements Phase {
        private final TourMaster master;
        private final double outside;
        private final long room;
        private double counted;

        CutTours(TourMaster master, double outside, long room) {
            this.master = master;
            this.outside = outside;
            this.room = room;
        }

        @Override
        public Phase step(Deadline deadline) {
            Master.Optimum optimum =
                    master.solve(deadline, Double.POSITIVE_INFINITY).orElse(null);
            if (optimum == null) {
                return this;
            }
            double before = bound;
            bound = Math.max(bound, master.boundOverAllPairs(deadline));
            boolean more = bound - before > WORTHWHILE_AUDIT * optimum.gap(incumbent.cutoff()) && master.cut();
            treeWork += master.work() - counted;
            counted = master.work();
            describe("cut tours: " + master.size());
            if (more || deadline.passed()) {
                return this;
            }
            Master.Saved saved = master.save(incumbent.cutoff());
            close();
            return new Branch(saved, outside, room);
        }

        @Override
        public void close() {
            master.close();
        }
    }

    /** Closes or splits a node in each step. The bound rises to at most {@code outside}, the least cost with a variable left out. */
    private final class Branch implements Phase {
        private final BranchingTree tree;

        /** Whether it can only find plans, since the bound is beyond its reach already. A larger tree would do no better. */
        private final boolean onlyForPlans;

        private final double outside;
        private final long room;

        Branch(Master.Saved first, double outside, long room) {
            this.tree = new BranchingTree(model, Node.of(bound, first), incumbent, branching, workers);
            this.onlyForPlans = outside < bound;
            this.outside = outside;
            this.room = room;
        }

        @Override
        public Phase step(Deadline deadline) {
            double before = tree.work();
            tree.advance(deadline);
            treeWork += tree.work() - before;
            bound = Math.max(bound, Math.min(outside, tree.bound()));
            boolean spent = tree.exhausted() || !onlyForPlans && tree.bound() >= outside;
            if (Long.bitCount(++nodes) == 1 || nodes % 100 == 0 || spent) {
                describe("branch, node " + nodes + ": " + tree.size());
            }
            if (spent) {
                close();
            }
            return spent ? new FixVariables(room * GROWTH) : this;
        }

        @Override
        public void close() {
            tree.close();
        }
    }

    private void describe(String step) {
        trace.accept(Words.format("%s; work %,.0f; bound %,.2f", step, work(), bound()));
    }

    /** Does one round of pricing and cutting or, once those are done, one node. */
    public void step(Deadline deadline) {
        phase = phase.step(deadline);
    }

    /** Steps on until the proof is complete, the deadline passes, or about {@code effort} more {@link #work} is done. */
    public void search(double effort, Deadline deadline) {
        double limit = work() + effort;
        while (!complete() && !deadline.passed() && work() < limit) {
            step(deadline);
        }
    }

    /** Whether the rounds of pricing and cutting are over. */
    public boolean rooted() {
        return !(phase instanceof PriceAndCut);
    }

    /** Whether no plan beats the incumbent. */
    public boolean complete() {
        return incumbent.prunes(bound);
    }

    /** No plan costs less. It never exceeds the incumbent's cutoff, and is infinite if no plan exists. */
    public double bound() {
        return complete() ? incumbent.cutoff() : bound;
    }

    /** The bound before branching, with its reduced costs; nothing until a first round is done. */
    public Optional<RootBound> rootBound() {
        return root.bound();
    }

    /** The nodes of all trees so far. */
    public long nodes() {
        return nodes;
    }

    /** A reproducible measure of the effort so far, in which 1 is about a millisecond. */
    public double work() {
        return root.work() + treeWork;
    }

    @Override
    public void close() {
        root.close();
        phase.close();
    }
}

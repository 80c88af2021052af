package org.windlass.engine.mip.branchcut;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.windlass.core.Pair;
import org.windlass.engine.graph.Arc;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.graph.Plan;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Variable;
import org.windlass.engine.work.Deadline;
import org.windlass.engine.work.Workers;
import org.windlass.milp.Solver;

/**
 * Raises the bound of an instance round by round: solve the relaxation, price all pairs, and add the variables and cuts
 * that it lacks. It starts from each turbine's nearest neighbours. Confined to one thread.
 */
final class RootNode implements AutoCloseable {
    private static final int NEIGHBOURS = 3;
    private static final int NEW_VARIABLES_PER_TURBINE = 6;
    private static final int IDLE_SOLVES = 2;
    /** Cutting ends once this many rounds together have closed less than {@link #TAILING_OFF} of the gap. */
    private static final int PATIENCE = 4;

    private static final double TAILING_OFF = 0.025;
    /** Branching is slow to close a gap beyond this share, and cuts often gain again after a plateau. So they get longer there. */
    private static final double NARROW_GAP = 0.005;

    private static final int PLATEAU = 6;
    private static final double TAILING_OFF_ON_PLATEAU = 0.002;

    /** Tours make quicker progress, and need only a start. */
    private static final double TAILING_OFF_BEFORE_TOURS = 1;

    private final LayoutModel model;

    /** What a fractional point is cut with. Cuts that tours imply are not worth finding. */
    private final LayoutModel cutFamilies;

    private final Instance instance;
    private final Incumbent incumbent;
    private final Workers workers;
    private final LinearProgram.Setting setting;
    private final LinkMaster master;
    private final double unit;
    private final List<Double> values = new ArrayList<>();
    private RootBound bound;

    private boolean cutting = true;

    /** The outcome of pricing: a bound, and the variables that could lower the relaxation. */
    private record Priced(RootBound bound, List<Variable> missing) {}

    RootNode(LayoutModel model, Solver solver, Incumbent incumbent, Workers workers) {
        this.workers = workers;
        this.model = model;
        this.cutFamilies = model.tours().isEmpty() ? model : model.besideTours();
        this.instance = model.instance();
        this.incumbent = incumbent;
        List<Variable> seeds = seeds();
        this.unit = seeds.stream()
                .mapToDouble(Variable::cost)
                .filter(cost -> cost > 0)
                .sorted()
                .skip(seeds.size() / 4)
                .findFirst()
                .orElse(1);

        this.setting = new LinearProgram.Setting(model, solver, unit);
        this.master = LinkMaster.toPrice(setting, seeds);
    }

    private List<Variable> seeds() {
        Set<Pair> pairs = new LinkedHashSet<>(instance.required());
        for (int turbine = 0; turbine < instance.turbines(); turbine++) {
            for (int other : instance.nearestTurbines(turbine, NEIGHBOURS)) {
                pairs.add(new Pair(turbine, other));
            }
            pairs.add(new Pair(turbine, instance.nearestSubstations(turbine)[0]));
        }
        incumbent.plan().ifPresent(plan -> plan.arcs().forEach(arc -> pairs.add(new Pair(arc.from(), arc.to()))));
        List<Variable> variables = new ArrayList<>();
        for (Pair pair : pairs) {
            variables.addAll(model.variables(pair.a(), pair.b()));
            if (!instance.isSubstation(pair.b())) {
                variables.addAll(model.variables(pair.b(), pair.a()));
            }
        }
        return variables;
    }

    /** Does one round, and says whether another could raise the bound. */
    boolean advance(Deadline deadline) {
        LinkMaster.Answer answer =
                master.answer(deadline, Double.POSITIVE_INFINITY).orElse(null);
        if (answer == null) {
            return false;
        }
        Master.Optimum optimum = answer.optimum();

        Priced priced = price(answer.duals(), answer.floor(), deadline).orElse(null);
        if (priced == null) {
            return false;
        }
        if (bound == null || priced.bound().value() > bound.value()) {
            bound = priced.bound();
        }
        boolean whole = optimum.point().whole() && !answer.usesSlack();
        cutting &= !tailsOff(optimum.value(), priced.bound().value());
        List<Constraint> cuts = whole || cutting && !answer.usesSlack()
                ? master.separate(whole ? model : cutFamilies, workers)
                : List.of();
        if (whole && cuts.isEmpty()) {
            incumbent.offer(instance, optimum);
        }
        if (incumbent.prunes(bound.value())
                || cuts.isEmpty() && priced.missing().isEmpty()) {
            return false;
        }
        if (cutting) {
            master.purge(IDLE_SOLVES);
            master.thin();
        }
        master.addVariables(priced.missing());
        master.addCuts(cuts);
        return true;
    }

    private boolean tailsOff(double value, double pricedBound) {
        double gap = Math.min(incumbent.cutoff() - value, Master.Optimum.WIDE_GAP * (value - instance.fixedCost()));
        if (value - pricedBound > Math.abs(gap) + unit * 1e-6) {
            return false;
        }
        values.add(value);
        if (model.tours().isPresent()) {
            return gainsLess(PATIENCE, TAILING_OFF_BEFORE_TOURS * Math.abs(gap));
        }
        return gap > NARROW_GAP * (value - instance.fixedCost())
                ? gainsLess(PLATEAU, TAILING_OFF_ON_PLATEAU * gap)
                : gainsLess(PATIENCE, TAILING_OFF * Math.abs(gap));
    }

    private boolean gainsLess(int rounds, double gain) {
        int last = values.size() - 1;
        return last >= rounds && values.get(last) - values.get(last - rounds) <= gain + unit * 1e-6;
    }

    private Optional<Priced> price(Duals duals, LagrangianBound floor, Deadline deadline) {
        Pricing pricing = new Pricing(model, duals);
        List<Variable> missing = new ArrayList<>();
        for (int turbine = 0; turbine < instance.turbines(); turbine++) {
            if (deadline.passed()) {
                return Optional.empty();
            }
            missing.addAll(price(turbine, pricing, floor));
        }
        return Optional.of(new Priced(new RootBound(model, pricing, floor), missing));
    }

    /** Lowers the floor by the variables from a turbine that beat all those in the program, and returns the best of them. */
    private List<Variable> price(int turbine, Pricing pricing, LagrangianBound floor) {
        double closedFloor = floor.at(turbine, false);
        double openFloor = floor.at(turbine, true);
        double worthwhile = unit * 1e-7;
        Shortlist best = new Shortlist(
                Math.max(NEW_VARIABLES_PER_TURBINE, model.options().size() / 2), Double.POSITIVE_INFINITY);
        pricing.scan(turbine, new Pricing.Collector() {
            @Override
            public double limit(boolean open) {
                return Math.min(open ? openFloor : closedFloor, Math.max(best.limit(), floor.at(turbine, open)));
            }

            @Override
            public void accept(Variable variable, double reducedCost) {
                floor.lower(variable, reducedCost);
                if (reducedCost < (variable.option().open() ? openFloor : closedFloor) - worthwhile) {
                    best.add(variable, reducedCost);
                }
            }
        });
        return best.variables();
    }

    /** The best bound so far; nothing before the first round is done. */
    Optional<RootBound> bound() {
        return Optional.ofNullable(bound);
    }

    /** Tours need a plan to beat, since their master cannot show that there is none. */
    boolean toursAreReady() {
        return model.tours().isPresent() && setting.slackExceeds(incumbent.cutoff());
    }

    /** A master of tours over a kernel, which any thread may open. */
    Supplier<TourMaster> toursOver(RootBound.Kernel kernel) {
        List<Arc> plan = incumbent.plan().map(Plan::arcs).orElse(List.of());
        return () -> TourMaster.over(setting, kernel, plan);
    }

    /** The start of a tree over a kernel. */
    Master.Saved masterOver(RootBound.Kernel kernel) {
        return toursAreReady() ? toursOver(kernel)::get : master.toBranch(kernel.variables());
    }

    String size() {
        return master.size();
    }

    double work() {
        return master.work();
    }

    @Override
    public void close() {
        master.close();
    }
}

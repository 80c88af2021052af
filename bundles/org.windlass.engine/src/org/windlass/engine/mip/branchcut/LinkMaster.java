package org.windlass.engine.mip.branchcut;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.engine.mip.Columns;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.mip.Variable;
import org.windlass.engine.mip.branchcut.LinearProgram.Setting;
import org.windlass.engine.work.Deadline;
import org.windlass.engine.work.Workers;

/** The linear relaxation of a model, with a column for each of some of its variables. Others wait in a
 * reserve until their reduced cost calls for them. Confined to one thread. */
final class LinkMaster implements Master {

    private static final int IDLE_SOLVES = 2;
    private static final int TRIALS = 4;
    private static final int TRIAL_ITERATIONS = 40;
    private static final double WORTHWHILE_ROUND = 0.2;

    /** Columns beyond about this many for each turbine are thinned out by reduced cost. */
    private static final int COLUMNS_PER_TURBINE = 18;

    private final Setting setting;
    private final LayoutModel model;
    private final LinearProgram<Constraint> program;
    private Columns columns;
    private Columns reserve;
    private Answer last;
    private double work;

    /**
     * An optimum with its duals, and the bound on the plans of the columns and the reserve.
     *
     * @param reduced the reduced cost of each column
     * @param waiting that of each variable in the reserve
     */
    record Answer(
            Optimum optimum,
            Duals duals,
            double[] reduced,
            double[] waiting,
            LagrangianBound floor,
            boolean usesSlack) {}

    private LinkMaster(Setting setting, boolean withSlack, List<Variable> variables, List<Variable> inReserve) {
        this.setting = setting;
        model = setting.model();
        columns = columnsOf(variables);
        reserve = columnsOf(inReserve);
        program = new LinearProgram<>(
                setting, withSlack, row -> setting.matrix().row(withSlack ? setting.withSlack(row) : row, columns));
        program.addColumns(setting.matrix().columns(columns, List.of()));
    }

    private Columns columnsOf(List<Variable> variables) {
        return new Columns(model.instance().nodes(), variables);
    }

    /** A master that always has an optimum, so that variables can be priced into it. */
    static LinkMaster toPrice(Setting setting, List<Variable> variables) {
        LinkMaster master = new LinkMaster(setting, true, variables, List.of());
        master.restrict(setting.model().rows());
        return master;
    }

    /** The start of a tree, from where this master stands, over its columns and some more variables. */
    Saved toBranch(List<Variable> variables) {
        Set<Variable> present = new HashSet<>(columns.all());
        List<Variable> more =
                variables.stream().filter(Predicate.not(present::contains)).toList();
        List<Constraint> rows = model.rows(columnsOf(joined(columns.all(), more)));
        Saved here = saved(setting, columns.all(), more, program.save());
        return () -> {
            Master master = here.open();
            master.restrict(rows);
            return master;
        };
    }

    void addVariables(List<Variable> variables) {
        program.addColumns(setting.matrix().columns(columnsOf(variables), program.rows()));
        columns = columnsOf(joined(columns.all(), variables));
    }

    /** Removes columns, which should be at zero. */
    private void removeColumns(IntPredicate useless) {
        program.removeColumns(useless);
        columns = columnsOf(among(columns, useless.negate()));
    }

    /** Keeps the columns of least reduced cost at the last optimum, once there are many. */
    void thin() {
        double[] reduced = last.reduced();
        double limit = thinningLimit(reduced);
        removeColumns(column -> reduced[column] > limit);
    }

    private double thinningLimit(double[] reduced) {
        int keep = Math.max(COLUMNS_PER_TURBINE, 3 * model.options().size() / 2)
                * model.instance().turbines();
        if (reduced.length <= keep * 3 / 2) {
            return Double.POSITIVE_INFINITY;
        }
        double[] sorted = reduced.clone();
        Arrays.sort(sorted);
        return Math.max(sorted[keep], setting.unit() * 1e-3);
    }

    private static List<Variable> among(Columns some, IntPredicate chosen) {
        return IntStream.range(0, some.size())
                .filter(chosen)
                .mapToObj(some::get)
                .toList();
    }

    private static List<Variable> joined(List<Variable> one, List<Variable> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }

    void addCuts(List<Constraint> cuts) {
        program.addCuts(cuts);
    }

    /** Removes the cuts that have been slack for some solves. */
    void purge(int solves) {
        program.purge(solves);
    }

    /** It ends once the reserve could lower the optimum by no material share of the gap, or not at all if that is whole. */
    @Override
    public Optional<Optimum> solve(Deadline deadline, double cutoff) {
        while (true) {
            Answer answer = answer(deadline, reserve.size() == 0 ? cutoff : Double.POSITIVE_INFINITY)
                    .orElse(null);
            if (answer == null && (reserve.size() == 0 || stopped())) {
                return Optional.empty();
            }
            IntPredicate missing = place -> answer == null || answer.waiting()[place] < -1e-7 * setting.unit();
            if (answer != null
                    && (closeEnough(answer.optimum(), cutoff)
                            || IntStream.range(0, reserve.size()).noneMatch(missing))) {
                return Optional.of(answer.optimum());
            }
            addVariables(among(reserve, missing));
            reserve = columnsOf(among(reserve, missing.negate()));
        }
    }

    private static boolean closeEnough(Optimum optimum, double cutoff) {
        return Incumbent.prunes(optimum.bound(), cutoff)
                || !optimum.point().whole() && optimum.value() - optimum.bound() <= UNPRICED * optimum.gap(cutoff);
    }

    /** The optimum over the columns as they are; nothing if none costs less than {@code cutoff}, or the deadline passed. */
    Optional<Answer> answer(Deadline deadline, double cutoff) {
        return program.solve(deadline, cutoff).map(solved -> {
            program.age(solved);
            LpPoint point = new LpPoint(model.instance().nodes(), columns, solved.values());
            Duals duals = Duals.of(model, program.rows(), solved.duals());
            LagrangianBound floor = new LagrangianBound(duals, model.instance().turbines());
            double[] reduced = floor.lower(columns, duals.reducedCosts(columns));
            double[] waiting = floor.lower(reserve, duals.reducedCosts(reserve));
            Optimum optimum = new Optimum(solved.value(), floor.bound(), point);
            last = new Answer(optimum, duals, reduced, waiting, floor, point.auxiliary(setting.slack()) > 1e-9);
            return last;
        });
    }

    @Override
    public int trials() {
        return TRIALS;
    }

    @Override
    public boolean stopped() {
        return program.stopped();
    }

    /** The rows that the last optimum violates. */
    List<Constraint> separate(LayoutModel families, Workers workers) {
        work += families.separationWork();
        return families.separate(last.optimum().point(), workers);
    }

    @Override
    public boolean cut() {
        List<Constraint> cuts = separate(model, Workers.none());
        program.purge(IDLE_SOLVES);
        program.addCuts(cuts);
        return !cuts.isEmpty();
    }

    @Override
    public double worthwhileRound() {
        return WORTHWHILE_ROUND;
    }

    @Override
    public void restrict(List<Constraint> rows) {
        program.addForGood(rows);
    }

    @Override
    public double estimate(Constraint row, Deadline deadline, double cutoff) {
        return program.estimate(row, deadline, cutoff, TRIAL_ITERATIONS);
    }

    @Override
    public Saved save(double cutoff) {
        program.purge(IDLE_SOLVES - 1);
        IntPredicate spent = spent(columns, last.reduced(), cutoff);
        double limit = thinningLimit(last.reduced());
        IntPredicate idle = column -> last.reduced()[column] > limit;
        List<Variable> waiting = joined(
                among(reserve, spent(reserve, last.waiting(), cutoff).negate()),
                among(columns, idle.and(spent.negate())));
        removeColumns(spent.or(idle));
        if (waiting.size() < columns.size() / 2) {
            addVariables(waiting);
            waiting = List.of();
        }
        return saved(setting, columns.all(), waiting, program.save());
    }

    /** Which of some variables no plan below a cutoff has. */
    private IntPredicate spent(Columns some, double[] reduced, double cutoff) {
        return column -> Incumbent.prunes(
                last.optimum().bound() + last.floor().excess(some.get(column), reduced[column]), cutoff);
    }

    private static Saved saved(
            Setting setting, List<Variable> variables, List<Variable> inReserve, LinearProgram.Saved<Constraint> rows) {
        return () -> {
            LinkMaster master = new LinkMaster(setting, false, variables, inReserve);
            master.program.load(rows);
            return master;
        };
    }

    @Override
    public String size() {
        return columns.size() + " columns, " + reserve.size() + " in reserve, " + program.cuts() + " cuts";
    }

    @Override
    public double work() {
        return work + program.work();
    }

    @Override
    public void close() {
        program.close();
    }
}

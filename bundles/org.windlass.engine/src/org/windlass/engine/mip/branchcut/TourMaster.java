package org.windlass.engine.mip.branchcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windlass.engine.graph.Arc;
import org.windlass.engine.mip.Columns;
import org.windlass.engine.mip.Constraint;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.LpPoint;
import org.windlass.engine.mip.Option;
import org.windlass.engine.mip.SubsetRow;
import org.windlass.engine.mip.Term;
import org.windlass.engine.mip.Tour;
import org.windlass.engine.mip.TourPricing;
import org.windlass.engine.mip.Variable;
import org.windlass.engine.mip.branchcut.LinearProgram.Setting;
import org.windlass.engine.mip.branchcut.LinearProgram.Solved;
import org.windlass.engine.work.Deadline;
import org.windlass.engine.work.Workers;

/**
 * The relaxation of a model with a column for each whole tour over some of its variables, made as it is needed. The model's rows
 * apply to the sum of a tour's variables. {@link SubsetRow}s, which cannot be said of variables, close most of the gap that
 * those leave. Confined to one thread.
 */
final class TourMaster implements Master {

    private static final int NARROW = 8;

    /** A dive leaves this share of the gap {@link #UNPRICED}, and takes what it has after so many rounds. */
    private static final double UNPRICED_IN_DIVES = 0.2;

    private static final int ROUNDS_IN_DIVES = 15;

    /** Duals swing about, so tours are also sought at their running mean, to which each solve adds this share. */
    private static final double SMOOTHING = 0.25;

    /** The mean moves by at most this share of a typical link at a time, since early duals are wild. */
    private static final double STRIDE = 0.1;

    /** At the mean duals, a tour is taken if its reduced cost is below this share of a typical link. */
    private static final double NEAR = 0.05;

    private static final int NEW_TOURS = 50;
    private static final double NEW_TOURS_PER_TURBINE = 0.4;
    private static final int TOURS_PER_ROW = 4;
    private static final int IDLE_SOLVES = 2;
    private static final int TRIALS = 10;
    private static final int TRIAL_ITERATIONS = 200;
    private static final double WORTHWHILE_ROUND = 0.02;

    /** No subset rows are added once an exact search takes this much work. */
    private static final double HARDEST_PRICING = 150;

    /** From this much work for an exact search on, a round of cuts must gain in proportion. */
    private static final double EASY_PRICING = 25;

    private final Setting setting;
    private final LayoutModel model;
    private final LayoutModel families;
    private final LinearProgram<TourRow> program;
    private final TourMatrix matrix;
    private final TourPricing pricing;
    private final int newTours;

    /** The tours of a valid plan, which keep every cut, and so spare the program its slack. */
    private List<Tour> known = List.of();

    private QuickPricing quick;
    private Solved solved;
    private Optimum last;
    private TourPricing.Prices prices;
    private TourPricing.Prices proving;
    private TourPricing.Prices smoothed;
    private boolean rough;
    private boolean expired;
    private double exactWork;
    private double work;

    private TourMaster(Setting setting, List<Variable> variables) {
        this.setting = setting;
        model = setting.model();
        families = model.besideTours();
        newTours = Math.max(
                NEW_TOURS, (int) (NEW_TOURS_PER_TURBINE * model.instance().turbines()));
        matrix = new TourMatrix(setting, new Columns(model.instance().nodes(), variables));
        pricing = model.tours().orElseThrow().apply(matrix.links());
        program = new LinearProgram<>(setting, true, matrix::row);
    }

    /**
     * A master over some variables. Its first tours are those of which the variables have the least excess. The root's cuts are
     * left behind: tours imply most of them, and they would slow every solve.
     */
    static TourMaster over(Setting setting, RootBound.Kernel kernel, List<Arc> plan) {
        TourMaster master = new TourMaster(setting, kernel.variables());
        LayoutModel model = setting.model();
        double[] closed = model.options().count(Option::closed);
        master.restrict(IntStream.range(0, model.instance().turbines())
                .mapToObj(turbine -> Constraint.sum(
                                Term.at(turbine, closed, model.options().none()))
                        .exactly(1))
                .toList());
        master.restrict(master.families.rows());
        master.restrict(master.families.rows(master.matrix.links()));
        TourPricing.Prices excesses = new TourPricing.Prices(kernel.excesses(), List.of(), new double[0]);

        master.addToursOf(plan);
        master.smoothed = excesses;
        master.add(
                master.pricing
                        .below(Double.POSITIVE_INFINITY, excesses, NARROW, Deadline.never())
                        .orElseThrow(),
                TOURS_PER_ROW * master.program.rows().size());
        return master;
    }

    /** Those tours are free at prices that charge for every other link. */
    private void addToursOf(List<Arc> plan) {
        Set<Arc> arcs = plan.stream().map(arc -> arc.on(null)).collect(Collectors.toSet());
        double[] charges = matrix.links().all().stream()
                .mapToDouble(link -> arcs.contains(link.arc()) ? 0 : 1)
                .toArray();
        add(
                pricing.below(1, new TourPricing.Prices(charges, List.of(), new double[0]), NARROW, Deadline.never())
                        .orElseThrow(),
                plan.size());
        known = List.copyOf(matrix.tours());
    }

    private void add(List<TourPricing.Priced> found, int most) {
        program.addColumns(matrix.add(
                found.stream()
                        .filter(tour -> !matrix.has(tour))
                        .limit(most)
                        .map(matrix::tourOf)
                        .toList(),
                program.rows()));
    }

    /** It ends once no tour could lower the optimum by a material share of the gap. A whole optimum is priced to the end. */
    @Override
    public Optional<Optimum> solve(Deadline deadline, double cutoff) {
        if (quick == null) {
            quick = new QuickPricing(model, matrix.links(), matrix.tours());
        }
        for (int round = 1; ; round++) {
            solved = program.solve(deadline, Double.POSITIVE_INFINITY).orElse(null);
            if (solved == null) {
                return Optional.empty();
            }
            prices = matrix.prices(program.rows(), solved.duals());
            Optimum unproven = new Optimum(solved.value(), Double.NEGATIVE_INFINITY, matrix.point(solved.values()));
            double allowed = unproven.point().whole()
                    ? 0
                    : (rough ? UNPRICED_IN_DIVES : UNPRICED) * Math.abs(unproven.gap(cutoff));
            TourProof proof = new TourProof(setting, matrix, prices);
            double bound = rough && round == ROUNDS_IN_DIVES
                    ? solved.value()
                    : TourMatrix.duals(model, program.rows(), solved.duals()).constant()
                            - proof.shortfall(searches(), allowed, deadline);
            proving = proof.charged();
            expired = deadline.passed();
            if (expired || Incumbent.prunes(bound, cutoff)) {
                return Optional.empty();
            }
            if (Double.isFinite(bound)) {
                program.age(solved);
                last = new Optimum(solved.value(), bound, unproven.point());
                return Optional.of(last);
            }
            thin(2 * TOURS_PER_ROW);
            add(proof.found(), newTours);
            smoothed = smoothed == null ? prices : smoothed;
            double share = Math.min(SMOOTHING, STRIDE * setting.unit() / smoothed.distance(prices));
            smoothed = smoothed.towards(prices, share);
            add(quick.below(NEAR * setting.unit(), smoothed, NARROW, deadline).orElseThrow(), newTours);
        }
    }

    /** Ever more thorough searches for tours. The last is exact, and a dive has only the first. */
    private List<TourProof.Search> searches() {
        List<TourProof.Search> all = List.of(
                (limit, at, deadline) -> quick.below(limit, at, NARROW, deadline),
                (limit, at, deadline) -> quick.below(limit, at, 8 * NARROW, deadline),
                (limit, at, deadline) -> pricing.below(limit, at, NARROW, deadline),
                this::searchExactly);
        return rough ? all.subList(0, 1) : all;
    }

    private Optional<List<TourPricing.Priced>> searchExactly(double limit, TourPricing.Prices at, Deadline deadline) {
        double before = pricing.work();
        Optional<List<TourPricing.Priced>> found = pricing.below(limit, at, TourPricing.EXACT, deadline);
        exactWork = pricing.work() - before;
        return found;
    }

    /** What the last optimum proves beyond this master's variables, if it has had no branching. */
    double boundOverAllPairs(Deadline deadline) {
        Audit audit = new Audit(setting, program.rows(), solved.duals());
        work += audit.work();
        return audit.bound(deadline);
    }

    /** Keeps the tours of least reduced cost, once there are more than so many for each row. */
    private void thin(int perRow) {
        int rows = program.rows().size();
        if (matrix.tours().size() > perRow * rows) {
            double[] reduced = matrix.reducedCosts(prices);
            Arrays.setAll(reduced, tour -> known.contains(matrix.tours().get(tour)) ? 0 : reduced[tour]);
            double[] sorted = reduced.clone();
            Arrays.sort(sorted);
            double limit = Math.max(sorted[TOURS_PER_ROW * rows], 1e-3 * setting.unit());
            program.removeColumns(tour -> reduced[tour] > limit);
            matrix.remove(tour -> reduced[tour] > limit);
        }
    }

    @Override
    public void beginDive() {
        rough = true;
    }

    @Override
    public List<Variable> favourite() {
        int first = setting.slack() + 1;
        return IntStream.range(0, matrix.tours().size())
                .filter(tour -> solved.values()[first + tour] > LpPoint.WHOLE
                        && solved.values()[first + tour] < 1 - 10 * LpPoint.WHOLE)
                .filter(tour -> matrix.tours().get(tour).elementary())
                .boxed()
                .max(Comparator.comparingDouble(tour -> solved.values()[first + tour]))
                .map(tour -> List.of(matrix.tours().get(tour).links()))
                .orElse(List.of());
    }

    @Override
    public int trials() {
        return TRIALS;
    }

    @Override
    public boolean stopped() {
        return expired || program.stopped();
    }

    @Override
    public boolean cut() {
        work += model.separationWork();
        List<TourRow> cuts = new ArrayList<>();
        families.separate(last.point(), Workers.none()).forEach(row -> cuts.add(new TourRow.OnLinks(row)));
        program.purge(IDLE_SOLVES);
        matrix.keepOnly(program.rows());
        if (!rough && !last.point().whole() && exactWork < HARDEST_PRICING) {
            smoothed = proving;
            double[] values = Arrays.copyOfRange(solved.values(), setting.slack() + 1, solved.values().length);
            new SubsetSearch(model.instance().turbines(), matrix.tours(), values)
                    .violated(TourRow.subsets(program.rows()))
                    .forEach(row -> cuts.add(new TourRow.OnTours(row)));
        }
        program.addCuts(cuts);
        return !cuts.isEmpty();
    }

    @Override
    public double worthwhileRound() {
        return WORTHWHILE_ROUND * Math.max(1, exactWork / EASY_PRICING);
    }

    @Override
    public void restrict(List<Constraint> rows) {
        program.addForGood(rows.stream().<TourRow>map(TourRow.OnLinks::new).toList());
    }

    @Override
    public double estimate(Constraint row, Deadline deadline, double cutoff) {
        return program.estimate(new TourRow.OnLinks(row), deadline, cutoff, TRIAL_ITERATIONS);
    }

    /** A plan with some variable costs at least the bound and the reduced cost of that variable's tour. */
    @Override
    public Saved save(double cutoff) {
        double gap = cutoff - last.bound();
        double[] least = pricing.leastWith(proving);
        boolean[] spent = matrix.toursWith(column -> least[column] >= gap);
        program.removeColumns(tour -> spent[tour]);
        matrix.remove(tour -> spent[tour]);
        thin(TOURS_PER_ROW);
        program.purge(IDLE_SOLVES);
        List<Variable> variables = IntStream.range(0, least.length)
                .filter(column -> least[column] < gap)
                .mapToObj(matrix.links()::get)
                .toList();
        return saved(setting, variables, List.copyOf(matrix.tours()), known, program.save());
    }

    private static Saved saved(
            Setting setting,
            List<Variable> variables,
            List<Tour> tours,
            List<Tour> known,
            LinearProgram.Saved<TourRow> rows) {
        return () -> {
            TourMaster master = new TourMaster(setting, variables);
            master.program.addColumns(master.matrix.add(tours, List.of()));
            master.program.load(rows);
            master.known = known;
            return master;
        };
    }

    @Override
    public String size() {
        return matrix.tours().size() + " tours over " + matrix.links().size() + " variables, " + program.cuts()
                + " cuts";
    }

    @Override
    public double work() {
        return work + program.work() + pricing.work() + (quick == null ? 0 : quick.work());
    }

    @Override
    public void close() {
        program.close();
    }
}

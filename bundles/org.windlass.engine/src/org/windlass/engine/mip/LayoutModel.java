package org.windlass.engine.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.windlass.engine.graph.Edge;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.work.Workers;

/** The integer program of an instance, whose variables are made only when asked for. Once it is put together, threads may share it. */
public final class LayoutModel {
    private final Instance instance;
    private final Options options;
    private final List<Auxiliary> auxiliaries = new ArrayList<>();
    private final List<ConstraintFamily> families = new ArrayList<>();

    private Optional<Function<Columns, TourPricing>> tours = Optional.empty();

    private ToDoubleFunction<Variable> pathShares = link -> 0;

    public LayoutModel(Instance instance, Options options) {
        this.instance = instance;
        this.options = options;
    }

    /** Adds a family of constraints, before any program is made from this model. */
    public void add(ConstraintFamily family) {
        families.add(family);
    }

    /** Adds an auxiliary and returns its number. */
    public int add(Auxiliary auxiliary) {
        auxiliaries.add(auxiliary);
        return auxiliaries.size() - 1;
    }

    /** Says that every plan consists of tours, and how to price those over some columns. */
    public void priceTours(Function<Columns, TourPricing> pricing) {
        tours = Optional.of(pricing);
    }

    public Optional<Function<Columns, TourPricing>> tours() {
        return tours;
    }

    /** Says that along each turbine's way to its substation, these shares of the links add up to at most 1. Rows must say so too. */
    public void limitPaths(ToDoubleFunction<Variable> share) {
        pathShares = share;
    }

    /** See {@link #limitPaths}; 0 without a limit. */
    public double pathShare(Variable link) {
        return pathShares.applyAsDouble(link);
    }

    /** This model with the families that {@linkplain ConstraintFamily#appliesToTours apply to tours}. */
    public LayoutModel besideTours() {
        LayoutModel fewer = new LayoutModel(instance, options);
        fewer.auxiliaries.addAll(auxiliaries);
        families.stream().filter(ConstraintFamily::appliesToTours).forEach(fewer::add);
        return fewer;
    }

    public Instance instance() {
        return instance;
    }

    public Options options() {
        return options;
    }

    public List<Auxiliary> auxiliaries() {
        return auxiliaries;
    }

    /** The variable for one use of an edge, or null if no layout can have it. */
    public Variable variable(int from, int to, Edge edge, Option option) {
        if (option.sized() != edge.sized()
                || edge.sized() && option.sizing() != edge.givenSizing()
                || !fits(from, to, option)) {
            return null;
        }
        Edge taken = instance.forCable(edge, option.sizing(), option.load());
        Variable variable = new Variable(from, to, option, taken, instance.cost(taken, option.sizing(), option.load()));
        for (ConstraintFamily family : families) {
            if (!family.admits(variable)) {
                return null;
            }
        }
        return variable;
    }

    private boolean fits(int from, int to, Option option) {
        if (option.open()) {
            return from < to;
        }
        int most = option.grade() > 0 ? option.grade() : instance.costTable().maxLoad();
        return option.load() >= instance.demand(from)
                && (instance.isSubstation(to) || option.load() + instance.demand(to) <= most);
    }

    /** Every variable from a turbine to another node. */
    public List<Variable> variables(int from, int to) {
        List<Variable> variables = new ArrayList<>();
        Edge edge = instance.edge(from, to);
        for (Option option : edge == null ? List.<Option>of() : options.all()) {
            Variable variable = variable(from, to, edge, option);
            if (variable != null) {
                variables.add(variable);
            }
        }
        return variables;
    }

    /** See {@link ConstraintFamily#rows()}. */
    public List<Constraint> rows() {
        return gather(ConstraintFamily::rows);
    }

    /** See {@link ConstraintFamily#rows(Columns)}. */
    public List<Constraint> rows(Columns columns) {
        return gather(family -> family.rows(columns));
    }

    /** See {@link ConstraintFamily#deferredRows}. */
    public Stream<Constraint> deferredRows(Columns columns) {
        return families.stream().map(family -> family.deferredRows(columns)).reduce(Stream.empty(), Stream::concat);
    }

    /** Rows that a point violates. A whole point for which there are none is a valid layout. */
    public List<Constraint> separate(LpPoint point) {
        return separate(point, Workers.none());
    }

    /** The same with several threads. */
    public List<Constraint> separate(LpPoint point, Workers workers) {
        List<Constraint> cuts = gather(family -> family.separate(point, workers));
        return cuts.isEmpty() && point.whole() ? gather(family -> family.judge(point)) : cuts;
    }

    /** See {@link ConstraintFamily#separationWork}. */
    public double separationWork() {
        return families.stream().mapToDouble(ConstraintFamily::separationWork).sum();
    }

    void addCandidates(LpPoint point, Map<BranchingCandidate, Double> values) {
        families.forEach(family -> family.addCandidates(point, values));
    }

    private List<Constraint> gather(Function<ConstraintFamily, List<Constraint>> source) {
        return families.stream()
                .flatMap(family -> source.apply(family).stream())
                .toList();
    }
}

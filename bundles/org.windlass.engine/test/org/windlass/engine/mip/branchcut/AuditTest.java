package org.windlass.engine.mip.branchcut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.windlass.engine.constraint.Constraints;
import org.windlass.engine.farms.BindingCase;
import org.windlass.engine.farms.Studies;
import org.windlass.engine.farms.Twist;
import org.windlass.engine.graph.Instance;
import org.windlass.engine.mip.LayoutModel;
import org.windlass.engine.mip.Variable;
import org.windlass.engine.mip.layoutplus.LayoutPlus;
import org.windlass.engine.work.Deadline;

/** The bound over all pairs of nodes, against enumeration. */
class AuditTest {

    /** What a master proves after a round of cuts, for its own variables and for all. */
    private record Bounds(double own, double audited) {}

    private static List<BindingCase> trees() {
        return BindingCase.all()
                .filter(farm -> !farm.has(Twist.DETOURS) && !farm.has(Twist.RING) && !farm.has(Twist.FULL_RING))
                .filter(farm -> Double.isFinite(farm.optimum()))
                .toList();
    }

    private static Bounds bounds(BindingCase farm, Predicate<Variable> offered) {
        Instance instance = Constraints.instance(farm.problem(), farm.objective());
        LayoutModel model = LayoutPlus.strengthened(instance);
        List<Variable> variables = new ArrayList<>();
        for (int from = 0; from < instance.turbines(); from++) {
            for (int to = 0; to < instance.nodes(); to++) {
                variables.addAll(from == to ? List.of() : model.variables(from, to));
            }
        }
        variables.removeIf(offered.negate());
        LinearProgram.Setting setting =
                new LinearProgram.Setting(model, Studies.solver("highs"), farm.optimum() / instance.turbines());
        RootBound.Kernel kernel = new RootBound.Kernel(variables, new double[variables.size()], 0);
        try (TourMaster master = TourMaster.over(setting, kernel, List.of())) {
            master.solve(Deadline.never(), Double.POSITIVE_INFINITY);
            master.cut();
            double own = master.solve(Deadline.never(), Double.POSITIVE_INFINITY)
                    .orElseThrow()
                    .bound();
            return new Bounds(own, master.boundOverAllPairs(Deadline.never()));
        }
    }

    @Test
    void itHoldsWhereTheMasterLacksLinksOfTheOptimum() {
        int misled = 0;
        for (BindingCase farm : trees()) {
            Bounds bounds = bounds(farm, link -> link.edge().feeder() || (link.from() + link.to()) % 3 != 0);
            assertTrue(bounds.audited() <= farm.optimum() + farm.tolerance(), farm::toString);
            misled += bounds.own() > farm.optimum() + farm.tolerance() ? 1 : 0;
        }
        assertTrue(misled >= 20, "only " + misled + " masters lacked a link that matters");
    }

    @Test
    void itLosesNothingWhereTheMasterHasEveryLink() {
        for (BindingCase farm : trees()) {
            Bounds bounds = bounds(farm, link -> true);
            assertEquals(bounds.own(), bounds.audited(), 1e-6 * farm.optimum(), farm::toString);
        }
    }
}

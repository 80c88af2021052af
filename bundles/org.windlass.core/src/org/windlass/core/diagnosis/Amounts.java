package org.windlass.core.diagnosis;

import org.windlass.core.CostModel;
import org.windlass.core.Problem;
import org.windlass.core.Subject;
import org.windlass.core.Subject.Part;
import org.windlass.core.electrical.ExportCable;

/** No formula gives an amount of money that sums would overflow with, as a wrong exponent or rate does. */
final class Amounts implements Examiner {

    /** More than anything costs in any currency. */
    private static final double LARGEST = 1e18;

    private static final String PRICES = "the prices, and the coefficients of any price model";

    @Override
    public void examine(Problem problem, Examination found) {
        CostModel model = CostModel.of(problem);
        for (int i = 0; i < problem.cables().size(); i++) {
            String what = "a metre of " + problem.cables().get(i).name();
            examine(problem.cables().get(i).price(), Part.CABLE.at(i), what, PRICES, found);
        }
        for (int node = problem.turbines().size(); node < problem.nodeCount(); node++) {
            String what = "the price of " + problem.nameOf(node);
            examine(model.substationPrice(node), Part.NODE.at(node), what, PRICES, found);
        }
        for (ExportCable cable : model.exportCables()) {
            String what = "the export cable of " + problem.nameOf(cable.substation());
            examine(cable.cost(), Part.GRID_CONNECTION.whole(), what, PRICES, found);
        }
        double losses = model.sizings().stream()
                .mapToDouble(sizing -> model.lossesPerMetre(sizing, model.demand(0)))
                .max()
                .orElseThrow();
        examine(
                losses,
                Part.ECONOMICS.whole(),
                "the worth of the losses in a metre of cable",
                "the energy prices, the escalation and the discount rate",
                found);
    }

    private static void examine(double amount, Subject subject, String what, String suspects, Examination found) {
        if (!(amount <= LARGEST)) {
            found.error(subject, "%s comes to more than 10^18, which cannot be meant. Check %s.", what, suspects);
        }
    }
}

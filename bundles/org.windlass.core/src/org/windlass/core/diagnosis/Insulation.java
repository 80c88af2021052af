package org.windlass.core.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.windlass.core.BuiltLink;
import org.windlass.core.Cable;
import org.windlass.core.Problem;
import org.windlass.core.Subject;
import org.windlass.core.Subject.Part;
import org.windlass.core.text.Words;

/** Some cable withstands the grid's voltage and some the grid connection's, and so does every cable that is built. */
final class Insulation implements Examiner {

    @Override
    public void examine(Problem problem, Examination found) {
        if (problem.usableCables().isEmpty()) {
            reportNoneLeft(
                    "cable",
                    problem.cables(),
                    problem.grid().voltage().orElseThrow(),
                    Part.GRID.setting("voltage"),
                    found);
        }
        problem.gridConnection()
                .filter(connection -> !connection.cables().isEmpty()
                        && connection.usableCables().isEmpty())
                .ifPresent(connection -> reportNoneLeft(
                        "export cable",
                        connection.cables(),
                        connection.voltage(),
                        Part.GRID_CONNECTION.setting("voltage"),
                        found));
        List<BuiltLink> built = problem.rules().built();
        for (int i = 0; i < built.size(); i++) {
            Cable cable = built.get(i).sizing().cable();
            if (!cable.withstands(problem.grid().voltage())) {
                found.infeasible(
                        Part.BUILT_LINK.at(i),
                        "this built link has %s, which may run at up to %s, but the grid has %s. Lower the voltage, or remove the link from 'built' so that it is laid anew.",
                        cable.name(),
                        Words.kilovolts(cable.highestVoltage()),
                        Words.kilovolts(problem.grid().voltage().orElseThrow()));
            }
        }
    }

    private static void reportNoneLeft(
            String noun, List<Cable> cables, double voltage, Subject subject, Examination found) {
        Cable highest = Collections.max(cables, Comparator.comparingDouble(Cable::highestVoltage));
        found.error(
                subject,
                "no %s is rated for %s: the highest voltage, that of %s, is %s, which serves up to %s. Name a catalog with cables for this voltage, or lower it.",
                noun,
                Words.kilovolts(voltage),
                highest.name(),
                Words.kilovolts(highest.voltage().orElseThrow()),
                Words.kilovolts(highest.highestVoltage()));
    }
}

package org.windlass.core.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.core.CostModel;
import org.windlass.core.Finding.Code;
import org.windlass.core.Problem;
import org.windlass.core.Remedy;
import org.windlass.core.Subject.Part;
import org.windlass.core.Topology;
import org.windlass.core.text.Words;

/**
 * Raises each ring that cannot carry its turbines once it is closed round a fault. The worst fault of a string is in its
 * feeder link, since the whole string then has to go the other way.
 */
final class RingFaults implements Reviewer {

    /** A cable's load after the fault of another. */
    private record Strain(Trench fault, Trench cable, int load, double loading) {}

    @Override
    public void reviewNetwork(Laid laid, CostModel model, Findings findings) {
        if (!laid.isForest()) {
            return;
        }
        Map<Integer, Trench> outlets = new HashMap<>();
        List<Trench> open = new ArrayList<>();
        for (Trench trench : laid.trenches()) {
            if (trench.link().isPresent() && laid.result(trench).link().open()) {
                open.add(trench);
            } else if (trench.link().isPresent()) {
                outlets.put(trench.from(), trench);
            }
        }
        for (Trench tie : open) {
            List<Trench> one = wayHome(tie.from(), outlets);
            List<Trench> other = wayHome(tie.to(), outlets);
            while (!one.isEmpty() && !other.isEmpty() && last(one) == last(other)) {
                one.remove(one.size() - 1);
                other.remove(other.size() - 1);
            }
            List<Strain> overloads = new ArrayList<>(overloads(laid, model, one, tie, other));
            overloads.addAll(overloads(laid, model, other, tie, one));
            if (!overloads.isEmpty()) {
                overloads.sort(Comparator.comparingDouble(Strain::loading).reversed());
                raise(laid.problem(), model, tie, overloads, findings);
            }
        }
    }

    private static List<Trench> wayHome(int node, Map<Integer, Trench> outlets) {
        List<Trench> way = new ArrayList<>();
        for (Trench outlet = outlets.get(node); outlet != null; outlet = outlets.get(outlet.to())) {
            way.add(outlet);
        }
        return way;
    }

    private static Trench last(List<Trench> way) {
        return way.get(way.size() - 1);
    }

    /** With the last link of one way lost, its load runs back along that way, over the tie and down the other. */
    private static List<Strain> overloads(
            Laid laid, CostModel model, List<Trench> cut, Trench tie, List<Trench> sound) {
        if (cut.isEmpty()) {
            return List.of();
        }
        Trench fault = last(cut);
        int moved = laid.result(fault).load();
        Map<Trench, Integer> loads = new LinkedHashMap<>();
        loads.put(tie, moved);
        cut.forEach(cable -> loads.put(cable, moved - laid.result(cable).load()));
        sound.forEach(cable -> loads.put(cable, moved + laid.result(cable).load()));
        List<Strain> overloads = new ArrayList<>();
        loads.forEach((cable, load) -> {
            if (load > model.capacity(cable.sizing())) {
                overloads.add(new Strain(fault, cable, load, load / model.rating(cable.sizing())));
            }
        });
        return overloads;
    }

    private static void raise(Problem problem, CostModel model, Trench tie, List<Strain> overloads, Findings findings) {
        Strain worst = overloads.get(0);
        boolean built = overloads.stream().anyMatch(strain -> strain.cable().built());
        boolean sizingHelps = !built
                && problem.rules().topology() == Topology.RING
                && !problem.rules().ringFullySized();
        String advice = sizingHelps
                ? "Set 'ringSizing whole' in the constraints"
                : built ? "An overloaded cable is built: make the ring smaller" : "Use larger cables";
        findings.raise(Code.RING_OVERLOAD)
                .cables(Stream.concat(
                                Stream.of(worst.cable(), tie),
                                overloads.stream().map(Strain::cable))
                        .distinct()
                        .toList())
                .remedy(
                        sizingHelps
                                ? Optional.of(new Remedy.State(Part.CONSTRAINTS.setting("ringSizing"), "whole"))
                                : Optional.empty())
                .saying(
                        "after a fault in %s, closing %s puts %s%s on %s, which is %.0f %% of what %s takes. %s, or accept that the turbines are curtailed until the repair.",
                        worst.fault().name(),
                        tie.name(),
                        model.describe(worst.load()),
                        model.current(1) > 0 ? Words.format(" (%.0f A)", model.current(worst.load())) : "",
                        worst.cable() == tie ? "that link" : worst.cable().name(),
                        Math.max(101, 100 * worst.loading()),
                        worst.cable().sizing().label(),
                        advice);
    }
}

package org.windlass.solver;

import java.util.List;
import java.util.Optional;
import org.windlass.core.Evaluation;
import org.windlass.core.text.Words;
import org.windlass.mapping.MappedLayout;

/**
 * What changed from one layout to another, which may belong to another version of the farm. Each is priced in its own
 * farm.
 *
 * @param inputs empty where the farms mean the same
 */
public record Comparison(MappedLayout before, MappedLayout after, List<InputChange> inputs, List<LinkChange> changes) {
    public Comparison {
        inputs = List.copyOf(inputs);
        changes = List.copyOf(changes);
    }

    /** Compares two layouts; empty unless both have an {@link MappedLayout#evaluation() evaluation}. */
    public static Optional<Comparison> of(MappedLayout before, MappedLayout after) {
        if (before.evaluation().isEmpty() || after.evaluation().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Comparison(
                before,
                after,
                InputChange.between(before.farm().orElseThrow(), after.farm().orElseThrow()),
                LinkChange.between(
                        before.problem().orElseThrow(),
                        before.network().orElseThrow(),
                        after.problem().orElseThrow(),
                        after.network().orElseThrow())));
    }

    /** Whether both are priced in one currency, without which a difference in cost means nothing. */
    public boolean sameCurrency() {
        return currency(before).equals(currency(after));
    }

    /** The lifetime cost after, less that before. */
    public double costDifference() {
        return evaluation(after).cost().total() - evaluation(before).cost().total();
    }

    /** " (+2.06 %)": the difference in cost as a share of the cost before; empty if that was nothing. */
    public String costShareLabel() {
        double base = evaluation(before).cost().total();
        return base == 0 ? "" : Words.format(" (%+.2f %%)", 100 * costDifference() / base);
    }

    /** The length after, less that before, in metres. */
    public double lengthDifference() {
        return evaluation(after).length() - evaluation(before).length();
    }

    private static Evaluation evaluation(MappedLayout layout) {
        return layout.evaluation().orElseThrow();
    }

    private static String currency(MappedLayout layout) {
        return layout.problem().orElseThrow().economics().currency();
    }
}

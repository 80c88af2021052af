package org.windlass.engine.drop;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.windlass.engine.graph.Tariff;

/** The sizings worth having on a link, for a load and a least capacity. An overload is offered what a full load is. */
public final class Menus {
    /** Sizings from the cheapest on, each with less voltage drop than the one before. Rates and drops are per metre. */
    public record Menu(int[] sizings, double[] rates, double[] drops) {}

    private final Tariff tariff;
    /** By least capacity and load; each row is made when first needed. */
    private final Menu[][] fresh;

    private final Map<Long, Menu> built = new HashMap<>();

    public Menus(Tariff tariff) {
        this.tariff = tariff;
        fresh = new Menu[tariff.maxNewLoad() + 1][];
    }

    /** For a link built with a sizing, or with {@link Tariff#NONE} for a new one. */
    public Menu of(int builtSizing, int load, int leastCapacity) {
        return builtSizing == Tariff.NONE
                ? fresh(Math.min(load, fresh.length - 1), Math.min(leastCapacity, fresh.length - 1))
                : built(builtSizing, Math.min(load, tariff.capacity(builtSizing)));
    }

    private Menu built(int sizing, int carried) {
        return built.computeIfAbsent(
                (long) sizing << Integer.SIZE | carried,
                key -> new Menu(new int[] {sizing}, new double[] {tariff.builtRate(sizing, carried)}, new double[] {
                    tariff.drop(sizing, carried)
                }));
    }

    private Menu fresh(int carried, int least) {
        if (fresh[least] == null) {
            fresh[least] = new Menu[fresh.length];
        }
        if (fresh[least][carried] == null) {
            fresh[least][carried] = menu(carried, Math.max(carried, least));
        }
        return fresh[least][carried];
    }

    private Menu menu(int load, int leastCapacity) {
        IntStream.Builder kept = IntStream.builder();
        double least = Double.POSITIVE_INFINITY;
        for (int sizing : tariff.ranked(load, leastCapacity).toArray()) {
            if (tariff.drop(sizing, load) < least) {
                least = tariff.drop(sizing, load);
                kept.add(sizing);
            }
        }
        int[] sizings = kept.build().toArray();
        if (sizings.length == 0) {
            return new Menu(new int[] {Tariff.NONE}, new double[1], new double[1]);
        }
        return new Menu(
                sizings,
                IntStream.of(sizings)
                        .mapToDouble(sizing -> tariff.rate(sizing, load))
                        .toArray(),
                IntStream.of(sizings)
                        .mapToDouble(sizing -> tariff.drop(sizing, load))
                        .toArray());
    }
}

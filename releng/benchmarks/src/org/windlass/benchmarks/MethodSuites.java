package org.windlass.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The suites that compare the methods, on the examples with made-up positions and on generated farms. */
final class MethodSuites {
    private static final Path EXAMPLES =
            Path.of(System.getProperty("windlass.root", "."), "examples").toAbsolutePath();
    private static final Path WANG = EXAMPLES.resolve("wang-25.windfarm");
    private static final Path TIFROUTE = EXAMPLES.resolve("tifroute-26.windfarm");

    private static final double LIMIT = 30;
    private static final double COMPARISON_LIMIT = 5;
    private static final int SEEDS = 5;
    private static final double AIM = 0.03;

    private MethodSuites() {}

    static Table evolution(Bench bench) {
        Table table = new Table(
                "farm",
                "optimum",
                "`edgeGenetic`, worst",
                "longest time",
                "`coupled`, worst",
                "longest time",
                "runs within 3%");
        bench.measure(table, "hermosilla-27", () -> seeds(bench, EXAMPLES.resolve("hermosilla-27.windfarm")));
        bench.measure(table, "hermosilla-53", () -> seeds(bench, EXAMPLES.resolve("hermosilla-53.windfarm")));
        bench.measure(table, "wang-25", () -> seeds(bench, WANG));
        bench.measure(
                table,
                "tifroute-26 without junctions",
                () -> seeds(bench, withoutJunctions(bench), "--study", "cheapest"));
        bench.measure(table, "generated, 50 turbines, 5 full feeders", () -> {
            Path file = new GeneratedFarm(50, 1).write(bench.scratch("generated.windfarm"));
            PublicSuites.constrain(file, "maxFeeders 5");
            return seeds(bench, file);
        });
        return table;
    }

    private static List<String> seeds(Bench bench, Path farm, String... study) throws IOException {
        Measurement exact = bench.run(farm, "exact", LIMIT, study);
        double bound = exact.number("lowerBound").orElseThrow(() -> new IOException("exact found no bound"));
        List<String> cells = new ArrayList<>(List.of((exact.proven() ? "" : "at least ") + Cells.amount(bound)));
        int within = 0;
        for (String method : List.of("edgeGenetic", "coupled")) {
            double worst = 0;
            double longest = 0;
            for (int seed = 1; seed <= SEEDS; seed++) {
                List<String> flags = new ArrayList<>(List.of(study));
                flags.addAll(List.of("--seed", Integer.toString(seed)));
                Measurement run = bench.run(farm, method, LIMIT, flags.toArray(String[]::new));
                double above = run.above(bound).orElse(Double.POSITIVE_INFINITY);
                within += above <= AIM ? 1 : 0;
                worst = Math.max(worst, above);
                longest = Math.max(longest, run.seconds());
            }
            cells.add(Cells.difference(Double.isFinite(worst) ? OptionalDouble.of(worst) : OptionalDouble.empty()));
            cells.add(Cells.seconds(longest));
        }
        cells.add(within + " of " + 2 * SEEDS);
        return cells;
    }

    static Table methods(Bench bench) {
        Table table = new Table("method", "lifetime cost, USD", "above `exact`", "length", "status", "time");
        Map<String, Measurement> runs = new HashMap<>();
        for (String method :
                List.of("exact", "heuristic", "genetic", "nearest", "edgeGenetic", "coupled", "antColony")) {
            bench.measure(
                    table,
                    "`" + method + "`",
                    () -> row(runs, method, bench.run(WANG, method, COMPARISON_LIMIT, "--study", "proof")));
        }
        bench.measure(
                table,
                "`spanningTree`",
                () -> row(
                        runs, "scenario2", bench.run(WANG, "spanningTree", COMPARISON_LIMIT, "--study", "scenario2")));
        bench.measure(
                table,
                "`spanningTree`, smallest cables",
                () -> row(
                        runs, "scenario1", bench.run(WANG, "spanningTree", COMPARISON_LIMIT, "--study", "scenario1")));
        table.note("The farm is `examples/wang-25.windfarm`, and the limit "
                + Cells.plain(bench.limit(COMPARISON_LIMIT)) + " s.");
        if (runs.keySet().containsAll(List.of("scenario1", "scenario2", "coupled"))) {
            table.note(Cells.format(
                    "Against the spanning tree with the smallest cables, optimised cables save %s (Wang et al.: 22.2%%) and `coupled` saves %s (27.6%%).",
                    saving(runs.get("scenario1"), runs.get("scenario2")),
                    saving(runs.get("scenario1"), runs.get("coupled"))));
        }
        bench.note(
                table,
                "junctions",
                () -> Cells.format(
                        "On `examples/tifroute-26.windfarm`, junctions save `antColony` %s of the length (Tifroute and Bouzahir: 10%%), or %s of the investment.",
                        junctionSaving(bench, "shortest"), junctionSaving(bench, "cheapest")));
        return table;
    }

    private static List<String> row(Map<String, Measurement> runs, String name, Measurement run) {
        runs.put(name, run);
        OptionalDouble exact = runs.containsKey("exact") ? runs.get("exact").objective() : OptionalDouble.empty();
        return List.of(
                Cells.amount(run.objective()),
                Cells.difference(exact.isPresent() ? run.above(exact.getAsDouble()) : exact),
                run.objective().isPresent()
                        ? Cells.format("%.1f km", run.number("length").orElseThrow() / 1e3)
                        : "none",
                run.status(),
                Cells.seconds(run.seconds()));
    }

    private static String junctionSaving(Bench bench, String study) throws IOException {
        return saving(
                bench.run(withoutJunctions(bench), "antColony", LIMIT, "--study", study),
                bench.run(TIFROUTE, "antColony", LIMIT, "--study", study));
    }

    private static String saving(Measurement before, Measurement after) {
        return Cells.percent(before.objective().stream()
                .flatMap(value -> after.above(value).stream())
                .map(share -> -share)
                .findFirst());
    }

    private static Path withoutJunctions(Bench bench) throws IOException {
        return Files.writeString(
                bench.scratch("tifroute.windfarm"),
                Files.readString(TIFROUTE).replace("junctions allowed", "junctions forbidden"));
    }
}

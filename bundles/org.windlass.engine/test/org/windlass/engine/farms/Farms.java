package org.windlass.engine.farms;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.windlass.core.Cable;
import org.windlass.core.Economics;
import org.windlass.core.Grid;
import org.windlass.core.Pair;
import org.windlass.core.Point;
import org.windlass.core.Problem;
import org.windlass.core.Rules;
import org.windlass.core.Substation;
import org.windlass.core.Turbine;
import org.windlass.core.TurbineType;

/** Seeded farms for tests. */
public final class Farms {
    /** Draws 57.7 A at 20 kV. */
    public static final TurbineType SMALL = TurbineType.of("Small", 2e6);

    public static final TurbineType LARGE = TurbineType.of("Large", 3e6);

    /** The side in metres of the square that each turbine has to itself, on average. */
    private static final double SPACING = 700;

    /** A required link screens a turbine, which may link to nothing but the substation. */
    public static final Problem SCREENED = withRules(
            at(List.of(new Point(1000, -300), new Point(1000, 600), new Point(2000, 0)), List.of(new Point(0, 0)), 4),
            rules -> rules.required(List.of(new Pair(0, 1))).forbidden(List.of(new Pair(0, 2), new Pair(1, 2))));

    private Farms() {}

    /** Scattered 2 MW turbines and substations, with losses priced and cables for 1, 2 and {@code capacity} turbines. */
    public static Problem random(long seed, int turbines, int substations, int capacity) {
        SplittableRandom random = new SplittableRandom(seed);
        double side = SPACING * Math.sqrt(turbines + substations);
        List<Point> places = new ArrayList<>();
        while (places.size() < turbines + substations) {
            Point place = new Point(Math.rint(random.nextDouble(side)), Math.rint(random.nextDouble(side)));
            if (places.stream()
                    .allMatch(other -> Math.hypot(other.x() - place.x(), other.y() - place.y()) > SPACING / 3)) {
                places.add(place);
            }
        }
        return at(places.subList(0, turbines), places.subList(turbines, places.size()), capacity);
    }

    /** By its seed, a farm with one substation on a regular grid, on one line, or at {@link #random}. */
    public static Problem shaped(int seed, int turbines, int capacity) {
        int columns = seed % 9 == 0 ? turbines : 3 + seed % 2;
        List<Point> regular = IntStream.range(0, turbines)
                .mapToObj(k -> new Point(600 * (k % columns), 600 * (k / columns)))
                .toList();
        return seed % 3 == 0
                ? at(regular, List.of(new Point(300 * seed - 900, seed % 9 == 0 ? 0 : 900)), capacity)
                : random(seed, turbines, 1, capacity);
    }

    /** The farm of {@link #random} at given places. */
    public static Problem at(List<Point> turbines, List<Point> substations, int capacity) {
        return Problem.builder()
                .turbines(IntStream.range(0, turbines.size())
                        .mapToObj(k -> new Turbine("T" + k, turbines.get(k), SMALL))
                        .toList())
                .substations(IntStream.range(0, substations.size())
                        .mapToObj(k -> Substation.of("S" + k, substations.get(k)))
                        .toList())
                .cables(IntStream.of(1, 2, capacity)
                        .filter(size -> size <= capacity)
                        .distinct()
                        .mapToObj(Farms::cable)
                        .toList())
                .grid(Grid.builder().voltage(20e3).build())
                .economics(Economics.builder()
                        .lifetime(20)
                        .trenching(40)
                        .energyPrice(20 / 3.6e9)
                        .loadFactor(0.35)
                        .build())
                .build();
    }

    private static Cable cable(int turbines) {
        return Cable.builder("C" + turbines)
                .price(12 + 7 * turbines)
                .ampacity(61 * turbines)
                .resistance(1.2e-3 / turbines)
                .inductance(5e-7)
                .build();
    }

    public static Problem withRules(Problem problem, UnaryOperator<Rules.Builder> change) {
        return problem.toBuilder()
                .rules(change.apply(problem.rules().toBuilder()).build())
                .build();
    }

    /** An instance of Fischetti and Pisinger (2018); skips the test where the benchmarks are absent. */
    public static Problem fischettiPisinger(String name) {
        Path folder = Path.of(System.getProperty("windlass.root", "."), "../shared/benchmarks/fischetti-pisinger");
        assumeTrue(Files.isDirectory(folder), "the public benchmarks are not beside the checkout");
        List<Turbine> turbines = new ArrayList<>();
        List<Substation> substations = new ArrayList<>();
        for (String[] row : rows(folder.resolve(name + ".turb"))) {
            Point place = new Point(Double.parseDouble(row[0]), Double.parseDouble(row[1]));
            if (row[2].startsWith("-")) {
                substations.add(Substation.of("S" + substations.size(), place));
            } else {
                turbines.add(Turbine.of("T" + turbines.size(), place));
            }
        }
        List<Cable> cables = rows(folder.resolve(name + ".cbl")).stream()
                .map(row -> Cable.builder("C" + row[0])
                        .maxTurbines(Integer.parseInt(row[0]))
                        .price(Double.parseDouble(row[1]))
                        .build())
                .toList();
        Rules.Builder rules = Rules.builder();
        rows(folder.resolve("best.tsv")).stream()
                .filter(row -> row[0].equals(name) && !row[2].equals("none"))
                .forEach(row -> rules.maxFeeders(Integer.parseInt(row[2])));
        return Problem.builder()
                .turbines(turbines)
                .substations(substations)
                .cables(cables)
                .rules(rules.build())
                .build();
    }

    private static List<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file, StandardCharsets.UTF_8).stream()
                    .filter(line -> !line.isBlank())
                    .map(line -> line.strip().split("\\s+"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

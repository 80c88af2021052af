package org.windlass.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small farms for tests. */
public final class Farms {

    /** Carries seven turbines, at 10 a metre. */
    public static final Cable PLAIN =
            Cable.builder("Plain").price(10).maxTurbines(7).build();

    /** 0.2 ohm/km, 0.4 mH/km and 300 A, at 50 a metre. */
    public static final Cable SMALL = Cable.builder("Small")
            .price(50)
            .resistance(0.2e-3)
            .inductance(0.4e-6)
            .ampacity(300)
            .build();

    /** 0.1 ohm/km, 0.3 mH/km and 500 A, at 80 a metre. */
    public static final Cable LARGE = Cable.builder("Large")
            .price(80)
            .resistance(0.1e-3)
            .inductance(0.3e-6)
            .ampacity(500)
            .build();

    /** A turbine of this type draws exactly 100 A at 20 kV. */
    public static final TurbineType HUNDRED_AMPERES = TurbineType.of("Hundred", Math.sqrt(3) * 20e3 * 100);

    private Farms() {}

    /** Points from x and y in turn. */
    public static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    public static List<Point> box(double west, double south, double east, double north) {
        return points(west, south, east, south, east, north, west, north);
    }

    public static List<Turbine> turbines(TurbineType type, List<Point> positions) {
        return IntStream.range(0, positions.size())
                .mapToObj(i -> new Turbine("T" + i, positions.get(i), type))
                .toList();
    }

    public static List<Substation> substations(List<Point> positions) {
        return IntStream.range(0, positions.size())
                .mapToObj(i -> Substation.of("S" + i, positions.get(i)))
                .toList();
    }

    /** Turbines T0, T1, ... with no electrical data, and S0 at the origin. */
    public static Problem.Builder plain(double... xy) {
        return Problem.builder()
                .turbines(turbines(TurbineType.UNSPECIFIED, points(xy)))
                .substations(substations(points(0, 0)))
                .cables(List.of(PLAIN));
    }

    /** Turbines of 100 A each at 20 kV, with the small and the large cable. */
    public static Problem.Builder electrical(double... xy) {
        return plain().turbines(turbines(HUNDRED_AMPERES, points(xy)))
                .cables(List.of(SMALL, LARGE))
                .grid(Grid.builder().voltage(20e3).build());
    }

    /** Straight links of one cable, from each turbine in turn to its parent. */
    public static Network tree(Cable cable, int... parents) {
        return Network.of(IntStream.range(0, parents.length)
                .mapToObj(i -> Link.of(i, parents[i], Sizing.of(cable)))
                .toList());
    }

    public static Network plus(Network network, Link... links) {
        return new Network(
                Stream.concat(network.links().stream(), Stream.of(links)).toList(), network.junctions());
    }

    public static Link open(int from, int to, Cable cable) {
        return new Link(from, to, Sizing.of(cable), List.of(), true);
    }

    /** Positions in a square with a corner at the origin. */
    public static List<Point> scatter(Random random, int count, double side) {
        return Stream.generate(() -> new Point(random.nextDouble() * side, random.nextDouble() * side))
                .limit(count)
                .toList();
    }

    /** A source whose first draws differ between neighbouring seeds. */
    public static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("windlass.seeds", 25));
    }

    public static void assertMentions(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
        }
    }

    /** Four turbines 1 km round S0, whose clearances of 800 m overlap, and a grid connection point beyond them. */
    public static Problem.Builder shutIn() {
        return electrical(1000, 0, 0, 1000, -1000, 0, 0, -1000)
                .site(Site.builder().turbineClearance(800).build())
                .gridConnection(GridConnection.builder("Shore", new Point(30_000, 0), 132e3, List.of(LARGE))
                        .build());
    }

    public static TurbineType curved(String name, double power, PowerCurve curve) {
        return new TurbineType(name, OptionalDouble.of(power), Optional.of(curve));
    }
}

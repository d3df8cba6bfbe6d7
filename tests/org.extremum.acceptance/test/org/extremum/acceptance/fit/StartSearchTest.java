package org.extremum.acceptance.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extremum.study.Fit;
import org.extremum.study.Regression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Formulas without starts must fit at least as well as the curve that made their data, in any units. */
class StartSearchTest {
    private record Case(String formula, double from, double to, DoubleUnaryOperator truth) {
        @Override
        public String toString() {
            return formula;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case("v * x / (k + x)", 0.1, 20, x -> 3 * x / (2 + x)),
                new Case("lo + (hi - lo) / (1 + (x / mid)^n)", 0.1, 30, x -> 1 + 4 / (1 + Math.pow(x / 6, 2.5))),
                new Case("a * exp(-e1 / x)", 300, 400, x -> 2e8 * Math.exp(-7000 / x)),
                new Case(
                        "a * exp(-x / tau) * sin(w * x + phase)",
                        0,
                        10,
                        x -> 4 * Math.exp(-x / 4) * Math.sin(5 * x + 1)),
                new Case(
                        "a / (1 + ((x - m) / w)^2) + b + c * x",
                        500,
                        520,
                        x -> 3 / (1 + Math.pow((x - 513) / 0.6, 2)) + 1),
                new Case("k / (1 + exp(-r * (x - m)))", 1950, 2020, x -> 5 / (1 + Math.exp(-0.15 * (x - 1990)))),
                new Case("a + b * x + (if x > c then d * (x - c))", 0, 10, x -> 1 + 0.1 * x + Math.max(0, x - 6.52)),
                new Case("a * sqrt(x - x0) + b", 5, 15, x -> 2 * Math.sqrt(x - 4.5) - 1),
                new Case(
                        "a * exp(-((x - m) / s)^2) + b * exp(-((x - n) / t)^2)",
                        -5,
                        5,
                        x -> 3 * Math.exp(-Math.pow((x + 2) / 0.5, 2)) + Math.exp(-Math.pow(x - 1, 2))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void reachesTheCurveBehindTheData(Case example) {
        for (double unit : new double[] {1e-6, 3e4}) {
            SplittableRandom random = new SplittableRandom(7);
            double[] places = places(example.from(), example.to());
            double[] noise = random.doubles(places.length, -0.05, 0.05).toArray();
            double[] y = IntStream.range(0, places.length)
                    .mapToDouble(i -> (example.truth().applyAsDouble(places[i]) + noise[i]) / unit)
                    .toArray();
            double[] x = Arrays.stream(places).map(place -> place * unit).toArray();
            Fit fit = Regression.formula("y = " + example.formula(), Map.of("x", x, "y", y))
                    .fit();
            double truth =
                    Arrays.stream(noise).map(error -> Math.pow(error / unit, 2)).sum();
            assertTrue(fit.result().objective() <= truth, unit + ": " + fit.estimates());
        }
    }

    private static double[] places(double from, double to) {
        return IntStream.range(0, 80)
                .mapToDouble(i -> from + (to - from) * i / 79)
                .toArray();
    }

    @Test
    void prefersAFrequencyToItsAliases() {
        double[] x = places(0, 79);
        double[] y = Arrays.stream(x)
                .map(t -> 2 * Math.sin(0.9 * t) + 0.01 * Math.cos(t * t))
                .toArray();
        Fit fit =
                Regression.formula("y = a * sin(w * x)", Map.of("x", x, "y", y)).fit();
        assertEquals(0.9, fit.result().value("w"), 1e-3);
    }

    @Test
    void searchesALongTableBySample() {
        double[] x = new SplittableRandom(1).doubles(20_000, 0, 9).toArray();
        double[] y = Arrays.stream(x)
                .map(t -> 2 * Math.exp(-0.7 * t) + 0.01 * Math.sin(1e3 * t))
                .toArray();
        Fit fit = Regression.formula("y = a * exp(-b * x)", Map.of("x", x, "y", y))
                .fit();
        assertEquals(0.7, fit.result().value("b"), 1e-3);
        assertEquals(20_000, fit.goodness().observations());
        assertTrue(
                fit.result().effort().evaluations().certificate() < 15,
                fit.result().effort().toString());
    }
}

package org.extremum.acceptance.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.extremum.acceptance.support.Models;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Process models whose concentrations are all in proportion to a feed, which may be far smaller than their starts. */
class DiluteTest {
    /** The best yield of b, where a also decays to waste, with a control for each step of implicit Euler. */
    private static final String BATCH =
            """
            param n := %d;
            var u {1..n} >= 0, <= 5;
            var a {0..n} >= 0 := start;
            var b {0..n} >= 0 := start;
            var da {1..n};
            var db {1..n};
            maximize yield: b[n];
            subject to first_a: a[0] = feed;
            subject to first_b: b[0] = 0;
            subject to use {t in 1..n}: da[t] = -(u[t] + u[t]^2 / 2) * a[t] / 3600;
            subject to gain {t in 1..n}: db[t] = u[t] * a[t] / 3600;
            subject to step_a {t in 1..n}: da[t] = (a[t] - a[t-1]) * n / 3600;
            subject to step_b {t in 1..n}: db[t] = (b[t] - b[t-1]) * n / 3600;
            """;

    /** Three stirred tanks with a recycle share a volume. */
    private static final String TANKS =
            """
            var c {0..3} >= 0 := start;
            var flow >= 0;
            var rate {1..3};
            var volume {1..3} >= 0 := 1;
            minimize outlet: c[3];
            subject to recycle: flow = 1 + 0.75 * flow;
            subject to mixer: flow * c[0] = feed + 0.75 * flow * c[3];
            subject to kinetics {i in 1..3}: rate[i] = 0.5 / feed * c[i]^2;
            subject to balance {i in 1..3}: flow * (c[i-1] - c[i]) = volume[i] * rate[i];
            subject to room: sum {i in 1..3} volume[i] <= 30;
            """;

    static List<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        for (String algorithm : List.of("auto", "interior", "sqp")) {
            for (double feed : new double[] {1e-2, 1e-4, 1e-6, 1e-9, 1e-12, 1e-15}) {
                cases.add(Arguments.of(algorithm, feed, 0));
                cases.add(Arguments.of(algorithm, feed, 1));
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aSmallYieldIsNotOnItsBound(String algorithm, double feed, int start) {
        check(BATCH.formatted(1), algorithm, feed, start, Math.sqrt(2) - 1);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theFeedSetsTheSizesAlongAChain(String algorithm, double feed, int start) {
        check(BATCH.formatted(12), algorithm, feed, start, bestYield(12));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void andAroundARecycle(String algorithm, double feed, int start) {
        check(TANKS, algorithm, feed, start, 0.18140551);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aBoundCanBeTheFeed(String algorithm, double feed, int start) {
        String model = "var supply >= feed := 1;\n" + TANKS.replace("= feed +", "= supply +");
        check(model, algorithm, feed, start, 0.18140551);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aSmallSupplyIsNotLeftUnused(String algorithm, double feed, int start) {
        String model =
                """
                var x >= 0 := start;
                var y >= 0 := start;
                var u >= 0, <= 5 := 1;
                maximize product: y;
                subject to supply: x * (1 + u^2) <= feed;
                subject to conversion: y <= u * x;
                """;
        check(model, algorithm, feed, start, 0.5);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void smallVariablesMayGrowTogether(String algorithm, double feed, int start) {
        String model = "param feed := " + feed + "; var x >= 0 := " + start + "; var y >= 0; var u >= 0, <= 5 := 2;"
                + "minimize f: feed * ((u - 1)^2 + 1 + 0.01 * (x - 1)^2); subject to lead: y - x = feed * u;";
        for (String derivatives : List.of("none", "first", "second")) {
            Result result = Solver.standard()
                    .withAlgorithm(algorithm)
                    .with("derivatives", derivatives)
                    .solve(Models.text(model));
            assertTrue(result.isOptimal() || !algorithm.equals("auto"), result::toString);
            assertTrue(!result.isOptimal() || result.objective() / feed < 1 + 1e-5, result::toString);
        }
    }

    /** By dynamic programming: what a unit of a is worth, from the last step back to the first. */
    private static double bestYield(int steps) {
        double worth = 0;
        for (int t = 0; t < steps; t++) {
            double u = Math.min(5, Math.sqrt(Math.pow(steps * worth, 2) + 2 * steps * (1 - worth)) - steps * worth);
            worth = (steps * worth + u) / (steps + u + u * u / 2);
        }
        return worth;
    }

    /** An algorithm on its own may fail, but must then say so. */
    private static void check(String model, String algorithm, double feed, int start, double share) {
        String data = "param feed := " + feed + "; param start := " + start + ";\n";
        Result result = Solver.standard().withAlgorithm(algorithm).solve(Models.text(data + model));
        String account = algorithm + " " + data + result;
        assertTrue(result.isOptimal() || !algorithm.equals("auto"), account);
        if (result.isOptimal()) {
            assertEquals(share, result.objective() / feed, 1e-5 * share, account);
            assertFalse(result.message().contains("formula shows"), account);
        }
    }
}

package org.extremum.acceptance.tree;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.acceptance.support.Models;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Proofs for continuous models. */
class GlobalTest {
    private static final Solver GLOBAL = Solver.standard().withAlgorithm("global");

    private static final String CIRCLES =
            """
            var x {1..5} >= 0, <= 1; var y {1..5} >= 0, <= 1; var d;
            maximize spread: d;
            subject to apart {i in 1..5, j in 1..i-1}: (x[i] - x[j])^2 + (y[i] - y[j])^2 >= d;
            subject to order {i in 2..5}: x[i - 1] <= x[i];
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            textBlock =
                    """
            var x; var y; minimize f: 4*x^2 - 2.1*x^4 + x^6/3 + x*y - 4*y^2 + 4*y^4; @ -1.0316284535
            var x := 3; minimize f: x^4 - 8*x^2 + 3*x; @ -22.1345845
            var x {1..3} := 3; minimize f: sum {i in 1..3} (x[i]^2 - 10*cos(6.2831853*x[i])); @ -30
            var x >= -500, <= 500; minimize f: -x * sin(sqrt(abs(x))); @ -418.98288727
            var x >= 0, <= 4 := 3; minimize f: (if x > 0 then x*log(x) else 0); @ -0.36787944117
            var x >= 0, <= 20; minimize f: (if x <= 10 then 5 - x/10 else 2 + sqrt(x - 10) - x/4); @ -0.5
            var x >= 0, <= 10; minimize f: ceil(x) + 4 * (x - 2.3)^2; @ 2.36
            var x >= -2, <= 3; var y >= -1, <= 2; maximize f: min(x*y, 4 - x); @ 2.6666666667
            var x >= -1, <= 1; var y >= -1, <= 1; minimize f: x + y; s.t. c: x^2 + y^2 = 1; @ -1.41421356237
            var x >= 1e-9, <= 4e-9; minimize f: 1e-9 * sin(3e9 * x) + 0.1 * x; @ -0.843476e-9
            var x >= 99.5, <= 200 := 199; minimize f: 1 + sqrt(x - 100) - 0.0998 * (x - 100); @ 1
            var x >= 0, <= 3; minimize f: x^x; @ 0.69220062756
            var x >= 1, <= 6; minimize f: x; s.t. c: tan(x) = x; @ 4.49340945791
            var r >= 0 := 2; minimize f: 4 * (1/r^12 - 1/r^6); @ -1
            var r >= 0 := 1; var h >= 0 := 1; minimize f: r^2 + r*h; s.t. c: r^2 * h = 2; @ 3
            var x >= 0.1, <= 3; var y >= 0.5, <= 2; minimize f: x^x + y^x; @ 1.39301857
            """)
    void provesTheOptimum(String model, double optimum) {
        Result result = assertStatus(Status.OPTIMAL, GLOBAL.solve(Models.text(model)));
        assertEquals(Scope.GLOBAL, result.scope(), result::message);
        assertEquals(optimum, result.objective(), 2e-4 * Math.abs(optimum));
    }

    @Property(tries = 40, seed = "16")
    void noBoundCutsOffANarrowWell(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double a = random.nextDouble(-4, 4);
        double b = random.nextDouble(-4, 4);
        double sharpness = Math.pow(10, random.nextDouble(2, 9));
        String distance = "%s * ((x - (%s))^2 + (y - (%s))^2)".formatted(sharpness, a, b);
        String well = List.of("exp(-%s)", "1 / (1 + %s)", "max(0, 1 - %s)").get(random.nextInt(3));
        String hills =
                List.of("sin(3*x) * cos(y)", "x * y / 25", "(x^2 - y^2) / 25").get(random.nextInt(3));
        var problem = Models.text("var x >= -5, <= 5; var y >= -5, <= 5; minimize f: %s - 3 * %s;"
                .formatted(hills, well.formatted(distance)));
        double planted = problem.objective(new double[] {a, b});
        Result result = assertStatus(Status.OPTIMAL, GLOBAL.solve(problem));
        assertTrue(result.bound() <= planted && result.objective() <= planted + 4e-4, result::message);
    }

    @Test
    void theAnswerIsTheSameOnAnyNumberOfThreads() {
        Result one = GLOBAL.with("threads", "1").solve(Models.text(CIRCLES));
        Result five = GLOBAL.with("threads", "5").solve(Models.text(CIRCLES));
        assertEquals(0.5, one.objective(), 1e-6);
        assertTrue(one.effort().iterations() > 50, "The search should need several rounds.");
        assertEquals(one.effort().iterations(), five.effort().iterations());
        assertEquals(one.bound(), five.bound());
        assertArrayEquals(
                one.solution().variables().values(), five.solution().variables().values());
    }

    @Test
    void aLimitLeavesThePointTheBoundAndTheGap() {
        Result result = assertStatus(Status.LIMIT, GLOBAL.with("max_nodes", "2").solve(Models.text(CIRCLES)));
        assertEquals(Scope.LOCAL, result.scope());
        assertTrue(result.bound() > 0.5 && result.lastPoint().objective() <= 0.5 + 1e-6 && result.gap() > 0);
    }

    @Test
    void aVariableThatNeedsBoundsIsNamed() {
        Result result = GLOBAL.solve(Models.text("var x := 1; var y >= 0, <= 1; minimize f: y - x * exp(-x^2);"));
        assertStatus(Status.OPTIMAL, result);
        assertEquals(Scope.LOCAL, result.scope());
        assertEquals(List.of(0), result.diagnosis().variables());
        assertTrue(result.message().contains("x needs bounds"), result::message);
    }

    @Test
    void soIsThePlaceWhereAFunctionHasNoValue() {
        Result result = GLOBAL.solve(Models.text("var m >= 0, <= 5 := 1; minimize f: tanh(m) / m + m / 10;"));
        assertStatus(Status.LIMIT, result);
        assertTrue(result.message().contains("no value near m = 0"), result::message);
    }

    @Test
    void infeasibilityIsProvedWithTheConstraintsThatCauseIt() {
        Result result = GLOBAL.solve(
                Models.text(
                        """
                var x >= -3, <= 3; var y >= -3, <= 3; minimize f: x;
                s.t. idle: x + 2 * y <= 8; s.t. ring: x^2 + y^2 = 4; s.t. spare: x * y <= 5; s.t. far: x * y >= 2.1;
                """));
        assertStatus(Status.INFEASIBLE, result);
        assertEquals(Scope.GLOBAL, result.scope());
        assertEquals(
                List.of(1, 3),
                result.diagnosis().constraints().stream().sorted().toList());
    }

    @Test
    void aConflictKeepsTheConstraintsThatOnlyNarrowTheBox() {
        Result result = GLOBAL.solve(
                Models.text(
                        """
                var x >= -2, <= 2; var y >= -2, <= 2; minimize f: x + y;
                s.t. right: x >= 0.1; s.t. up: y >= 0.1; s.t. deep: x^3 - 2*x + y^3 - 2*y <= -3;
                """));
        assertStatus(Status.INFEASIBLE, result);
        assertEquals(3, result.diagnosis().constraints().size());
    }

    /** A leader and a follower, after Aiyoshi and Shimizu. Propagation shrinks its nodes to points. */
    @Test
    void complementarityIsProved() {
        Result result = GLOBAL.solve(
                Models.text(
                        """
                var slack {1..6} >= 0, <= 200; var price {1..6} >= 0, <= 200; var y {1..2}; var x {1..2} >= 0, <= 50;
                minimize leader: sum {i in 1..2} (2 * x[i] - 3 * y[i]) - 60;
                s.t. either {k in 1..6}: slack[k] * price[k] = 0;
                s.t. shared: y[1] - 2 * y[2] + x[1] + x[2] <= 40;
                s.t. led {i in 1..2}: slack[i] + 2 * y[i] - x[i] = -10;
                s.t. least {i in 1..2}: slack[2*i + 1] - y[i] = 10;
                s.t. most {i in 1..2}: slack[2*i + 2] + y[i] = 20;
                s.t. follower {i in 1..2}: 2 * price[i] - price[2*i + 1] + price[2*i + 2] + 2 * (y[i] - x[i]) = -40;
                """));
        assertEquals(Scope.GLOBAL, assertStatus(Status.OPTIMAL, result).scope());
        assertEquals(0, result.objective(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 5, 1", "0.1, 5, 2", "0.1, 1, 1", "5, 10, 0.1"})
    void autoSearchesBeforeItLeavesAReactorStandingStill(double dilution, double substrate, double cells) {
        Result result = Solver.standard()
                .solve(Models.text("var d >= 0, <= 10 := %s; var s >= 0 := %s; var x >= 0 := %s;"
                                .formatted(dilution, substrate, cells)
                        + "maximize harvest: d * x; s.t. growth: (0.5 * s / (1 + s) - d) * x = 0;"
                        + "s.t. uptake: d * (10 - s) = s / (1 + s) * x;"));
        assertEquals(
                Math.pow(Math.sqrt(11) - 1, 2) / 4,
                assertStatus(Status.OPTIMAL, result).objective(),
                1e-6);
    }

    @Test
    void autoSearchesBeforeItCallsASmallModelInfeasible() {
        Result result = Solver.standard()
                .solve(Models.text("var x >= -1, <= 900 := 0; minimize f: x;"
                        + " s.t. c: 2 * exp(-(x - 777)^2) + exp(-x^2) >= 1.5;"));
        assertStatus(Status.OPTIMAL, result);
        assertEquals(777 - Math.sqrt(Math.log(4 / 3.0)), result.objective(), 1e-4);
    }

    @Test
    void aLocalOptimumPointsToTheSearchWhichImprovesIt() {
        var problem = Models.text("var x >= -4, <= 4 := 3; minimize f: x^4 - 8*x^2 + 3*x;");
        Result local = Solver.standard().solve(problem);
        assertTrue(local.notes().stream().anyMatch(note -> note.contains("global can prove or improve")));
        assertTrue(GLOBAL.withStart(local).solve(problem).objective() < local.objective() - 1);
    }
}

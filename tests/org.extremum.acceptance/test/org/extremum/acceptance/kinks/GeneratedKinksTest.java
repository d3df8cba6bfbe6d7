package org.extremum.acceptance.kinks;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.extremum.acceptance.support.Models;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Solver;
import org.extremum.core.Status;

/** Generated models with kinks, against answers that need no solver. */
class GeneratedKinksTest {
    @Property(tries = 20, seed = "1")
    void fitsTheMedianAndTheMidrangeInAnyUnits(@ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int decade) {
        SplittableRandom random = new SplittableRandom(seed);
        double unit = Math.pow(10, decade);
        double[] data =
                random.doubles(2 * random.nextInt(1, 40) + 1, -unit, 3 * unit).toArray();
        String misses = Arrays.stream(data).mapToObj(y -> "abs(x - " + y + ")").collect(Collectors.joining(","));
        Arrays.sort(data);

        Result sum = solve("var x; minimize f: " + misses.replace(',', '+') + ";");
        assertEquals(data[data.length / 2], sum.value("x"), 1e-5 * unit);
        assertEquals(Scope.GLOBAL, sum.scope());

        Result worst = solve("var x; minimize f: max(" + misses + ");");
        assertEquals((data[0] + data[data.length - 1]) / 2, worst.value("x"), 1e-5 * unit);
    }

    /** Each minimum of a continuous piecewise-linear function is a breakpoint or a bound with no fall beside it. */
    @Property(tries = 40, seed = "2")
    void endsAtACornerThatNoPieceImproves(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] slopes = random.ints(6, -4, 4)
                .map(slope -> slope < 0 ? slope : slope + 1)
                .toArray();
        int[] heights = new int[slopes.length + 1];
        StringBuilder tiers = new StringBuilder();
        for (int k = 0; k < slopes.length; k++) {
            heights[k + 1] = heights[k] + slopes[k];
            String test =
                    k + 1 < slopes.length ? "if x " + (random.nextBoolean() ? "< " : "<= ") + (k + 1) + " then " : "";
            tiers.append(k > 0 ? " else " : "")
                    .append(test)
                    .append(heights[k] + " + " + slopes[k] + " * (x - " + k + ")");
        }
        Result result = solve("var x >= 0, <= 6, := " + random.nextInt(7) + "; minimize f: " + tiers + ";");

        int corner = (int) Math.round(result.value("x"));
        assertEquals(corner, result.value("x"), 1e-5);
        assertEquals(heights[corner], result.objective(), 1e-5);
        assertTrue((corner == 0 || slopes[corner - 1] < 0) && (corner == slopes.length || slopes[corner] > 0));
        assertTrue(result.scope() == Scope.LOCAL
                || heights[corner] == Arrays.stream(heights).min().orElseThrow());
    }

    @Property(tries = 150, seed = "3")
    void hasNoBetterPointBesideAnOptimum(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String model = "var x >= -4, <= 4, := %d; var y >= -4, <= 4; minimize f: %s + %s + (x^2 + y^2) / 2; c: %s <= 3;"
                .formatted(random.nextInt(-1, 2), term(random, 2), term(random, 2), term(random, 1));
        Problem problem = Models.text(model);
        Result result = Solver.standard().solve(problem);
        if (result.message().contains("approached but not attained") || result.status() == Status.INFEASIBLE) {
            assertTrue(model.contains("if") || result.status() == Status.INFEASIBLE, model);
            return;
        }
        assertTrue(result.isOptimal(), () -> model + " " + result);
        double[] row = new double[1];
        for (int k = 0; k < 300; k++) {
            double radius = result.scope() == Scope.GLOBAL && k % 2 == 0 ? 8 : 1e-4;
            double[] x = result.solution().variables().values();
            Arrays.setAll(x, j -> problem.variableBounds().clamp(j, x[j] + random.nextDouble(-radius, radius)));
            problem.constraints(x, row);
            assertTrue(row[0] > 3 || problem.objective(x) > result.objective() - 1e-5, model);
        }
    }

    /** Small whole coefficients make kinks coincide with each other, with the start and with the solution. */
    private static String term(SplittableRandom random, int depth) {
        if (depth == 0) {
            return "(%d * x + %d * y + %d)"
                    .formatted(random.nextInt(-2, 3), random.nextInt(-2, 3), random.nextInt(-1, 2));
        }
        String a = term(random, depth - 1);
        String b = term(random, random.nextInt(depth));
        return switch (random.nextInt(7)) {
            case 0 -> "abs(" + a + ")";
            case 1 -> "max(" + a + ", " + b + ")";
            case 2 -> "min(" + a + ", " + b + ")";
            case 3 ->
                "(if " + term(random, 0) + (random.nextBoolean() ? " < " : " <= ") + "0 then " + a + " else " + b + ")";
            case 4 -> "max(0, " + a + ")^2";
            case 5 -> "(" + a + " * " + b + ")";
            default -> "(" + a + " - " + b + ")";
        };
    }

    private static Result solve(String model) {
        return assertStatus(Status.OPTIMAL, Solver.standard().solve(Models.text(model)));
    }
}

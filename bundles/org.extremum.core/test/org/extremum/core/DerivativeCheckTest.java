package org.extremum.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.extremum.linalg.SparsePattern;
import org.junit.jupiter.api.Test;

class DerivativeCheckTest {
    private static final int SIZE = 20_000;
    private static final int NONE = -1;
    private static final double SLIGHTLY = 1.001;

    private int evaluations;

    /** Minimises a sum of cubes with a bound on each sine. One derivative of each kind can be slightly wrong. */
    private List<String> mistakes(int inGradient, int inJacobian, int inHessian) {
        int[] all = IntStream.range(0, SIZE).toArray();
        SparsePattern diagonal = new SparsePattern(SIZE, SIZE, all, all);
        double[] start = new double[SIZE];
        Arrays.fill(start, 1);
        Problem problem = ProblemBuilder.startingAt(start)
                .minimize(
                        x -> Arrays.stream(each(NONE, j -> x[j] * x[j] * x[j])).sum(),
                        x -> each(inGradient, j -> 3 * x[j] * x[j]))
                .constraints(
                        "sine",
                        Bounds.free(SIZE),
                        x -> each(NONE, j -> Math.sin(x[j])),
                        diagonal,
                        x -> each(inJacobian, j -> Math.cos(x[j])))
                .hessian(diagonal, (x, weight, y) -> each(inHessian, j -> 6 * weight * x[j] - y[j] * Math.sin(x[j])))
                .build();
        return DerivativeCheck.of(problem).stream()
                .map(DerivativeCheck.Mismatch::entry)
                .toList();
    }

    private double[] each(int wrong, IntToDoubleFunction formula) {
        evaluations++;
        return IntStream.range(0, SIZE)
                .mapToDouble(j -> formula.applyAsDouble(j) * (j == wrong ? SLIGHTLY : 1))
                .toArray();
    }

    @Test
    void rightDerivativesOfALargeProblemTakeFewEvaluations() {
        assertEquals(List.of(), mistakes(NONE, NONE, NONE));
        assertTrue(evaluations < 100, evaluations + " evaluations");
    }

    @Test
    void singleMistakesAmongManyEntriesAreFoundByHalving() {
        assertEquals(
                List.of("The derivative of the objective by x[12345]", "The derivative of sine[77] by x[77]"),
                mistakes(12_345, 77, NONE));
        assertTrue(evaluations < 500, evaluations + " evaluations");
        List<String> second = mistakes(NONE, NONE, SIZE - 1);
        assertEquals(2, second.size());
        assertTrue(second.stream().allMatch(entry -> entry.endsWith("by x[19999] and x[19999]")), second.toString());
    }
}

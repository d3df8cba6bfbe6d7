package org.extremum.acceptance.library;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.extremum.core.Bounds;
import org.extremum.core.DerivativeCheck;
import org.extremum.core.Problem;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.linalg.SparsePattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Entries at one position of a pattern add up, whoever reads them. */
class RepeatedEntriesTest {
    /** Minimises x² + y² on the line 3x + y = 10. The 3 is given as 1 + 2, and the first curvature as 5 − 3. */
    private static final Problem PROBLEM = ProblemBuilder.startingAt(2.5, 1.5)
            .minimize(x -> x[0] * x[0] + x[1] * x[1], x -> new double[] {2 * x[0], 2 * x[1]})
            .constraints(
                    "line",
                    new Bounds(new double[] {10}, new double[] {10}),
                    x -> new double[] {3 * x[0] + x[1]},
                    new SparsePattern(1, 2, new int[3], new int[] {0, 1, 0}),
                    x -> new double[] {1, 1, 2})
            .hessian(new SparsePattern(2, 2, new int[] {0, 1, 0}, new int[] {0, 1, 0}), (x, weight, multipliers) ->
                    new double[] {5 * weight, 2 * weight, -3 * weight})
            .build();

    @ParameterizedTest
    @CsvSource({
        "sqp, second", "sqp, first", "sqp, none",
        "interior, second", "interior, first", "interior, none",
        "naqvi-1, first", "auto, second"
    })
    void everyAlgorithmSolvesTheSameProblem(String algorithm, String derivatives) {
        Solver solver = Solver.standard().withAlgorithm(algorithm).with("derivatives", derivatives);
        Result result = assertStatus(Status.OPTIMAL, solver.solve(PROBLEM));
        assertEquals(3, result.value("x[0]"), 1e-5);
        assertEquals(2, result.dual("line[0]"), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"sqp", "interior"})
    void theSummedHessianGivesNewtonsStep(String algorithm) {
        assertEquals(
                1,
                Solver.standard()
                        .withAlgorithm(algorithm)
                        .solve(PROBLEM)
                        .effort()
                        .iterations());
    }

    @Test
    void theCheckOfDerivativesAgrees() {
        assertEquals(List.of(), DerivativeCheck.of(PROBLEM));
    }
}

package org.extremum.core.internal.prepare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.extremum.core.Problem;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.toolkit.ForwardingProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PresolveTest {
    private static final double FREE = Double.POSITIVE_INFINITY;

    /** One variable that starts far away, with lower <= slope x + 0.1 <= upper. */
    private static Problem line(double lower, double slope, double upper, boolean declaredLinear) {
        Problem problem = ProblemBuilder.startingAt(1e12)
                .bounds(new double[] {-5}, new double[] {FREE})
                .minimize(x -> x[0], x -> new double[] {1})
                .constraint("line", lower, upper, x -> slope * x[0] + 0.1, x -> new double[] {slope})
                .build();
        return new ForwardingProblem(problem) {
            @Override
            public boolean isLinear(int constraint) {
                return declaredLinear;
            }
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aConstraintOnOneVariableBecomesABoundWithAllItsDigits(boolean differenced) {
        Presolve presolve = Presolve.of(line(1, 3, FREE, true), differenced);
        assertTrue(presolve.isAbsorbed(0));
        assertEquals(0.3, presolve.bounds().lower(0), 1e-15);
        assertEquals(FREE, presolve.bounds().upper(0));
    }

    @Test
    void aNegativeSlopeGivesTheOtherBoundAndGetsItsMultiplierBack() {
        Presolve presolve = Presolve.of(line(1, -3, FREE, true), false);
        assertEquals(-5, presolve.bounds().lower(0));
        assertEquals(-0.3, presolve.bounds().upper(0), 1e-15);
        double[] multipliers = {0};
        presolve.restoreMultipliers(new double[] {-3}, new double[] {-6}, multipliers);
        assertEquals(-2, multipliers[0]);
    }

    @Test
    void aContradictionAndWhatMayBeCurvedStayConstraints() {
        assertFalse(Presolve.of(line(-FREE, 1, -9, true), false).isAbsorbed(0));
        assertFalse(Presolve.of(line(1, 3, FREE, false), false).isAbsorbed(0));
    }
}

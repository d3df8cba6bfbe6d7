package org.extremum.algorithms.interior.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Residuals;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;
import org.junit.jupiter.api.Test;

/** Each test fails if the remedy that it names is taken out. */
class RemediesTest {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final Residuals PASSES = new Residuals(0, 0);
    private static final Residuals FAILS = new Residuals(0, 1);

    private static Proposal solve(ProblemBuilder builder, ScriptedContext context) {
        return new InteriorPoint().solve(builder.build(), context);
    }

    private static ProblemBuilder withCurvature(ProblemBuilder builder, double curvature) {
        return builder.hessian(SparsePattern.lowerTriangle(1), (x, weight, y) -> new double[] {weight * curvature});
    }

    private static ProblemBuilder parabola(double start) {
        return ProblemBuilder.startingAt(start).minimize(x -> x[0] * x[0] / 2, x -> new double[] {x[0]});
    }

    @Test
    void farBoundsRaiseTheBarrierParameterOnlyAsTheObjectiveFalls() {
        Rig rig = new Rig(Rig.line(1, 0, -1e4, 1e4), true);
        rig.barrier.choose(rig.point.averageComplementarity());
        assertEquals(1, rig.barrier.mu());
        rig.point.objective -= 100;
        rig.barrier.choose(rig.point.averageComplementarity());
        assertEquals(50, rig.barrier.mu());
    }

    @Test
    void anInfeasibleStartRaisesTheBarrierParameterByWhatFeasibilityCosts() {
        Rig rig = new Rig(withFlatConstraint(Rig.line(1, 0, -1e4, 1e4), 1, 30), true);
        rig.point.multipliers[0] = -2;
        rig.barrier.choose(rig.point.averageComplementarity());
        assertEquals(30, rig.barrier.mu());
        rig.point.objective += 100;
        rig.barrier.choose(rig.point.averageComplementarity());
        assertEquals(50, rig.barrier.mu());
    }

    @Test
    void aFreeBarrierParameterSurvivesAFewLapsesAndIsThenHeld() {
        Rig rig = new Rig(Rig.line(1, 1, 0, FREE), true);
        for (int step = 0; step < 5; step++) {
            assertTrue(rig.barrier.isFree());
            rig.barrier.update(rig.error, 0, false);
        }
        assertFalse(rig.barrier.isFree());
    }

    @Test
    void aBarrierProblemThatIsNeverSolvedIsLeftInTheEnd() {
        Rig rig = new Rig(Rig.line(100, 1, 0, FREE), false);
        for (int step = 0; step <= 40; step++) {
            assertEquals(0.1, rig.barrier.mu());
            rig.barrier.update(rig.error, 0, false);
        }
        assertTrue(rig.barrier.mu() < 0.1);
    }

    @Test
    void aFailedSearchIsTriedAgainWithTheBarrierParameterHeld() {
        ProblemBuilder undefinedBelowTheStart = withCurvature(Rig.line(0.5, 1, 0.9, FREE), 0)
                .minimize(x -> x[0] >= 1 ? x[0] / 2 : Double.NaN, x -> new double[] {0.5});
        ScriptedContext context = new ScriptedContext(x -> FAILS);
        solve(undefinedBelowTheStart, context);
        assertTrue(context.iterations > 0);
    }

    @Test
    void theWatchdogTriesWholeStepsAfterManyShortOnesAndComesBack() {
        Rig rig = new Rig(withCurvature(parabola(1), 0.3), false);
        for (int step = 0; step < 10; step++) {
            rig.step();
            assertEquals(0.5, rig.search.length());
        }
        double anchor = rig.point.primal[0];
        for (int step = 0; step < 3; step++) {
            rig.step();
            assertEquals(1, rig.search.length());
        }
        assertEquals(FilterSearch.Outcome.RETURNED, rig.step());
        assertEquals(anchor, rig.point.primal[0]);
    }

    @Test
    void withoutConstraintsAStepGoesOnWhileTheObjectiveFalls() {
        Rig rig = new Rig(withCurvature(parabola(1), 4), false);
        rig.step();
        assertEquals(0, rig.point.primal[0], 1e-12);
    }

    @Test
    void aSquareSystemTakesNewtonsStepWhateverTheUnitsOfItsEquations() {
        for (double unit : new double[] {1e-6, 1, 1e6}) {
            Rig rig = new Rig(
                    ProblemBuilder.startingAt(3, 9)
                            .constraint("curve", 0, 0, v -> unit * (v[1] - v[0] * v[0]), v ->
                                    new double[] {-2 * unit * v[0], unit})
                            .constraint("level", 5, 5, v -> v[0], v -> new double[] {1, 0}),
                    false);
            rig.step();
            assertArrayEquals(new double[] {5, 21}, rig.point.primal, 1e-6);
        }
    }

    @Test
    void theCurvatureOfAConstraintWithRoomToSpareIsNoInfeasibility() {
        Rig rig = new Rig(
                Rig.line(1, 0, -FREE, FREE).constraint("c", -FREE, 9, x -> x[0] * x[0], x -> new double[] {2 * x[0]}),
                false);
        assertEquals(0, rig.trialAfter(2, 0).infeasibility);
        assertEquals(16, rig.trialAfter(4, 0).infeasibility);
    }

    private static Rig fallingOffAConstraint(double multiplier) {
        Rig rig = new Rig(Rig.line(-1, 1, -FREE, FREE).constraint("c", 0, 0, x -> x[0], x -> new double[] {1}), false);
        rig.point.multipliers[0] = multiplier;
        rig.acceptance.compareWith(rig.point, 0, -1);
        return rig;
    }

    @Test
    void noGainExcusesAHundredfoldInfeasibility() {
        Rig rig = fallingOffAConstraint(0);
        assertTrue(rig.acceptance.accepts(rig.trialAfter(50), 1));
        assertFalse(rig.acceptance.accepts(rig.trialAfter(200), 1));
    }

    @Test
    void infeasibilityIsNotBoughtAtFarMoreThanItGains() {
        Rig rig = fallingOffAConstraint(100);
        assertFalse(rig.acceptance.accepts(rig.trialAfter(50), 1));
    }

    private static ProblemBuilder withFlatConstraint(ProblemBuilder builder, double slope, double level) {
        return builder.constraint("flat", level, level, x -> slope * x[0], x -> new double[] {slope});
    }

    @Test
    void multipliersDoNotLeapWhenABoundBlocksTheStep() {
        Rig rig = new Rig(withFlatConstraint(Rig.line(1, 0, -1, 1), 1e-6, 1), false);
        assertEquals(-1e5, rig.computeStep().multipliers[0], 1e3);
    }

    @Test
    void aConstraintThatOnlyAHugeMultiplierCouldHoldGivesWay() {
        Rig rig = new Rig(withFlatConstraint(Rig.line(1, 0, -1, 1), 1e-12, 0), false);
        rig.point.multipliers[0] = 1e9;
        assertEquals(-0.5, rig.computeStep().primal[0], 1e-2);
    }

    @Test
    void restorationBeginsClearOfTheBounds() {
        Rig rig = new Rig(withFlatConstraint(Rig.line(1, 1e-20, 0, FREE), 1, 1), false);
        new ResidualDescent(rig.form, rig.point, rig.trial, rig.system, rig.steps, true);
        assertEquals(1e-4, rig.point.distances[0], 1e-10);
    }

    @Test
    void theAimIsRaisedWhenTheCoreWantsMore() {
        ProblemBuilder problem = withCurvature(Rig.line(1, 3, -FREE, FREE), 0)
                .constraint("floor", 1, FREE, x -> x[0], x -> new double[] {1});
        Proposal proposal = solve(problem, new ScriptedContext(x -> Math.abs(x[0] - 1) < 1e-12 ? PASSES : FAILS));
        assertEquals(Proposal.Stop.CONVERGED, proposal.stop());
    }

    @Test
    void stepsThatAreLostInRoundingEndTheRunSoon() {
        ScriptedContext context = new ScriptedContext(x -> FAILS);
        assertEquals(
                Proposal.Stop.STALLED,
                solve(withCurvature(parabola(1), 1), context).stop());
        assertTrue(context.iterations < 20, context.iterations + " iterations");
    }

    @Test
    void aRunThatCreepsIsEnded() {
        ProblemBuilder creeping = withCurvature(Rig.line(1, 1, -FREE, FREE), 1e12);
        assertEquals(
                Proposal.Stop.STALLED,
                solve(creeping, new ScriptedContext(x -> FAILS)).stop());
    }

    @Test
    void aPointThatPassedIsSettledForLaterIfTheObjectiveHasFallenSince() {
        assertEquals(5, iterationsUntilSettled(0));
        assertEquals(50, iterationsUntilSettled(1));
    }

    private static int iterationsUntilSettled(double fall) {
        Rig rig = new Rig(parabola(1e-5), false);
        StoppingRule rule =
                new StoppingRule(rig.form, rig.point, rig.error, new ScriptedContext(x -> x[0] > 0 ? PASSES : FAILS));
        rule.check();
        rig.point.primal[0] = -1;
        rig.point.objective -= fall;
        int iterations = 1;
        while (rule.check().isEmpty()) {
            iterations++;
        }
        return iterations;
    }

    @Test
    void differencesOfGradientsTakeOverFromAStalledEstimate() {
        double[] curvatures = IntStream.range(0, 120)
                .mapToDouble(j -> Math.pow(10, -j / 10.0))
                .toArray();
        double[] start = new double[curvatures.length];
        Arrays.setAll(start, j -> 1 / Math.sqrt(curvatures[j]));
        Function<double[], double[]> gradient = x -> IntStream.range(0, x.length)
                .mapToDouble(j -> curvatures[j] * x[j])
                .toArray();
        ProblemBuilder illConditioned = ProblemBuilder.startingAt(start)
                .minimize(x -> 1e3 + Vectors.dot(x, gradient.apply(x)) / 2, gradient::apply);
        ScriptedContext context = new ScriptedContext(x -> Vectors.maxNorm(x) < 1 ? PASSES : FAILS);
        assertEquals(Proposal.Stop.CONVERGED, solve(illConditioned, context).stop());
        assertEquals(1, context.notes.size());
    }
}

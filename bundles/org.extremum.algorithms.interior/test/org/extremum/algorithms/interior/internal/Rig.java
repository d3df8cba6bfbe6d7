package org.extremum.algorithms.interior.internal;

import java.util.Arrays;
import org.extremum.algorithms.kit.ExactHessian;
import org.extremum.core.Problem;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.toolkit.ScaledProblem;
import org.extremum.core.toolkit.TwoPointHessian;
import org.extremum.linalg.arrays.Vectors;

/** The parts of the method at a problem's start, unscaled and without the core, to be stepped by hand. */
final class Rig {
    final StandardForm form;
    final PrimalDual point;
    final PrimalDual trial;
    final OptimalityError error;
    final Barrier barrier;
    final NewtonSystem system;
    final BarrierSteps steps;
    final Regularization regularization;
    final StepAcceptance acceptance;
    final FilterSearch search;

    Rig(ProblemBuilder builder, boolean adaptive) {
        Problem given = builder.build();
        Problem problem = given.hessianPattern().isPresent() ? given : TwoPointHessian.of(given);
        double[] ones = new double[problem.constraintCount()];
        Arrays.fill(ones, 1);
        form = new StandardForm(new ScaledProblem(problem, 1, ones), 0);
        point = StartingPoint.at(form, problem.start(), 1e-2);
        trial = new PrimalDual(form);
        error = new OptimalityError(form, point);
        barrier = new Barrier(point, adaptive, 0.1);
        system = new NewtonSystem(form, point, new ExactHessian(problem), () -> {});
        steps = new BarrierSteps(form, point, system, barrier, error);
        regularization = new Regularization(point, system, barrier, steps);
        acceptance = new StepAcceptance(point.infeasibility);
        search = new FilterSearch(form, point, trial, barrier, steps, acceptance, error);
        error.update();
    }

    /** Minimises {@code slope} times one variable. */
    static ProblemBuilder line(double slope, double start, double lower, double upper) {
        return ProblemBuilder.startingAt(start)
                .bounds(new double[] {lower}, new double[] {upper})
                .minimize(x -> slope * x[0], x -> new double[] {slope});
    }

    Direction computeStep() {
        system.linearize(1, true);
        regularization.computeSteps();
        return steps.plain;
    }

    FilterSearch.Outcome step() {
        computeStep();
        return search.search();
    }

    /** Evaluates the trial point at the end of a step in the variables and slacks. */
    PrimalDual trialAfter(double... step) {
        Direction direction = new Direction(form);
        Vectors.copy(step, direction.primal);
        trial.stepPrimal(point, direction, 1);
        return trial;
    }
}

package org.extremum.core.internal.prepare;

import org.extremum.core.Evaluations;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.ForwardingProblem;

/** The one gate to the user's functions: it counts the points, offers to stop, and marks what they throw. */
public final class CountedProblem extends ForwardingProblem {
    private final Runnable checkpoint;
    private final LatestPoint valuePoint;
    private final LatestPoint derivativePoint;
    private long values;
    private long gradients;
    private long hessians;

    public CountedProblem(Problem inner, Runnable checkpoint) {
        super(inner);
        this.checkpoint = checkpoint;
        valuePoint = new LatestPoint(inner.variableCount());
        derivativePoint = new LatestPoint(inner.variableCount());
    }

    public Evaluations counts() {
        return new Evaluations(values, gradients, hessians, 0);
    }

    @Override
    public double objective(double[] x) {
        checkpoint.run();
        values += valuePoint.moveTo(x) ? 1 : 0;
        try {
            return inner.objective(x);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new CallbackException("Evaluating the objective", thrown);
        }
    }

    @Override
    public void constraints(double[] x, double[] result) {
        if (result.length == 0) {
            return;
        }
        checkpoint.run();
        values += valuePoint.moveTo(x) ? 1 : 0;
        try {
            inner.constraints(x, result);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new CallbackException("Evaluating the constraints", thrown);
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        checkpoint.run();
        gradients += derivativePoint.moveTo(x) ? 1 : 0;
        try {
            inner.gradient(x, gradient);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new CallbackException("Evaluating the gradient", thrown);
        }
    }

    @Override
    public void jacobian(double[] x, double[] result) {
        if (result.length == 0) {
            return;
        }
        checkpoint.run();
        gradients += derivativePoint.moveTo(x) ? 1 : 0;
        try {
            inner.jacobian(x, result);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new CallbackException("Evaluating the Jacobian", thrown);
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] result) {
        checkpoint.run();
        hessians++;
        try {
            inner.hessian(x, objectiveWeight, multipliers, result);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new CallbackException("Evaluating the Hessian", thrown);
        }
    }
}

package org.extremum.core.internal.prepare;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.extremum.core.Derivatives;
import org.extremum.core.Evaluations;
import org.extremum.core.Problem;
import org.extremum.core.internal.CallPlan;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.ForwardingSquares;
import org.extremum.core.toolkit.SumOfSquares;

/** The one gate to the user's functions: it counts the points, offers to stop, and marks what they throw. */
public final class CountedProblem extends ForwardingProblem {
    /** Enough calls for each thread that few wait for the last. */
    private static final int CALLS_PER_THREAD = 64;

    private final Meter checkpoint;
    private final ValueLog log;
    private final CallPlan plan;
    private final boolean blackBox;
    private final int rowCount;
    private final LatestPoint valuePoint;
    private final LatestPoint derivativePoint;
    private double objective;
    private double[] rows = {};
    private boolean hasObjective;
    private boolean hasRows;
    private long values;
    private long gradients;
    private long hessians;

    CountedProblem(Problem inner, Meter checkpoint, ValueLog log) {
        super(inner);
        this.checkpoint = checkpoint;
        this.log = log;
        plan = CallPlan.of(inner);
        blackBox = inner.derivatives() == Derivatives.NONE;
        rowCount = inner.constraintCount();
        valuePoint = new LatestPoint(inner.variableCount());
        derivativePoint = new LatestPoint(inner.variableCount());
    }

    public Evaluations counts() {
        return new Evaluations(values, gradients, hessians, 0);
    }

    CallPlan plan() {
        return plan;
    }

    @Override
    public double objective(double[] x) {
        evaluate(x, true);
        return objective;
    }

    @Override
    public void constraints(double[] x, double[] result) {
        if (rowCount > 0) {
            evaluate(x, false);
            System.arraycopy(rows, 0, result, 0, rowCount);
        }
    }

    private void turnTo(double[] x) {
        checkpoint.run();
        if (!valuePoint.isAt(x)) {
            values += checkpoint.admit(1);
            valuePoint.moveTo(x);
            hasObjective = false;
            hasRows = rowCount == 0;
        }
    }

    private void evaluate(double[] x, boolean forObjective) {
        turnTo(x);
        if (forObjective ? hasObjective : hasRows) {
            return;
        }
        FunctionCall call =
                plan.joint() ? FunctionCall.at(x) : new FunctionCall(forObjective ? x : null, forObjective ? null : x);
        call.make(inner, rowCount);
        review(call);
        if (call.forObjective != null) {
            objective = call.objective;
            hasObjective = true;
        }
        if (call.forConstraints != null) {
            rows = call.rows;
            hasRows = true;
        }
        if (hasObjective && hasRows) {
            record(x, objective, rows);
        }
    }

    /** Makes calls, side by side if the plan allows, and hands them over in order. The latest point stays. */
    void sample(int count, IntFunction<FunctionCall> calls, ObjIntConsumer<FunctionCall> receiver) {
        long most = plan.threads() == 1 ? 1 : (long) CALLS_PER_THREAD * plan.threads();
        for (int done = 0; done < count; ) {
            checkpoint.run();
            FunctionCall[] batch = new FunctionCall[checkpoint.admit((int) Math.min(most, count - done))];
            values += batch.length;
            int first = done;
            Arrays.setAll(batch, k -> calls.apply(first + k));
            Workers.run(plan.threads(), batch.length, k -> batch[k].make(inner, rowCount), checkpoint);
            for (FunctionCall call : batch) {
                review(call);
                double[] x = call.forObjective;
                if (x != null && (rowCount == 0 || Arrays.equals(x, call.forConstraints))) {
                    record(x, call.objective, call.rows);
                }
                receiver.accept(call, done++);
            }
        }
    }

    private void record(double[] x, double value, double[] constraints) {
        if (blackBox || checkpoint.limitsEvaluations()) {
            log.record(x, value, constraints);
        }
    }

    private void review(FunctionCall call) {
        if (blackBox && call.isUndefined()) {
            log.recordUndefined();
        }
    }

    /** A black box has to run to tell. */
    @Override
    public Optional<String> explainUndefined(double[] x) {
        if (blackBox || checkpoint.limitsEvaluations()) {
            values += checkpoint.admit(1);
        }
        return inner.explainUndefined(x);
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

    @Override
    public <T> Optional<T> part(Class<T> type) {
        return squares(type, CountedSquares::new);
    }

    /** The residuals count as the objective does, and their Jacobian as its gradient. */
    private final class CountedSquares extends ForwardingSquares {
        CountedSquares(SumOfSquares given) {
            super(given);
        }

        @Override
        public void residuals(double[] x, double[] result) {
            turnTo(x);
            try {
                given.residuals(x, result);
            } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
                throw new CallbackException("Evaluating the residuals", thrown);
            }
        }

        @Override
        public void jacobian(double[] x, double[] result) {
            checkpoint.run();
            gradients += derivativePoint.moveTo(x) ? 1 : 0;
            try {
                given.jacobian(x, result);
            } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
                throw new CallbackException("Evaluating the residuals' derivatives", thrown);
            }
        }
    }
}

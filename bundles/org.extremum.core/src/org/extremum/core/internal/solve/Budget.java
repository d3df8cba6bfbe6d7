package org.extremum.core.internal.solve;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Options;
import org.extremum.core.Status;
import org.extremum.core.internal.prepare.CallbackException;
import org.extremum.core.internal.prepare.Meter;
import org.extremum.core.text.Numbers;

/** The time, the iterations and the evaluations of one solve, and its caller's wish to stop. */
final class Budget implements Meter {
    private final long began = System.nanoTime();
    private final List<BooleanSupplier> cancellations;
    private final Allowance whole;
    private final long mostEvaluations;
    private final @Nullable Budget outer;
    private Allowance current;
    private int iterations;
    private long evaluations;
    private boolean refusedEvaluation;
    private boolean enforced = true;

    /** The second and the iteration at which a run must end. */
    record Allowance(double lastSecond, long lastIteration) {}

    Budget(Options options, List<BooleanSupplier> cancellations) {
        this(options, cancellations, null);
    }

    /** @param outer is charged for the evaluations too, but not for the iterations */
    Budget(Options options, List<BooleanSupplier> cancellations, @Nullable Budget outer) {
        this.outer = outer;
        this.cancellations = cancellations;
        whole = new Allowance(options.get(Options.TIME_LIMIT), options.get(Options.MAX_ITERATIONS));
        current = whole;
        int most = options.get(Options.MAX_EVALUATIONS);
        mostEvaluations = most == Integer.MAX_VALUE ? Long.MAX_VALUE : most;
    }

    double seconds() {
        return (System.nanoTime() - began) * 1e-9;
    }

    double secondsLeft() {
        return Math.max(0, whole.lastSecond() - seconds());
    }

    int iterations() {
        return iterations;
    }

    /** Applies a delegated run's own limits from now on, and returns what to {@link #restore} afterwards. */
    Allowance narrow(Options options) {
        Allowance earlier = current;
        current = new Allowance(
                Math.min(earlier.lastSecond(), seconds() + options.get(Options.TIME_LIMIT)),
                Math.min(earlier.lastIteration(), (long) iterations + options.get(Options.MAX_ITERATIONS)));
        return earlier;
    }

    void restore(Allowance earlier) {
        current = earlier;
    }

    /** Lets a point be measured whatever the limits say, but for that on evaluations. */
    void lift() {
        enforced = false;
    }

    void enforce() {
        enforced = true;
    }

    /** The checkpoint: throws if the run must end. */
    @Override
    public void run() {
        if (!enforced) {
            return;
        }
        boolean cancelled = Thread.currentThread().isInterrupted();
        try {
            for (int k = 0; k < cancellations.size(); k++) {
                cancelled |= cancellations.get(k).getAsBoolean();
            }
        } catch (Exception | AssertionError | LinkageError thrown) {
            throw new CallbackException("The condition for cancelling", thrown);
        }
        if (cancelled) {
            throw new StopException(Status.CANCELLED, "the solve was cancelled", true);
        }
        if (refusedEvaluation) {
            throw outOfEvaluations();
        }
        if (current.lastSecond() < Double.POSITIVE_INFINITY) {
            checkTime(seconds());
        }
    }

    private void checkTime(double now) {
        if (now >= whole.lastSecond()) {
            String reason = "the time limit of " + Numbers.brief(whole.lastSecond()) + " s was reached";
            throw new StopException(Status.LIMIT, reason, true);
        }
        if (now >= current.lastSecond()) {
            throw new StopException(Status.LIMIT, "it used up its share of the time", false);
        }
    }

    @Override
    public int admit(int wanted) {
        Budget shared = outer;
        int admitted = shared == null ? (int) Math.min(wanted, mostEvaluations - evaluations) : shared.admit(wanted);
        if (admitted == 0) {
            refusedEvaluation = true;
            throw outOfEvaluations();
        }
        evaluations += admitted;
        return admitted;
    }

    @Override
    public boolean limitsEvaluations() {
        return mostEvaluations < Long.MAX_VALUE;
    }

    private StopException outOfEvaluations() {
        String reason = "the limit of " + Numbers.count(mostEvaluations, "evaluation") + " was reached";
        return new StopException(Status.LIMIT, reason, true);
    }

    /** Counts an iteration, or throws if it is one too many. */
    void countIteration() {
        if (iterations >= whole.lastIteration()) {
            throw new StopException(
                    Status.LIMIT, "the limit of " + Numbers.count(iterations, "iteration") + " was reached", true);
        }
        if (iterations >= current.lastIteration()) {
            throw new StopException(Status.LIMIT, "it used up its share of the iterations", false);
        }
        iterations++;
    }
}

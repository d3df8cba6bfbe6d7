package org.extremum.study.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.extremum.core.Derivatives;
import org.extremum.core.Effort;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Efforts;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.linalg.arrays.Vectors;
import org.extremum.study.Fit;
import org.extremum.study.Loss;

/** One fit: prepares it, solves it as often as its loss needs, and has its statistics computed. */
public final class Fitting {
    private static final int MOST_RESCALINGS = 30;

    /** A scale that changes by less than this share has settled. */
    private static final double SETTLED = 1e-4;

    /** Where most rows fit exactly, the scale stops at this share of the largest residual. */
    private static final double LEAST_SCALE = 1e-7;

    private final FitSettings settings;
    private final Solver solver;
    private final BooleanSupplier cancelled;
    private final double timeLimit;
    private final long begun = System.nanoTime();
    private final List<Effort> efforts = new ArrayList<>();
    private Penalty penalty = Penalty.SQUARES;

    public Fitting(FitSettings settings, Solver solver, BooleanSupplier cancelled) {
        this.settings = settings;
        this.solver = solver.withCancellation(cancelled);
        this.cancelled = cancelled;
        timeLimit = solver.settings().get(Options.TIME_LIMIT);
    }

    public Fit fit(FitSource source) {
        Prepared prepared = source.prepare(
                settings,
                () -> cancelled.getAsBoolean() || Thread.currentThread().isInterrupted() || seconds() > timeLimit / 2);
        List<String> notes = new ArrayList<>(prepared.notes());
        Result result =
                settings.loss == Loss.SQUARES ? solve(solver, prepared, prepared.problem()) : solveRobustly(prepared);
        if (penalty.isRobust()) {
            notes.add("The objective is the total " + penalty.loss().key() + " loss at a scale of "
                    + Numbers.brief(penalty.scale()) + ", reached in " + Numbers.count(efforts.size(), "solve") + ".");
        }
        notes.addAll(result.notes());
        Result whole = new Result(result.algorithm(), result.diagnosis(), result.lastPoint(), effort(), notes);
        return new ComputedFit(prepared, whole.withBound(result.bound()), settings, penalty);
    }

    /**
     * Estimates the scale and the parameters in turn. A loss that gives up on far residuals has false minima, so it
     * starts from the fit with Huber's.
     */
    private Result solveRobustly(Prepared prepared) {
        boolean redescends = settings.loss == Loss.CAUCHY || settings.loss == Loss.TUKEY;
        Result result = solve(solver.with(Options.MAX_ITERATIONS, 0), prepared.problem());
        for (Loss loss : redescends ? List.of(Loss.HUBER, settings.loss) : List.of(settings.loss)) {
            double settled = loss == settings.loss ? SETTLED : Math.sqrt(SETTLED);
            for (int round = 0; round < MOST_RESCALINGS && canGoOn(result); round++) {
                double scale = Double.isNaN(settings.lossScale) ? scale(prepared, result) : settings.lossScale;
                if (penalty.loss() == loss && Math.abs(scale - penalty.scale()) <= settled * scale) {
                    break;
                }
                penalty = new Penalty(loss, scale);
                result = solve(
                        solver.withStart(result),
                        prepared,
                        new LossProblem(prepared.problem(), prepared.squares(), penalty));
            }
        }
        return result;
    }

    private boolean canGoOn(Result result) {
        boolean stopped =
                result.status() == Status.CANCELLED || (result.status() == Status.LIMIT && penalty.isRobust());
        return !stopped
                && result.status() != Status.INFEASIBLE
                && Double.isFinite(result.lastPoint().objective());
    }

    private static double scale(Prepared prepared, Result result) {
        double[] x = result.lastPoint().variables().values();
        double[] all = new double[prepared.squares().count()];
        prepared.squares().residuals(x, all);
        double[] residuals = IntStream.range(0, all.length)
                .filter(i -> prepared.rows().observed().factors()[i] > 0)
                .mapToDouble(i -> all[i])
                .toArray();
        double largest = Vectors.maxNorm(residuals);
        int parameters = x.length - prepared.problem().constraintCount();
        return largest > 0 ? Math.max(LEAST_SCALE * largest, ResidualScale.deviation(residuals, parameters)) : 1;
    }

    private Result solve(Solver configured, Problem problem) {
        double left = efforts.isEmpty() ? timeLimit : Math.max(0, timeLimit - seconds());
        Result result = (left < timeLimit ? configured.with(Options.TIME_LIMIT, left) : configured).solve(problem);
        efforts.add(result.effort());
        return result;
    }

    /** The slopes of a noisy lambda cannot pass the usual check. That for black boxes allows for noise. */
    private Result solve(Solver configured, Prepared prepared, Problem problem) {
        Result result = solve(configured, problem);
        if (prepared.differenced()
                && problem.derivatives() != Derivatives.NONE
                && result.status() == Status.FAILED
                && Double.isFinite(result.lastPoint().objective())) {
            Result blind = solve(configured.withStart(result), new ValuesOnly(problem));
            return blind.status() == Status.FAILED ? result : blind;
        }
        return result;
    }

    private Effort effort() {
        Effort total = efforts.stream().reduce(Effort.NONE, Efforts::sum);
        return new Effort(total.iterations(), total.evaluations(), seconds());
    }

    private double seconds() {
        return (System.nanoTime() - begun) / 1e9;
    }

    /** Noise is sought only in a problem that offers no derivatives. */
    private static final class ValuesOnly extends ForwardingProblem {
        ValuesOnly(Problem problem) {
            super(problem);
        }

        @Override
        public Derivatives derivatives() {
            return Derivatives.NONE;
        }
    }
}

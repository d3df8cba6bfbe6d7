package org.extremum.core.internal.solve;

import java.util.List;
import java.util.Optional;
import org.extremum.core.Derivatives;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Progress;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.algorithm.SolveContext.Start;
import org.extremum.core.formula.Kinks;
import org.extremum.core.internal.kinks.KinkSolve;
import org.extremum.core.internal.kinks.SmoothSolver;

/** Runs the smooth solves of a model with kinks, on the budget and the journal of the whole. */
record SubSolver(Settings settings, Budget budget, Journal journal) implements SmoothSolver {
    Result solveWithKinks(Problem model, Kinks kinks) {
        Optional<Point> earlier = settings.warmStart();
        // As if minimising, so that the multipliers belong to the objective as written.
        Problem started = earlier.isPresent() ? WarmStart.apply(model, Sense.MINIMIZE, earlier.get()) : model;
        Start start = new Start(started.start(), started.startMultipliers(), earlier.isPresent());
        Result result = KinkSolve.run(model, kinks, start, this);
        Effort effort = new Effort(budget.iterations(), result.effort().evaluations(), budget.seconds());
        return new Result(result.algorithm(), result.diagnosis(), result.lastPoint(), effort, journal.notes());
    }

    @Override
    public Result solve(Problem smooth, Start start, Watcher watcher) {
        Derivatives wanted = settings.options().get(Options.DERIVATIVES);
        Derivatives allowed = wanted.compareTo(smooth.derivatives()) < 0 ? wanted : smooth.derivatives();
        SmoothSolve solve = new SmoothSolve(settings, budget, watched(watcher), smooth, allowed);
        SmoothSolve.Answer answer;
        try {
            answer = solve.run(start);
        } catch (StopException stop) {
            answer = solve.cutShort(stop.diagnosis());
        } catch (PluginException fault) {
            answer = solve.cutShort(new Diagnosis(Status.FAILED, String.valueOf(fault.getMessage())));
        }
        Effort effort = new Effort(0, solve.evaluations(), 0);
        return new Result(answer.author(), answer.diagnosis(), answer.point(), effort, List.of());
    }

    private Journal watched(Watcher watcher) {
        return new Journal(List.of()) {
            @Override
            void note(String sentence) {
                if (!watcher.isQuiet()) {
                    journal.note(sentence);
                }
            }

            @Override
            void iterated(Progress progress) {
                journal.iterated(watcher.translate(progress));
                if (watcher.hasSeenEnough()) {
                    throw new StopException(Status.LIMIT, "it made no headway", true);
                }
            }
        };
    }

    @Override
    public Optional<Diagnosis> reasonToStop() {
        try {
            budget.enforce();
            budget.run();
            return Optional.empty();
        } catch (StopException stop) {
            return Optional.of(stop.diagnosis());
        }
    }

    @Override
    public void note(String sentence) {
        journal.note(sentence);
    }

    @Override
    public double tolerance() {
        return settings.options().get(Options.TOLERANCE);
    }

    @Override
    public boolean takesSideConstraints() {
        return settings.registry()
                .find(settings.algorithm())
                .abilities()
                .containsAll(List.of(Ability.DESCENT, Ability.BOUNDS, Ability.EQUALITIES, Ability.INEQUALITIES));
    }
}

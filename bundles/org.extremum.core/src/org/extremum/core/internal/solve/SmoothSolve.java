package org.extremum.core.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Diagnosis;
import org.extremum.core.Evaluations;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext.Start;
import org.extremum.core.formula.Formula;
import org.extremum.core.internal.CallPlan;
import org.extremum.core.internal.certificate.Feasibility;
import org.extremum.core.internal.certificate.Knowledge;
import org.extremum.core.internal.certificate.Standard;
import org.extremum.core.internal.noise.Noise;
import org.extremum.core.internal.prepare.Channel;
import org.extremum.core.internal.prepare.Formulation;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.internal.prepare.Magnitudes;
import org.extremum.core.internal.prepare.PatternCheck;
import org.extremum.core.internal.prepare.Presolve;
import org.extremum.core.internal.prepare.StartFinder;
import org.extremum.core.internal.prepare.StartedProblem;
import org.extremum.core.internal.prepare.ValueLog;
import org.extremum.core.toolkit.GivenMultipliers;
import org.extremum.core.toolkit.GivenScales;
import org.extremum.core.toolkit.Points;
import org.extremum.core.toolkit.ProblemWithPart;
import org.extremum.linalg.arrays.Vectors;

/** Prepares a smooth problem, has an algorithm solve it, and the certificate judge it. */
final class SmoothSolve {
    private static final int MODEL_ITERATIONS = 50;

    private final Settings settings;
    private final Options options;
    private final Budget budget;
    private final Journal journal;
    private final Problem original;
    private final Derivatives allowed;
    private final ValueLog log;
    private final Channel working;
    private @Nullable Examiner examiner;
    private @Nullable Supervisor supervisor;

    /** What came of it: the parts of a result that depend on the problem. */
    record Answer(String author, Diagnosis diagnosis, Point point) {}

    SmoothSolve(Settings settings, Budget budget, Journal journal, Problem original, Derivatives allowed) {
        this.settings = settings;
        this.budget = budget;
        this.journal = journal;
        this.original = original;
        this.allowed = allowed;
        options = settings.options();
        log = new ValueLog(original, options.get(Options.TOLERANCE));
        working = Channel.forAlgorithm(original, allowed, budget, log);
    }

    Answer run() {
        Optional<Point> earlier = settings.warmStart();
        if (earlier.isPresent()) {
            return run(WarmStart.apply(working.problem(), original.sense(), earlier.get()), true);
        }
        Optional<GivenMultipliers> given = original.part(GivenMultipliers.class);
        if (given.isPresent()) {
            journal.note("The model gives duals, so its start was taken to be near the solution.");
            return run(new ProblemWithPart(working.problem(), given.get()), true);
        }
        return run(working.problem(), false);
    }

    /** @param start its multipliers belong to the objective as written */
    Answer run(Start start) {
        double[] multipliers = start.multipliers().clone();
        Vectors.scale(original.sense() == Sense.MAXIMIZE ? -1 : 1, multipliers);
        return run(new StartedProblem(working.problem(), start.x(), multipliers), start.warm());
    }

    private Answer run(Problem problem, boolean warm) {
        // The start is always measured, so that even a solve stopped at once has a point.
        budget.lift();
        boolean takesBounds =
                settings.registry().find(settings.algorithm()).abilities().contains(Ability.BOUNDS);
        Presolve presolve = takesBounds ? Presolve.of(problem, allowed == Derivatives.NONE) : Presolve.none(problem);
        double[] given = Points.clamp(problem.start(), presolve.bounds());
        Optional<double[]> start = definedStart(problem, presolve, given);
        if (start.isEmpty()) {
            String message = "The model is undefined at the start, where " + whyUndefined(problem, given)
                    + ", and at every point tried near it. Give the variables starting values or bounds.";
            return new Answer(settings.algorithm(), new Diagnosis(Status.FAILED, message), Point.NONE);
        }
        budget.lift();
        Optional<Noise> noise = isBlackBox() ? Optional.of(noiseAt(start.get(), presolve)) : Optional.empty();
        Optional<String> wrongPattern = noise.flatMap(known ->
                PatternCheck.fault(problem, CallPlan.of(original), working.sampler(), start.get(), known::level));
        if (wrongPattern.isPresent()) {
            return new Answer(settings.algorithm(), new Diagnosis(Status.FAILED, wrongPattern.get()), Point.NONE);
        }
        Problem started = new StartedProblem(problem, start.get(), problem.startMultipliers());
        Formulation formulation = new Formulation(started, presolve, holdsAtStart(started));
        Problem reduced =
                formulation.reduce(started, original.part(GivenScales.class), problem.part(GivenMultipliers.class));
        Magnitudes magnitudes =
                Magnitudes.atStart(reduced, formulation.variables().gather(original.start()));
        Standard standard = new Standard(
                options.get(Options.TOLERANCE),
                derivativeSource(),
                magnitudes,
                new Knowledge(original, formulation),
                budget);
        Examiner judge = new Examiner(original, formulation, working, standard, noise, this::solveModel);
        Supervisor running = new Supervisor(settings, budget, journal, judge, reduced, magnitudes);
        examiner = judge;
        supervisor = running;
        budget.enforce();
        Outcome outcome = running.run(
                settings.algorithm(), new Start(reduced.start(), reduced.startMultipliers(), warm), options);
        budget.lift();
        Point point = judge.point(outcome.reading(), outcome.judgement().kind());
        double excused =
                Math.max(standard.tolerance(), outcome.reading().residuals().violation());
        if (outcome.status() == Status.OPTIMAL && !(point.violation() <= excused)) {
            String message = "A constraint that was declared linear is not, and is violated.";
            return new Answer(outcome.author(), new Diagnosis(Status.FAILED, message), point);
        }
        if (outcome.status() == Status.FAILED) {
            log.avoided().ifPresent(journal::note);
        }
        return new Answer(outcome.author(), outcome.judgement().diagnosis(), point);
    }

    private boolean isBlackBox() {
        return original.derivatives() == Derivatives.NONE;
    }

    /** The start has been evaluated, so from here on a stop has a point to show. */
    private Noise noiseAt(double[] start, Presolve presolve) {
        budget.enforce();
        Noise noise = new Noise(presolve.bounds(), original.constraintCount(), working.steps());
        if (noise.measure(working.sampler(), start)) {
            journal.note("The values carry noise, so the steps of the differences were chosen to suit it.");
        }
        return noise;
    }

    /** Solves a model that was sampled from a black box. It costs no evaluations, and its iterations do not count. */
    private Result solveModel(Problem model) {
        boolean automatic = settings.registry().declarations().stream()
                .anyMatch(declaration -> declaration.id().equals(Settings.AUTOMATIC));
        Options brief = Options.DEFAULTS.with(Options.MAX_ITERATIONS, MODEL_ITERATIONS);
        budget.run();
        return Pipeline.solve(
                settings.withAlgorithm(automatic ? Settings.AUTOMATIC : settings.algorithm(), brief)
                        .withObservers(List.of(), List.of())
                        .withWarmStart(Optional.empty()),
                model);
    }

    private Optional<double[]> definedStart(Problem problem, Presolve presolve, double[] given) {
        StartFinder finder = new StartFinder(problem, presolve.bounds(), false);
        if (finder.isDefined(given)) {
            return Optional.of(given);
        }
        budget.enforce();
        Optional<double[]> moved = finder.near(given);
        if (moved.isPresent()) {
            journal.note("The start was moved, because there " + whyUndefined(problem, given) + ".");
        }
        return moved;
    }

    private static String whyUndefined(Problem problem, double[] x) {
        Optional<String> explanation = problem.explainUndefined(x);
        if (explanation.isPresent()) {
            return explanation.get();
        }
        double[] values = new double[problem.constraintCount()];
        problem.constraints(x, values);
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                return "constraint " + problem.constraintNames().get(i) + " is " + values[i];
            }
        }
        return "the objective is " + (Double.isNaN(problem.objective(x)) ? "NaN" : "infinite");
    }

    /** Measures terms only once some constraint on fixed variables misses its bound at all. */
    private IntPredicate holdsAtStart(Problem started) {
        double tolerance = options.get(Options.TOLERANCE);
        Bounds bounds = started.constraintBounds();
        double[] values = new double[bounds.size()];
        started.constraints(started.start(), values);
        double[][] terms = new double[1][];
        return i -> {
            if (values[i] == bounds.clamp(i, values[i])) {
                return true;
            }
            if (terms[0] == null) {
                terms[0] =
                        Knowledge.termSizes(original.part(Formula.class), new Linearization(started, started.start()));
            }
            return Feasibility.violation(bounds, i, values[i], terms[0][i], tolerance) <= tolerance;
        };
    }

    private Standard.Source derivativeSource() {
        if (allowed == Derivatives.NONE) {
            return Standard.Source.DIFFERENCES;
        }
        return original.part(Formula.class).isPresent() ? Standard.Source.AUTOMATIC : Standard.Source.HANDWRITTEN;
    }

    /** The best point so far, for a solve that was stopped. */
    Answer cutShort(Diagnosis diagnosis) {
        Supervisor running = supervisor;
        Examiner judge = examiner;
        if (running == null || judge == null) {
            return new Answer(settings.algorithm(), diagnosis, log.bestPoint());
        }
        // Each run of a black box may be long, and measuring a point would take many.
        if (isBlackBox()) {
            return new Answer(running.latestAlgorithm(), diagnosis, log.bestPoint());
        }
        budget.lift();
        Point point;
        try {
            Proposal best = running.best();
            point = judge.point(judge.certificate().read(best.x(), best.multipliers()), PointKind.UNCHECKED);
        } catch (RuntimeException | OutOfMemoryError sameFaultAgain) {
            point = log.bestPoint();
        }
        return new Answer(running.latestAlgorithm(), diagnosis, point);
    }

    Evaluations evaluations() {
        Examiner judge = examiner;
        return judge == null ? working.counts() : judge.evaluations(working.counts());
    }
}

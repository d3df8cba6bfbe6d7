package org.extremum.core.internal.solve;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Derivatives;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Evaluations;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext.Start;
import org.extremum.core.internal.certificate.Judgement;
import org.extremum.core.internal.certificate.Standard;
import org.extremum.core.internal.prepare.CallbackException;
import org.extremum.core.internal.prepare.Channel;
import org.extremum.core.internal.prepare.Formulation;
import org.extremum.core.internal.prepare.Presolve;
import org.extremum.core.internal.prepare.StartFinder;
import org.extremum.core.internal.prepare.StartedProblem;
import org.extremum.core.internal.prepare.Units;
import org.extremum.core.text.Prose;
import org.extremum.core.toolkit.AutomaticallyDifferentiated;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** One solve: admit the problem, prepare it, run the algorithm, judge its point. Every outcome is a result. */
public final class Pipeline {
    /** Differences of function values carry about ten digits, and the check needs some to spare. */
    private static final double LEAST_DIFFERENCED_TOLERANCE = 1e-7;

    private final Settings settings;
    private final Problem original;
    private final AlgorithmDescriptor algorithm;
    private final Budget budget;
    private final Journal journal;
    private Options options;
    private @Nullable Supervisor supervisor;

    private Pipeline(Settings settings, Problem original) {
        this.settings = settings;
        this.original = original;
        options = settings.options();
        algorithm = settings.registry().find(settings.algorithm());
        budget = new Budget(options, settings.cancellations());
        journal = new Journal(settings.listeners());
    }

    public static Result solve(Settings settings, Problem problem) {
        return new Pipeline(settings, problem).solveGuarded();
    }

    private Result solveGuarded() {
        try {
            return solve();
        } catch (StopException stop) {
            return cutShort(stop.diagnosis());
        } catch (PluginException | CallbackException fault) {
            return cutShort(new Diagnosis(Status.FAILED, String.valueOf(fault.getMessage())));
        } catch (RuntimeException thrown) {
            return cutShort(new Diagnosis(Status.FAILED, "Examining the problem threw " + Prose.cause(thrown) + "."));
        } catch (OutOfMemoryError exhausted) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            String message = "The solve ran out of memory, of which Java has " + megabytes
                    + " MB. Give it more with the Java option -Xmx, or make the model smaller.";
            return cutShort(new Diagnosis(Status.FAILED, message));
        }
    }

    private Result solve() {
        Derivatives allowed = chooseDerivatives();
        Optional<Diagnosis> objection = Admission.contradictory(original);
        if (objection.isEmpty()) {
            objection = Admission.malformed(original, allowed);
        }
        if (objection.isPresent()) {
            return result(algorithm.id(), objection.get(), Point.NONE);
        }
        // The start is always measured, so that even a solve stopped at once has a point.
        budget.lift();
        Channel working = Channel.forAlgorithm(original, allowed, budget);
        objection = Admission.refusal(
                working.problem(), algorithm, settings.registry().declarations());
        if (objection.isPresent()) {
            return result(algorithm.id(), objection.get(), Point.NONE);
        }
        Problem problem = withWarmStart(working.problem());
        double[] given = Points.clamp(problem.start(), problem.variableBounds());
        Presolve presolve =
                algorithm.abilities().contains(Ability.BOUNDS) ? Presolve.of(problem, given) : Presolve.none(problem);
        Points.clamp(given, presolve.bounds());
        Optional<double[]> start = definedStart(problem, presolve, given);
        if (start.isEmpty()) {
            String message = "The model is undefined at the start, where " + whyUndefined(problem, given)
                    + ", and at every point tried near it. Give the variables starting values or bounds.";
            return result(algorithm.id(), new Diagnosis(Status.FAILED, message), Point.NONE);
        }
        Channel checking = Channel.forCertificate(original, allowed, budget);
        Problem started = new StartedProblem(problem, start.get(), problem.startMultipliers());
        Units units = Units.around(started, presolve.bounds(), original.start());
        Result result = runAndJudge(supervise(started, presolve, units, working, checking));
        if (result.isOptimal() || result.status() == Status.UNBOUNDED || !isScaled()) {
            return result;
        }
        Point reached = result.lastPoint();
        double[] x = reached.variables().values();
        if (!units.areOutgrownBy(reached.objective(), x) || !Vectors.isFinite(x)) {
            return result;
        }
        journal.note("The model is tiny only near its start, so the solve went on without scaling it up.");
        Problem resumed = new StartedProblem(problem, x, problem.startMultipliers());
        return runAndJudge(supervise(resumed, presolve, Units.ones(problem), working, checking));
    }

    private Derivatives allowedDerivatives() {
        Derivatives wanted = options.get(Options.DERIVATIVES);
        Derivatives offered = original.derivatives();
        return wanted.compareTo(offered) < 0 ? wanted : offered;
    }

    private Derivatives chooseDerivatives() {
        Derivatives allowed = allowedDerivatives();
        if (allowed == Derivatives.NONE) {
            double tolerance = Math.max(LEAST_DIFFERENCED_TOLERANCE, options.get(Options.TOLERANCE));
            options = options.with(Options.TOLERANCE, tolerance).with(Options.DERIVATIVES, allowed);
            journal.note(
                    "Derivatives are finite differences, so the check holds only as far as they do: the tolerance is "
                            + Prose.number(tolerance) + ".");
        }
        return allowed;
    }

    private Problem withWarmStart(Problem problem) {
        Optional<Point> earlier = settings.warmStart();
        return earlier.isPresent() ? WarmStart.apply(problem, original.sense(), earlier.get()) : problem;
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

    private Supervisor supervise(Problem started, Presolve presolve, Units units, Channel working, Channel checking) {
        double tolerance = options.get(Options.TOLERANCE);
        Formulation formulation =
                new Formulation(started, presolve, isScaled() ? units : Units.ones(started), tolerance);
        Standard standard = new Standard(tolerance, units, derivativeSource(), budget);
        Examiner examiner = new Examiner(original, formulation, working, checking, standard);
        Supervisor created = new Supervisor(settings, budget, journal, examiner);
        supervisor = created;
        budget.enforce();
        return created;
    }

    /** Scaling would change the path of a method that seeks any stationary point, and help it little. */
    private boolean isScaled() {
        return algorithm.abilities().contains(Ability.DESCENT);
    }

    private Standard.Source derivativeSource() {
        if (allowedDerivatives() == Derivatives.NONE) {
            return Standard.Source.DIFFERENCES;
        }
        return original instanceof AutomaticallyDifferentiated
                ? Standard.Source.AUTOMATIC
                : Standard.Source.HANDWRITTEN;
    }

    private Result runAndJudge(Supervisor running) {
        Problem problem = running.examiner().formulation().problem();
        Start start = new Start(
                problem.start(),
                problem.startMultipliers(),
                settings.warmStart().isPresent());
        Proposal proposal = problem.variableCount() == 0
                ? withNothingToChoose(problem)
                : running.run(algorithm.id(), start, options);
        String author = running.authorOf(proposal, algorithm.id());
        Judgement judgement = running.examiner().judge(proposal, author);
        return result(author, judgement.diagnosis(), judgement.point());
    }

    /** With every variable fixed, any constraint that is left is violated. */
    private static Proposal withNothingToChoose(Problem problem) {
        double[] x = {};
        double[] excesses = new double[problem.constraintCount()];
        problem.constraints(x, excesses);
        for (int i = 0; i < excesses.length; i++) {
            excesses[i] -= problem.constraintBounds().clamp(i, excesses[i]);
        }
        Proposal.Stop stop = excesses.length == 0 ? Proposal.Stop.CONVERGED : Proposal.Stop.INFEASIBLE;
        return new Proposal(stop, x, excesses, "every variable is fixed");
    }

    private Result cutShort(Diagnosis diagnosis) {
        Supervisor running = supervisor;
        if (running == null) {
            return result(algorithm.id(), diagnosis, Point.NONE);
        }
        budget.lift();
        Point point;
        try {
            point = running.examiner().describe(running.best());
        } catch (RuntimeException | OutOfMemoryError sameFaultAgain) {
            point = Point.NONE;
        }
        return result(running.latestAlgorithm(), diagnosis, point);
    }

    private Result result(String author, Diagnosis diagnosis, Point point) {
        Supervisor running = supervisor;
        Evaluations evaluations =
                running == null ? Evaluations.NONE : running.examiner().evaluations();
        Effort effort = new Effort(budget.iterations(), evaluations, budget.seconds());
        return new Result(author, diagnosis, point, effort, journal.notes());
    }
}

package org.extremum.core.internal.solve;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Derivatives;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Evaluations;
import org.extremum.core.Integrality;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.formula.Kinks;
import org.extremum.core.internal.prepare.CallbackException;
import org.extremum.core.internal.registry.AlgorithmRegistry;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;

/** One solve: admit the problem, solve it, and make a result of whatever happens. */
public final class Pipeline {
    /** Differences of function values carry about ten digits, and the check needs some to spare. */
    private static final double LEAST_DIFFERENCED_TOLERANCE = 1e-7;

    private final Problem original;
    private final Budget budget;
    private final Journal journal;
    private final boolean withinSearch;
    private Settings settings;
    private @Nullable SmoothSolve current;

    private Pipeline(Settings settings, Problem problem, @Nullable Budget search) {
        this.settings = settings;
        original = settings.options().get(Options.RELAX_INTEGRALITY) ? ConfinedProblem.relax(problem) : problem;
        withinSearch = search != null;
        budget = new Budget(settings.options(), settings.cancellations(), search);
        journal = new Journal(settings.listeners());
    }

    public static Result solve(Settings settings, Problem problem) {
        return new Pipeline(settings, problem, null).solveGuarded();
    }

    /** One of the local solves of a search that has this budget. */
    static Result solveLocally(Settings settings, Problem problem, Budget search) {
        return new Pipeline(settings, problem, search).solveGuarded();
    }

    private Result solveGuarded() {
        try {
            return solve();
        } catch (StopException stop) {
            return cutShort(stop.diagnosis());
        } catch (PluginException | CallbackException fault) {
            return cutShort(new Diagnosis(Status.FAILED, String.valueOf(fault.getMessage())));
        } catch (Exception | StackOverflowError thrown) {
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
        AlgorithmRegistry registry = settings.registry();
        Optional<Diagnosis> objection = Admission.contradictory(original)
                .or(() -> Admission.malformed(original, allowed))
                .or(() -> Admission.refusal(original, registry.find(settings.algorithm()), registry.declarations()));
        if (objection.isPresent()) {
            return cutShort(objection.get());
        }
        if (original.part(Integrality.class).isPresent()
                || registry.find(settings.algorithm()).abilities().contains(Ability.GLOBAL)) {
            return new SearchRun(settings, budget, journal, original, false).run();
        }
        Result local = solveLocally(allowed);
        return withinSearch ? local : new SecondOpinion(settings, budget, journal, original).on(local);
    }

    private Result solveLocally(Derivatives allowed) {
        Optional<Kinks> kinks = original.part(Kinks.class);
        if (kinks.isPresent()) {
            return new SubSolver(settings, budget, journal).solveWithKinks(original, kinks.get());
        }
        SmoothSolve smooth = new SmoothSolve(settings, budget, journal, original, allowed);
        current = smooth;
        return result(smooth.run());
    }

    private Derivatives chooseDerivatives() {
        Options options = settings.options();
        Derivatives wanted = options.get(Options.DERIVATIVES);
        Derivatives offered = original.derivatives();
        Derivatives allowed = wanted.compareTo(offered) < 0 ? wanted : offered;
        if (allowed == Derivatives.NONE) {
            double tolerance = Math.max(LEAST_DIFFERENCED_TOLERANCE, options.get(Options.TOLERANCE));
            options = options.with(Options.TOLERANCE, tolerance).with(Options.DERIVATIVES, allowed);
            settings = settings.withAlgorithm(settings.algorithm(), options);
            journal.note(
                    "Derivatives are finite differences, so the check holds only as far as they do: the tolerance is "
                            + Numbers.brief(tolerance) + ".");
        }
        return allowed;
    }

    private Result cutShort(Diagnosis diagnosis) {
        SmoothSolve smooth = current;
        return result(
                smooth == null
                        ? new SmoothSolve.Answer(settings.algorithm(), diagnosis, Point.NONE)
                        : smooth.cutShort(diagnosis));
    }

    private Result result(SmoothSolve.Answer answer) {
        SmoothSolve smooth = current;
        Effort effort = new Effort(
                budget.iterations(), smooth == null ? Evaluations.NONE : smooth.evaluations(), budget.seconds());
        return new Result(answer.author(), answer.diagnosis(), answer.point(), effort, journal.notes());
    }
}

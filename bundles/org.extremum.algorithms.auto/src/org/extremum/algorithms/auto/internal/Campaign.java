package org.extremum.algorithms.auto.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.algorithm.SolveContext.Start;
import org.extremum.core.algorithm.Verdict;
import org.extremum.core.toolkit.Points;

/** Decides what to try after a failure: other algorithms, other settings, and other starts, in that order. */
final class Campaign {
    /** No one attempt may use up the iterations that the later ones need. */
    private static final double FIRST_SHARE = 0.3;

    private static final double LATER_SHARE = 0.1;
    private static final int LEAST_ITERATIONS = 500;

    /** One iteration of an active-set method can take very long, so under a time limit it leaves most to the others. */
    private static final double DENSE_TIME_SHARE = 0.3;

    /** A large problem is costly to try again, and seldom gains from a start that its author did not choose. */
    private static final int LARGE_RESTARTS = 2;

    /** How far each restart moves a variable, relative to its size. The first only breaks symmetries. */
    private static final double[] RADII = {0.01, 0.3, 1, 1, 3, 3};

    private final Problem problem;
    private final SolveContext context;
    private final Structure structure;
    private final PassedOptions passed;
    private final List<AlgorithmDescriptor> algorithms;
    private final double tolerance;
    private final Start given;
    private final List<Attempt> attempts = new ArrayList<>();

    Campaign(Problem problem, SolveContext context) {
        this.problem = problem;
        this.context = context;
        structure = new Structure(problem);
        passed = new PassedOptions(context.options());
        algorithms = passed.favour(structure.rank(context.candidates()));
        tolerance = context.options().get(Options.TOLERANCE);
        given = new Start(problem.start(), problem.startMultipliers(), context.isWarmStart());
    }

    Proposal run() {
        if (algorithms.isEmpty()) {
            return Proposal.stalled(given.x(), given.multipliers(), "no installed algorithm can take this model");
        }
        String reason = passed.concerns(algorithms.get(0))
                ? ", since its options were set."
                : " for " + structure.describe() + ".";
        context.note("Chose " + algorithms.get(0).id() + reason);
        boolean settled = attempt(algorithms.get(0), Options.DEFAULTS, given, FIRST_SHARE)
                || otherAlgorithms()
                || resume()
                || otherSettings()
                || otherStarts();
        Attempt answer = settled ? confirmed(latest()) : best();
        boolean local =
                answer.verdict().status() == Status.OPTIMAL && answer.verdict().scope() == Scope.LOCAL;
        double objective = answer.verdict().objective();
        double clearlyLower = objective - Math.sqrt(tolerance) * Math.abs(objective);
        if (local
                && attempts.stream()
                        .anyMatch(other ->
                                other.isFeasible(tolerance) && other.verdict().objective() < clearlyLower)) {
            context.note(
                    "An earlier attempt reached a better feasible point, but no optimum, so this one is only local.");
        }
        return answer.proposal();
    }

    /** A long step often lands where a term has died away or a flow has stopped. Another method goes otherwise. */
    private Attempt confirmed(Attempt answer) {
        Verdict verdict = answer.verdict();
        if (verdict.kind() != PointKind.DEGENERATE
                || verdict.scope() == Scope.GLOBAL
                || attempts.size() > 1
                || algorithms.size() < 2
                || !structure.isSmall()) {
            return answer;
        }
        context.note("The point is degenerate; trying " + algorithms.get(1).id() + " too.");
        attempt(algorithms.get(1), Options.DEFAULTS, given, LATER_SHARE);
        Verdict other = latest().verdict();
        boolean better = other.objective() < verdict.objective() - tolerance * Math.abs(verdict.objective());
        return other.status() == Status.OPTIMAL && better ? latest() : answer;
    }

    private boolean otherAlgorithms() {
        for (AlgorithmDescriptor algorithm : algorithms.subList(1, algorithms.size())) {
            announce(algorithm.id());
            if (attempt(algorithm, Options.DEFAULTS, given, FIRST_SHARE)) {
                return true;
            }
        }
        return false;
    }

    /** One algorithm often finishes what another has brought close. */
    private boolean resume() {
        Attempt best = best();
        if (best.verdict().status() != Status.FAILED) {
            return false;
        }
        boolean byFirst = best.algorithm().equals(algorithms.get(0).id());
        AlgorithmDescriptor other = algorithms.get(byFirst && algorithms.size() > 1 ? 1 : 0);
        announce(other.id() + " from the best point so far");
        boolean feasible = best.isFeasible(tolerance);
        double[] multipliers = feasible ? best.proposal().multipliers() : new double[problem.constraintCount()];
        return attempt(other, Options.DEFAULTS, new Start(best.proposal().x(), multipliers, feasible), LATER_SHARE);
    }

    private boolean otherSettings() {
        for (AlgorithmDescriptor algorithm : algorithms) {
            for (Options settings : alternatives(algorithm)) {
                announce(algorithm.id() + " with "
                        + String.join(
                                ", ",
                                settings.settings().entrySet().stream()
                                        .map(Object::toString)
                                        .toList()));
                if (attempt(algorithm, settings, given, LATER_SHARE)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Options> alternatives(AlgorithmDescriptor algorithm) {
        try {
            return algorithm.alternatives().stream().filter(passed::allows).toList();
        } catch (OptionException brokenAsItsAttemptHasShown) {
            return List.of();
        }
    }

    private boolean otherStarts() {
        boolean asked = structure.isCheapToRepeat() || context.options().isSet(Automatic.RESTARTS);
        int count = asked ? context.options().get(Automatic.RESTARTS) : LARGE_RESTARTS;
        if (count > 0) {
            announce("up to " + count + " other starting points");
        }
        SplittableRandom random = new SplittableRandom(Points.SEED);
        double[] sizes = Points.sizes(given.x(), j -> 1);
        for (int k = 0; k < count; k++) {
            double[] x = Points.scatter(
                    given.x(), sizes, RADII[Math.min(k, RADII.length - 1)], problem.variableBounds(), random);
            Start start = new Start(x, new double[problem.constraintCount()], false);
            if (attempt(algorithms.get(k % Math.min(2, algorithms.size())), Options.DEFAULTS, start, LATER_SHARE)) {
                context.note("The answer comes from starting point " + (k + 1) + " of those.");
                return true;
            }
        }
        return false;
    }

    private void announce(String next) {
        context.note(latest().shortcoming() + "; trying " + next + ".");
    }

    /** Whether it settles the matter. */
    private boolean attempt(AlgorithmDescriptor algorithm, Options settings, Start start, double share) {
        Options options = context.options();
        int iterations = (int) Math.max(LEAST_ITERATIONS, share * options.get(Options.MAX_ITERATIONS));
        Options limits = passed.addTo(settings, algorithm)
                .with(Options.TOLERANCE, tolerance)
                .with(Options.DERIVATIVES, options.get(Options.DERIVATIVES))
                .with(Options.MAX_ITERATIONS, iterations);
        if (algorithms.size() > 1 && !algorithm.abilities().contains(Ability.LARGE)) {
            limits = limits.with(Options.TIME_LIMIT, DENSE_TIME_SHARE * options.get(Options.TIME_LIMIT));
        }
        Proposal proposal = context.delegate(algorithm, start, limits);
        attempts.add(new Attempt(algorithm.id(), proposal, context.certify(proposal)));
        return latest().isConclusive();
    }

    private Attempt latest() {
        return attempts.get(attempts.size() - 1);
    }

    private Attempt best() {
        Attempt best = attempts.get(0);
        for (Attempt attempt : attempts) {
            best = attempt.isBetterThan(best, tolerance) ? attempt : best;
        }
        return best;
    }
}

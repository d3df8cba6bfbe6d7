package org.extremum.cli.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.core.Effort;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Efforts;

/**
 * Ipopt's two levels of accuracy. A model is solved to the acceptable one, and that answer is refined to the desired
 * one. So a tolerance that rounding puts out of reach costs a few iterations, and not the answer.
 */
final class Accuracy {
    /** Ipopt's default for {@code tol}. */
    private static final double IPOPT_TOLERANCE = 1e-8;

    // The range of Options.TOLERANCE.
    private static final double TIGHTEST = 1e-14;
    private static final double LOOSEST = 0.1;

    /** Extremum allows the error in stationarity this many times its tolerance, and Ipopt does not. */
    private static final double STATIONARITY_ALLOWANCE = 10;

    /** Near a solution Newton's method needs a few, and a quasi-Newton method some dozens. */
    private static final int MOST_REFINING_ITERATIONS = 100;

    private final double desired;
    private final double acceptable;
    private final double mostViolation;

    /** Whether the caller named the desired level, and so must hear if it is missed. */
    private final boolean demanded;

    private final boolean applies;

    /** Takes Ipopt's tolerances from the settings. */
    Accuracy(AmplOptions given, Identity identity) {
        double usual = Options.TOLERANCE.defaultValue();
        Optional<Double> tolerance = given.take(IpoptOptions.positive("tol"));
        Optional<Double> violation = given.take(IpoptOptions.positive("constr_viol_tol"));
        Optional<Double> fallback = given.take(IpoptOptions.positive("acceptable_tol"));
        boolean mayFallBack = given.take(IpoptOptions.count("acceptable_iter")).orElse(1) > 0;
        mostViolation = violation.orElse(Double.POSITIVE_INFINITY);
        double unnamed = identity.standsInForIpopt() ? IPOPT_TOLERANCE : usual;
        desired = inRange(Math.min(tolerance.orElse(unnamed), mostViolation));
        acceptable = mayFallBack ? inRange(Math.max(desired, fallback.orElse(usual))) : desired;
        demanded = tolerance.isPresent() || violation.isPresent() || acceptable > usual;
        applies = demanded || identity.standsInForIpopt();
    }

    /** The solver for the first solve. Extremum's own {@code tolerance} overrides Ipopt's. */
    Solver first(Solver solver) {
        return governs(solver) ? solver.with(Options.TOLERANCE, acceptable) : solver;
    }

    /** @param solver as it was before {@link #first} */
    Answer refine(Solver solver, Problem problem, Result rough) {
        if (!governs(solver) || !rough.isOptimal() || suffices(rough.lastPoint())) {
            return new Answer(rough, false);
        }
        Options limits = solver.settings();
        int iterations = limits.get(Options.MAX_ITERATIONS) - rough.effort().iterations();
        double seconds = limits.get(Options.TIME_LIMIT) - rough.effort().seconds();
        Result fine = solver.withStart(rough)
                .with(Options.TOLERANCE, toleranceFor(rough.lastPoint()))
                .with(Options.MAX_ITERATIONS, Math.max(0, Math.min(iterations, MOST_REFINING_ITERATIONS)))
                .with(Options.TIME_LIMIT, Math.max(0, seconds))
                .solve(problem);
        Result kept = fine.isOptimal() ? fine : rough;
        boolean reached = fine.isOptimal() && AbsoluteErrors.violation(fine.lastPoint()) <= mostViolation;
        List<String> notes = new ArrayList<>(rough.notes());
        notes.add("The answer at tolerance " + Numbers.brief(acceptable) + (reached ? " was" : " could not be")
                + " refined to " + Numbers.brief(desired) + ".");
        Effort effort = Efforts.sum(rough.effort(), fine.effort());
        return new Answer(
                new Result(kept.algorithm(), kept.diagnosis(), kept.lastPoint(), effort, notes).withBound(kept.bound()),
                demanded && !reached);
    }

    private boolean governs(Solver solver) {
        return applies && !solver.settings().isSet(Options.TOLERANCE);
    }

    private boolean suffices(Point point) {
        return (desired == acceptable || Math.max(point.violation(), point.stationarity()) <= desired)
                && AbsoluteErrors.violation(point) <= mostViolation;
    }

    /** Ipopt's limit on the violation is absolute, and Extremum's tolerance is relative. */
    private double toleranceFor(Point point) {
        double excess = AbsoluteErrors.violation(point) / mostViolation;
        double tolerance = desired / STATIONARITY_ALLOWANCE;
        return inRange(excess > 1 ? Math.min(tolerance, point.violation() / excess) : tolerance);
    }

    private static double inRange(double tolerance) {
        return Math.max(TIGHTEST, Math.min(tolerance, LOOSEST));
    }
}

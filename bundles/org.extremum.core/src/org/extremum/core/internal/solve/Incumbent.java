package org.extremum.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Evaluations;
import org.extremum.core.Integrality;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.formula.Formula;
import org.extremum.core.internal.certificate.Feasibility;
import org.extremum.core.internal.certificate.Knowledge;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Efforts;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** The best feasible point that a search has shown, and the local solves that are made for it. */
final class Incumbent {
    private static final int FINISHING_ITERATIONS = 500;

    /** Finishing a point may overrun the time limit by this many seconds, and this share of the limit. */
    private static final double GRACE = 0.5;

    private static final double GRACE_SHARE = 0.05;

    /**
     * Beyond this many times what its start and bounds suggest, a variable's rounding may hide any violation. Only the
     * certificate can vouch for such a point, and only if its solve began well inside.
     */
    private static final double HORIZON = 1e12;

    private static final double WELL_INSIDE = 1e-3;

    /** A sum of exact terms may be off by this many units in its last place. */
    private static final int ROUNDINGS = 4;

    private final Settings settings;
    private final Budget budget;
    private final Problem model;
    private final Integrality discrete;
    private final Bounds hull;
    private final double tolerance;
    private final double sign;
    private final double[] horizons;
    private Point best = Point.NONE;
    private Optional<Result> source = Optional.empty();
    private Evaluations evaluations = Evaluations.NONE;

    Incumbent(Settings settings, Budget budget, Problem model) {
        this.settings = settings;
        this.budget = budget;
        this.model = model;
        discrete = model.part(Integrality.class)
                .orElseGet(() -> Integrality.builder().build());
        hull = discrete.hull(model.variableBounds());
        tolerance = settings.options().get(Options.TOLERANCE);
        horizons = model.start();
        Arrays.setAll(
                horizons,
                j -> HORIZON
                        * DoubleStream.of(1, horizons[j], hull.lower(j), hull.upper(j))
                                .map(Math::abs)
                                .filter(size -> size < 1e20)
                                .max()
                                .orElse(1));
        sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
    }

    boolean exists() {
        return best != Point.NONE;
    }

    Point point() {
        return best;
    }

    /** The local solve that ended at the point, if one did. */
    Optional<Result> source() {
        return source;
    }

    Evaluations evaluations() {
        return evaluations;
    }

    /** Turns an objective as written into one to minimise, or back. */
    double flip(double objective) {
        return sign * objective + 0.0;
    }

    /** To be minimised; infinite while there is no point. */
    double objective() {
        return exists() ? flip(best.objective()) : Double.POSITIVE_INFINITY;
    }

    boolean holds(double[] x, double[] rows) {
        return Vectors.isFinite(rows) && violation(x, rows) <= tolerance;
    }

    double offer(double[] x) {
        if (!isAllowed(x) || isFarOut(x)) {
            return Double.POSITIVE_INFINITY;
        }
        budget.admit(1);
        double objective = model.objective(x);
        double[] rows = new double[model.constraintCount()];
        model.constraints(x, rows);
        count(new Evaluations(1, 0, 0, 0));
        double violation = Vectors.isFinite(rows) && Double.isFinite(objective) ? violation(x, rows) : Double.NaN;
        if (!(violation <= tolerance)) {
            return Double.POSITIVE_INFINITY;
        }
        if (flip(objective) < objective()) {
            best = unchecked(x, objective, rows, violation);
            source = Optional.empty();
        }
        return flip(objective);
    }

    /** The nearest allowed point, unchecked: something to show, and to name things by, where there is no optimum. */
    Point at(double[] start) {
        double[] x = new double[start.length];
        Arrays.setAll(x, j -> discrete.nearest(j, hull.clamp(j, start[j])));
        double[] rows = new double[model.constraintCount()];
        model.constraints(x, rows);
        return unchecked(x, model.objective(x), rows, violation(x, rows));
    }

    private Point unchecked(double[] x, double objective, double[] rows, double violation) {
        Quantities constraints =
                new Quantities(model.constraintNames(), model.constraintBounds(), rows, new double[rows.length]);
        return new Point(
                PointKind.UNCHECKED, objective, violation, Double.NaN, variables(x, new double[x.length]), constraints);
    }

    boolean isAllowed(double[] x) {
        for (int j = 0; j < x.length; j++) {
            if (hull.clamp(j, x[j]) != x[j] || discrete.below(j, x[j]) != x[j]) {
                return false;
            }
        }
        return true;
    }

    private boolean isFarOut(double[] x) {
        return IntStream.range(0, x.length).anyMatch(j -> Math.abs(x[j]) > horizons[j]);
    }

    /** Measured with the integers fixed, as the certificate would. */
    private double violation(double[] x, double[] rows) {
        Bounds limits = model.constraintBounds();
        if (IntStream.range(0, rows.length).allMatch(i -> limits.clamp(i, rows[i]) == rows[i])) {
            return 0;
        }
        double[] terms = termSizes(x);
        double largest = 0;
        for (int i = 0; i < rows.length; i++) {
            largest = Math.max(largest, Feasibility.violation(limits, i, rows[i], terms[i], tolerance));
        }
        return largest > tolerance ? largest : Math.max(largest, leak(x, rows));
    }

    /**
     * The violation once the discrete terms have been moved into the bounds, or zero where it is slight. They are
     * exact, so a big M among them must buy no tolerance.
     */
    private double leak(double[] x, double[] rows) {
        Bounds limits = model.constraintBounds();
        int[] missed = IntStream.range(0, rows.length)
                .filter(i -> Math.abs(limits.clamp(i, rows[i]) - rows[i]) > tolerance)
                .toArray();
        if (missed.length == 0 || model.derivatives() == Derivatives.NONE) {
            return 0;
        }
        double[] continuous = x.clone();
        double[] chosen = new double[x.length];
        for (int j : discrete.variables()) {
            chosen[j] = x[j];
            continuous[j] = 0;
        }
        Linearization at = new Linearization(model, x);
        double[] loose = at.rowTerms(continuous);
        double[] least = Feasibility.leastTerms(at, j -> !discrete.isDiscrete(j));
        double[] exactSizes = at.rowTerms(chosen);
        double[] exact = new double[rows.length];
        at.pattern.multiply(at.jacobian, chosen, exact);
        double largest = 0;
        for (int i : missed) {
            double excess = Math.max(0, Math.abs(at.excess(i)) - ROUNDINGS * Math.ulp(exactSizes[i]));
            double bound = limits.clamp(i, rows[i]) - exact[i];
            double data = Math.abs(bound) + least[i];
            double violation = Feasibility.swallows(excess, data, tolerance)
                    ? excess / data
                    : Feasibility.violation(excess, bound, loose[i], 1, tolerance);
            largest = violation > largest ? violation : largest;
        }
        return largest;
    }

    double[] termSizes(double[] x) {
        Problem fixed = discrete.variables().length == 0 ? model : new ConfinedProblem(model, fixedAt(x), x);
        Optional<Formula> formula = fixed.part(Formula.class);
        if (formula.isPresent()) {
            return formula.get().termSizes(x);
        }
        return model.derivatives() == Derivatives.NONE
                ? new double[model.constraintCount()]
                : Knowledge.termSizes(formula, new Linearization(model, x));
    }

    /** The declared box, with each discrete variable fixed at its nearest allowed value. */
    Bounds fixedAt(double[] x) {
        double[] lower = new double[x.length];
        double[] upper = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double nearest = discrete.nearest(j, hull.clamp(j, x[j]));
            lower[j] = discrete.isDiscrete(j) ? nearest : hull.lower(j);
            upper[j] = discrete.isDiscrete(j) ? nearest : hull.upper(j);
        }
        return new Bounds(lower, upper);
    }

    /** Keeps the point if it is the best so far. */
    Result solve(Bounds box, double[] start, int iterations) {
        Result result = solve(box, start, iterations, budget.secondsLeft(), settings.cancellations());
        Point point = result.lastPoint();
        if (isFeasible(result) && isAllowed(point.variables().values()) && flip(point.objective()) < objective()) {
            take(result);
        }
        return result;
    }

    private Result solve(Bounds box, double[] start, int iterations, double seconds, List<BooleanSupplier> stops) {
        Options options = settings.options()
                .with(
                        Options.MAX_ITERATIONS,
                        Math.min(iterations, settings.options().get(Options.MAX_ITERATIONS)))
                .with(Options.TIME_LIMIT, seconds);
        Settings local =
                new Settings(settings.registry(), Settings.AUTOMATIC, options, List.of(), stops, Optional.empty());
        double[] inside = new double[start.length];
        Arrays.setAll(inside, j -> Math.copySign(Math.min(Math.abs(start[j]), WELL_INSIDE * horizons[j]), start[j]));
        Result result = Pipeline.solveLocally(local, new ConfinedProblem(model, box, inside), budget);
        count(result.effort().evaluations());
        return result;
    }

    boolean isFeasible(Result result) {
        Point point = result.lastPoint();
        double[] x = point.variables().values();
        return point.violation() <= tolerance
                && Double.isFinite(point.objective())
                && (result.isOptimal() || !isFarOut(x))
                && leak(x, point.constraints().values()) <= tolerance;
    }

    private void take(Result result) {
        best = asDeclared(result.lastPoint());
        source = Optional.of(result);
    }

    /** A local solve's point, with the model's own bounds. */
    Point asDeclared(Point point) {
        Quantities found = point.variables();
        return point == Point.NONE ? point : Points.withVariables(point, variables(found.values(), found.duals()));
    }

    private Quantities variables(double[] values, double[] duals) {
        return new Quantities(model.variableNames(), model.variableBounds(), values, duals)
                .withDiscrete(discrete.variables());
    }

    /**
     * Has the certificate check the point with its integers fixed, which also gives its duals.
     *
     * @param acceptable tests the objective of a checked point that is worse than the unchecked one
     * @param stopped whether a limit or the caller has stopped the search, which leaves only a moment
     */
    void finish(DoublePredicate acceptable, boolean stopped) {
        if (!exists() || source.filter(Result::isOptimal).isPresent()) {
            return;
        }
        double[] x = best.variables().values();
        double seconds = (stopped ? 0 : budget.secondsLeft()) + GRACE + GRACE_SHARE * budget.seconds();
        Result result =
                solve(fixedAt(x), x, FINISHING_ITERATIONS, seconds, stopped ? List.of() : settings.cancellations());
        double objective = flip(result.lastPoint().objective());
        if (isFeasible(result) && (objective <= objective() || result.isOptimal() && acceptable.test(objective))) {
            take(result);
        }
    }

    private void count(Evaluations more) {
        evaluations = Efforts.sum(evaluations, more);
    }
}

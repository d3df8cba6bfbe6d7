package org.extremum.core.toolkit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * A problem in other units: its objective and constraints are multiplied by positive factors, and its variables are
 * counted in units of their own, nanofarads, say, where the inner one has farads. Of the inner one's parts it
 * offers only the given multipliers and the sum of squares.
 */
public final class ScaledProblem extends ForwardingProblem {
    private static final double LARGEST_GRADIENT = 100;
    private static final double SMALLEST_FACTOR = 1e-8;

    /** Modelling tools have long written this, or more, for "no bound", and algorithms would founder on it. */
    private static final double REMOTE = 1e20;

    /** Such a bound comes into view once its variable or constraint is within this factor of it. */
    private static final double IN_VIEW = 1e10;

    private final double[] units;
    private final boolean stretched;
    private final double objectiveFactor;
    private final double[] rowFactors;
    private final Bounds variableBounds;
    private final Bounds constraintBounds;
    private final SparsePattern jacobianPattern;
    private final double[] point;
    private final double[] innerMultipliers;

    /** The variables stay as they are. */
    public ScaledProblem(Problem inner, double objectiveFactor, double[] rowFactors) {
        this(inner, ones(inner.variableCount()), objectiveFactor, rowFactors);
    }

    /** @param units powers of two, so that a variable on its bound stays exactly there */
    public ScaledProblem(Problem inner, double[] units, double objectiveFactor, double[] rowFactors) {
        super(inner);
        this.units = units.clone();
        this.objectiveFactor = objectiveFactor;
        this.rowFactors = rowFactors.clone();
        stretched = !Arrays.equals(units, ones(units.length));
        variableBounds = inView(inner.variableBounds(), j -> 1 / units[j]);
        constraintBounds = inView(inner.constraintBounds(), i -> rowFactors[i]);
        jacobianPattern = inner.jacobianPattern();
        point = new double[stretched ? units.length : 0];
        innerMultipliers = new double[rowFactors.length];
    }

    /** The problem in its own units, but for the bounds that are too remote for an algorithm to see. */
    public static ScaledProblem asWritten(Problem problem) {
        return new ScaledProblem(problem, 1, ones(problem.constraintCount()));
    }

    /** The problem with only its variables in other units. */
    public static ScaledProblem stretched(Problem problem, double[] units) {
        return new ScaledProblem(problem, units, 1, ones(problem.constraintCount()));
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static Bounds inView(Bounds bounds, IntToDoubleFunction factors) {
        double[] lower = new double[bounds.size()];
        double[] upper = new double[bounds.size()];
        for (int i = 0; i < lower.length; i++) {
            double factor = factors.applyAsDouble(i);
            lower[i] = bounds.isFixed(i) ? factor * bounds.lower(i) : -upperInView(-bounds.lower(i), factor);
            upper[i] = bounds.isFixed(i) ? lower[i] : upperInView(bounds.upper(i), factor);
        }
        return new Bounds(lower, upper);
    }

    private static double upperInView(double bound, double factor) {
        return factor * bound >= (bound >= REMOTE ? IN_VIEW : REMOTE) ? Double.POSITIVE_INFINITY : factor * bound;
    }

    /** Scales down each function whose gradient at {@code x} exceeds 100 (Wächter and Biegler 2006, section 3.8). */
    public static ScaledProblem gradientBased(Problem problem, double[] x) {
        double[] gradient = new double[problem.variableCount()];
        problem.gradient(x, gradient);
        SparsePattern pattern = problem.jacobianPattern();
        double[] jacobian = new double[pattern.size()];
        problem.jacobian(x, jacobian);
        double[] factors = new double[problem.constraintCount()];
        for (int k = 0; k < jacobian.length; k++) {
            factors[pattern.row(k)] = Math.max(factors[pattern.row(k)], Math.abs(jacobian[k]));
        }
        for (int i = 0; i < factors.length; i++) {
            factors[i] = factorFor(factors[i]);
        }
        return new ScaledProblem(problem, factorFor(Vectors.maxNorm(gradient)), factors);
    }

    private static double factorFor(double gradientSize) {
        return Double.isFinite(gradientSize) && gradientSize > LARGEST_GRADIENT
                ? Math.max(SMALLEST_FACTOR, LARGEST_GRADIENT / gradientSize)
                : 1;
    }

    public double objectiveFactor() {
        return objectiveFactor;
    }

    public double unit(int variable) {
        return units[variable];
    }

    public double rowFactor(int constraint) {
        return rowFactors[constraint];
    }

    /** Whether some unit or factor of the two differs by more than {@code ratio}. */
    public boolean differsFrom(ScaledProblem other, double ratio) {
        return differ(new double[] {objectiveFactor}, new double[] {other.objectiveFactor}, ratio)
                || differ(units, other.units, ratio)
                || differ(rowFactors, other.rowFactors, ratio);
    }

    private static boolean differ(double[] first, double[] second, double ratio) {
        for (int k = 0; k < first.length; k++) {
            if (first[k] > ratio * second[k] || second[k] > ratio * first[k]) {
                return true;
            }
        }
        return false;
    }

    /** The inner problem's variables, within its bounds, in a new array. */
    public double[] unscaledPoint(double[] x) {
        double[] unscaled = new double[units.length];
        Arrays.setAll(unscaled, j -> x[j] * units[j]);
        return Points.clamp(unscaled, inner.variableBounds());
    }

    /** This problem's variables, in a new array. */
    public double[] scaledPoint(double[] unscaled) {
        double[] x = new double[units.length];
        Arrays.setAll(x, j -> unscaled[j] / units[j]);
        return x;
    }

    /** Turns this problem's multipliers into the inner problem's. The two arrays may be the same. */
    public void unscaleMultipliers(double[] scaled, double[] unscaled) {
        for (int i = 0; i < rowFactors.length; i++) {
            unscaled[i] = scaled[i] * rowFactors[i] / objectiveFactor;
        }
    }

    /** This problem's multipliers, in a new array. */
    public double[] scaledMultipliers(double[] unscaled) {
        double[] scaled = new double[rowFactors.length];
        Arrays.setAll(scaled, i -> unscaled[i] * (objectiveFactor / rowFactors[i]));
        return scaled;
    }

    private double[] innerPoint(double[] x) {
        for (int j = 0; j < point.length; j++) {
            point[j] = x[j] * units[j];
        }
        return stretched ? point : x;
    }

    @Override
    public Bounds variableBounds() {
        return variableBounds;
    }

    @Override
    public Bounds constraintBounds() {
        return constraintBounds;
    }

    @Override
    public double[] start() {
        return scaledPoint(inner.start());
    }

    @Override
    public double[] startMultipliers() {
        return scaledMultipliers(inner.startMultipliers());
    }

    @Override
    public double objective(double[] x) {
        return objectiveFactor * inner.objective(innerPoint(x));
    }

    @Override
    public void constraints(double[] x, double[] values) {
        inner.constraints(innerPoint(x), values);
        for (int i = 0; i < rowFactors.length; i++) {
            values[i] *= rowFactors[i];
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        inner.gradient(innerPoint(x), gradient);
        for (int j = 0; j < units.length; j++) {
            gradient[j] *= objectiveFactor * units[j];
        }
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        inner.jacobian(innerPoint(x), values);
        for (int k = 0; k < jacobianPattern.size(); k++) {
            values[k] *= rowFactors[jacobianPattern.row(k)] * units[jacobianPattern.column(k)];
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        for (int i = 0; i < rowFactors.length; i++) {
            innerMultipliers[i] = multipliers[i] * rowFactors[i];
        }
        inner.hessian(innerPoint(x), objectiveWeight * objectiveFactor, innerMultipliers, values);
        if (stretched) {
            SparsePattern pattern = hessianPattern().orElseThrow();
            for (int k = 0; k < pattern.size(); k++) {
                values[k] = values[k] * units[pattern.row(k)] * units[pattern.column(k)];
            }
        }
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        if (type == SumOfSquares.class) {
            return squares(type, whole -> new ScaledSquares(whole, this::innerPoint, units, objectiveFactor));
        }
        Optional<GivenMultipliers> given = inner.part(GivenMultipliers.class);
        if (type != GivenMultipliers.class || given.isEmpty()) {
            return Optional.empty();
        }
        double[] bounds = new double[units.length];
        Arrays.setAll(bounds, j -> given.get().bounds()[j] * objectiveFactor * units[j]);
        return Optional.of(type.cast(new GivenMultipliers(bounds)));
    }

    @Override
    public Optional<String> explainUndefined(double[] x) {
        return inner.explainUndefined(innerPoint(x));
    }
}

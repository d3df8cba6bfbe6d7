package org.extremum.core.internal.noise;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * The quadratic models around a point as a smooth problem, whose variables count steps along a frame's directions. The
 * bounds of variables that are turned become linear constraints, after the others.
 */
final class Surrogate implements Problem {
    /** A variable that ends within this share of a step from a bound is put on it. */
    private static final double SNAP = 1e-6;

    private final Quadratics model;
    private final Frame frame;
    private final double[] x;
    private final Bounds bounds;
    private final int rowCount;
    private final double[] scales;
    private final double[] reaches;
    private final double[][] boundRows;
    private final Bounds stepBounds;
    private final Bounds changeBounds;

    /**
     * @param changes by how much each constraint may change
     * @param radius the most steps along each direction
     */
    Surrogate(Quadratics model, Frame frame, Spot spot, Bounds bounds, Bounds changes, double radius) {
        this.model = model;
        this.frame = frame;
        this.bounds = bounds;
        x = spot.x;
        rowCount = changes.size();
        scales = new double[rowCount + 1];
        Arrays.setAll(scales, i -> model.scale(i) > 0 ? model.scale(i) : 1);
        double[][] steps = IntStream.range(0, x.length).mapToObj(frame::step).toArray(double[][]::new);
        reaches = new double[x.length];
        Arrays.setAll(
                reaches,
                j -> Arrays.stream(steps).mapToDouble(step -> Math.abs(step[j])).sum());
        int[] limited = IntStream.range(0, x.length)
                .filter(j -> !frame.isAxis(j) && Math.min(-least(j), most(j)) < radius)
                .toArray();
        boundRows = new double[limited.length][];
        Arrays.setAll(boundRows, r -> Arrays.stream(steps)
                .mapToDouble(step -> step[limited[r]] / reaches[limited[r]])
                .toArray());
        double[] lower = new double[rowCount + limited.length];
        double[] upper = new double[lower.length];
        Arrays.setAll(lower, i -> i < rowCount ? changes.lower(i) / scales[i] : least(limited[i - rowCount]));
        Arrays.setAll(upper, i -> i < rowCount ? changes.upper(i) / scales[i] : most(limited[i - rowCount]));
        changeBounds = new Bounds(lower, upper);
        double[] back = new double[x.length];
        double[] forth = new double[x.length];
        Arrays.setAll(back, k -> frame.isAxis(k) ? Math.max(-radius, least(k)) : -radius);
        Arrays.setAll(forth, k -> frame.isAxis(k) ? Math.min(radius, most(k)) : radius);
        stepBounds = new Bounds(back, forth);
    }

    private double least(int variable) {
        return (bounds.lower(variable) - x[variable]) / reaches[variable];
    }

    private double most(int variable) {
        return (bounds.upper(variable) - x[variable]) / reaches[variable];
    }

    /** Where steps lead, in the variables. */
    double[] point(double[] steps) {
        double[] point = frame.move(steps);
        Vectors.addScaled(1, x, point);
        for (int j = 0; j < point.length; j++) {
            point[j] = point[j] - bounds.lower(j) < SNAP * reaches[j] ? bounds.lower(j) : point[j];
            point[j] = bounds.upper(j) - point[j] < SNAP * reaches[j] ? bounds.upper(j) : point[j];
        }
        return Points.clamp(point, bounds);
    }

    /** The multipliers of the real constraints, from this problem's duals. */
    double[] multipliers(double[] duals) {
        double[] multipliers = new double[rowCount];
        Arrays.setAll(multipliers, i -> Double.isFinite(duals[i]) ? -duals[i] * scales[rowCount] / scales[i] : 0);
        return multipliers;
    }

    @Override
    public Bounds variableBounds() {
        return stepBounds;
    }

    @Override
    public Bounds constraintBounds() {
        return changeBounds;
    }

    @Override
    public double[] start() {
        return new double[x.length];
    }

    @Override
    public Derivatives derivatives() {
        return Derivatives.SECOND;
    }

    @Override
    public double objective(double[] steps) {
        return model.change(rowCount, steps) / scales[rowCount];
    }

    @Override
    public void constraints(double[] steps, double[] values) {
        for (int i = 0; i < changeBounds.size(); i++) {
            values[i] = i < rowCount ? model.change(i, steps) / scales[i] : Vectors.dot(boundRows[i - rowCount], steps);
        }
    }

    @Override
    public void gradient(double[] steps, double[] gradient) {
        Vectors.copy(scaledGradient(rowCount, steps), gradient);
    }

    @Override
    public void jacobian(double[] steps, double[] values) {
        for (int i = 0; i < changeBounds.size(); i++) {
            double[] row = i < rowCount ? scaledGradient(i, steps) : boundRows[i - rowCount];
            System.arraycopy(row, 0, values, i * row.length, row.length);
        }
    }

    private double[] scaledGradient(int function, double[] steps) {
        double[] gradient = model.gradient(function, steps);
        Vectors.scale(1 / scales[function], gradient);
        return gradient;
    }

    @Override
    public Optional<SparsePattern> hessianPattern() {
        return Optional.of(model.pattern());
    }

    @Override
    public void hessian(double[] steps, double objectiveWeight, double[] multipliers, double[] values) {
        Vectors.clear(values);
        for (int i = 0; i <= rowCount; i++) {
            double weight = i < rowCount ? multipliers[i] : objectiveWeight;
            Vectors.addScaled(weight / scales[i], model.curvatures()[i], values);
        }
    }
}

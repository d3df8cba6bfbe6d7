package org.extremum.study.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.expression.model.RowFunction;
import org.extremum.linalg.arrays.RowwiseQr;
import org.extremum.linalg.arrays.Vectors;

/**
 * Variable projection (Golub and Pereyra 1973, with Kaufman's Jacobian): the parameters that enter linearly are solved
 * for at every point, which leaves fewer to guess and a landscape with wider basins. It is for trying thousands of
 * starts, so it checks nothing.
 */
final class Projection {
    /** A ridge of this share of each column keeps dependent ones from cancelling by huge coefficients. */
    private static final double RIDGE = 1e-11;

    /** A descent ends when a step promises less than this share of the sum. */
    private static final double SETTLED = 1e-10;

    /** A parameter that the linear ones make up for is damped by this share of its column, or it would drift. */
    private static final double LEAST_SCALE = 1e-4;

    private static final double MOST_DAMPING = 1e8;

    /** The positions of the free parameters that enter linearly. */
    final int[] linear;

    /** Those of the other free ones. */
    final int[] nonlinear;

    private final CurveData data;
    private final Bounds bounds;
    private final double[] residuals;
    private final double[] jacobian;
    private long evaluations;

    /** Parameters with their sum of squares, which is infinite where the curve is undefined. */
    record Trial(double[] parameters, double sum) {}

    Projection(CurveData data, Bounds bounds) {
        this.data = data;
        this.bounds = bounds;
        int[] free = IntStream.range(0, bounds.size())
                .filter(j -> !bounds.isFixed(j))
                .toArray();
        BitSet chosen = mostLinear(data.curve().formula().orElseThrow(), free);
        linear = chosen.stream().toArray();
        nonlinear = Arrays.stream(free).filter(j -> !chosen.get(j)).toArray();
        residuals = new double[data.size()];
        jacobian = new double[data.size() * bounds.size()];
    }

    /** In a * (x + b * x^2 + c * x^3) either a is linear or b and c are, so each is tried as the first. */
    private static BitSet mostLinear(RowFunction function, int[] free) {
        BitSet most = new BitSet();
        for (int first = 0; first < free.length; first++) {
            BitSet chosen = new BitSet();
            for (int k = 0; k < free.length; k++) {
                int j = free[(first + k) % free.length];
                chosen.set(j);
                chosen.set(j, function.isLinearIn(chosen));
            }
            most = chosen.cardinality() > most.cardinality() ? chosen : most;
        }
        return most;
    }

    long evaluations() {
        return evaluations;
    }

    /** Keeps the nonlinear parameters and solves for the others. */
    Trial project(double[] parameters) {
        return project(parameters.clone(), linear);
    }

    private Trial project(double[] point, int[] unknown) {
        for (int j : unknown) {
            point[j] = 0;
        }
        if (unknown.length == 0) {
            evaluations++;
            data.residuals(point, residuals);
            return trial(point, Vectors.quickDot(residuals, residuals));
        }
        double[][] triangle = damped(triangle(point, unknown), unknown.length, new double[0]);
        double[] solution = solve(triangle);
        for (int k = 0; k < unknown.length; k++) {
            point[unknown[k]] = bounds.clamp(unknown[k], solution[k]);
        }
        int[] inside = IntStream.range(0, unknown.length)
                .filter(k -> point[unknown[k]] == solution[k])
                .map(k -> unknown[k])
                .toArray();
        return inside.length < unknown.length && Vectors.isFinite(solution)
                ? project(point, inside)
                : trial(point, Math.pow(triangle[unknown.length][unknown.length], 2));
    }

    private static Trial trial(double[] point, double sum) {
        return new Trial(point, Double.isNaN(sum) || !Vectors.isFinite(point) ? Double.POSITIVE_INFINITY : sum);
    }

    /** Levenberg-Marquardt steps in the nonlinear parameters. */
    Trial descend(Trial first, int mostSteps) {
        Trial here = first;
        double damping = 1e-2;
        double[] scales = new double[nonlinear.length];
        for (int count = 0; count < mostSteps && Double.isFinite(here.sum()); count++) {
            double[] point = here.parameters();
            int[] loose = Arrays.stream(linear)
                    .filter(j -> point[j] > bounds.lower(j) && point[j] < bounds.upper(j))
                    .toArray();
            int[] order = IntStream.concat(Arrays.stream(loose), Arrays.stream(nonlinear))
                    .toArray();
            double[][] triangle = triangle(point, order);
            double promise = 0;
            for (int k = loose.length; k < order.length; k++) {
                promise += Math.pow(triangle[k][order.length], 2);
                double scale = Math.max(scales[k - loose.length], LEAST_SCALE * RowwiseQr.columnNorm(triangle, k));
                for (int i = loose.length; i <= k; i++) {
                    scale = Math.max(scale, Math.abs(triangle[i][k]));
                }
                scales[k - loose.length] = scale;
            }
            Trial next = here;
            for (; promise > SETTLED * here.sum() && next.sum() >= here.sum() && damping < MOST_DAMPING; damping *= 5) {
                next = project(moved(point, triangle, scales, damping));
            }
            if (!(next.sum() < (1 - SETTLED) * here.sum())) {
                break;
            }
            here = next;
            damping /= 25;
        }
        return here;
    }

    private double[] moved(double[] point, double[][] triangle, double[] scales, double damping) {
        double[] weights = scales.clone();
        Vectors.scale(Math.sqrt(damping), weights);
        int first = triangle.length - 1 - nonlinear.length;
        double[] step = solve(damped(triangle, first, weights));
        double[] moved = point.clone();
        for (int k = 0; k < nonlinear.length; k++) {
            moved[nonlinear[k]] = bounds.clamp(nonlinear[k], point[nonlinear[k]] + step[first + k]);
        }
        return moved;
    }

    /** How much the residuals change when the nonlinear parameters change by their own sizes. */
    double sensitivity(double[] point) {
        double[][] triangle = triangle(point, nonlinear);
        return IntStream.range(0, nonlinear.length)
                .mapToDouble(k -> Math.abs(point[nonlinear[k]]) * RowwiseQr.columnNorm(triangle, k))
                .sum();
    }

    /** R of the chosen columns of the Jacobian and, last, the residuals. */
    private double[][] triangle(double[] point, int[] columns) {
        evaluations++;
        data.linearize(point, residuals, jacobian);
        RowwiseQr qr = new RowwiseQr(residuals.length, columns.length + 1);
        for (int i = 0; i < residuals.length; i++) {
            for (int k = 0; k < columns.length; k++) {
                qr.add(k, jacobian[i * point.length + columns[k]]);
            }
            qr.add(columns.length, residuals[i]);
            qr.endRow();
        }
        return qr.triangle();
    }

    /** Adds the ridge to the first columns, and these weights to the others. */
    private static double[][] damped(double[][] triangle, int linearCount, double[] weights) {
        int size = triangle.length;
        RowwiseQr qr = new RowwiseQr(2 * size, size);
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                qr.add(j, triangle[i][j]);
            }
            qr.endRow();
            if (i < size - 1) {
                qr.add(i, i < linearCount ? RIDGE * RowwiseQr.columnNorm(triangle, i) : weights[i - linearCount]);
                qr.endRow();
            }
        }
        return qr.triangle();
    }

    private static double[] solve(double[][] triangle) {
        double[] step = new double[triangle.length - 1];
        Arrays.setAll(step, i -> -triangle[i][step.length]);
        RowwiseQr.solve(triangle, step);
        return step;
    }
}

package org.extremum.core.internal.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.linalg.arrays.Vectors;

/**
 * The directions along which a point's surroundings are sampled, with a length for each. Along the variables' own
 * axes a narrow valley's walls drown its floor in noise; along its principal axes they do not (Brent 1973).
 */
final class Frame {
    /** A variable turns with the others if it has this many steps of room on both sides. */
    private static final double ROOM = 2;

    /** The step along each variable alone, which is the unit in which directions are orthogonal. */
    private final double[] units;

    /** The variables whose axes are turned. Direction k stands in for the axis of variable k. */
    private final int[] turned;

    /** A unit vector over the turned variables for each of them. */
    private final double[][] rotation;

    private final int[] positions;

    /** In those units. The sampling adjusts them. */
    final double[] lengths;

    private Frame(double[] units, int[] turned, double[][] rotation) {
        this.units = units;
        this.turned = turned;
        this.rotation = rotation;
        lengths = new double[units.length];
        Arrays.fill(lengths, 1);
        positions = new int[units.length];
        Arrays.fill(positions, -1);
        for (int p = 0; p < turned.length; p++) {
            positions[turned[p]] = p;
        }
    }

    static Frame axes(double[] steps) {
        return new Frame(steps, new int[0], new double[0][]);
    }

    /** Takes the lengths that were found for the axes as their units. Steps stay as they are. */
    void adoptLengths() {
        Arrays.setAll(units, j -> units[j] * lengths[j]);
        Arrays.fill(lengths, 1);
    }

    int size() {
        return units.length;
    }

    boolean isAxis(int direction) {
        return positions[direction] < 0;
    }

    /** One step along a direction, as a change in the variables. */
    double[] step(int direction) {
        double[] step = unitVector(direction);
        Arrays.setAll(step, j -> step[j] * units[j] * lengths[direction]);
        return step;
    }

    private double[] unitVector(int direction) {
        double[] vector = new double[units.length];
        vector[direction] = 1;
        for (int p = 0; p < turned.length && !isAxis(direction); p++) {
            vector[turned[p]] = rotation[positions[direction]][p];
        }
        return vector;
    }

    /** The change in the variables that so many steps along each direction make. */
    double[] move(double[] steps) {
        double[] move = new double[units.length];
        for (int k = 0; k < steps.length; k++) {
            Vectors.addScaled(steps[k], step(k), move);
        }
        return move;
    }

    /** Slopes for each step along the directions, as slopes by the variables. */
    double[] slopes(double[] perStep) {
        double[] slopes = inUnits(perStep);
        Arrays.setAll(slopes, j -> slopes[j] / units[j]);
        return slopes;
    }

    private double[] inUnits(double[] perStep) {
        double[] slopes = new double[units.length];
        for (int k = 0; k < perStep.length; k++) {
            Vectors.addScaled(perStep[k] / lengths[k], unitVector(k), slopes);
        }
        return slopes;
    }

    /**
     * The principal axes of a curvature that was sampled in this frame, for a point nearby. Variables near a bound keep
     * their own axes, which can be sampled on one side.
     *
     * @param normals of the active constraints, which get directions of their own
     * @param aim the curvature that one step should meet
     */
    Frame principal(double[][] curvature, double[][] normals, double aim, double[] x, Bounds bounds) {
        int[] free = IntStream.range(0, x.length)
                .filter(j -> Math.min(x[j] - bounds.lower(j), bounds.upper(j) - x[j]) >= ROOM * units[j])
                .toArray();
        double[][] half = Arrays.stream(curvature).map(this::inUnits).toArray(double[][]::new);
        double[][] whole = new double[x.length][];
        Arrays.setAll(
                whole,
                j -> inUnits(Arrays.stream(half).mapToDouble(row -> row[j]).toArray()));
        double[][] across = Arrays.stream(normals).map(this::inUnits).toArray(double[][]::new);
        Frame next = new Frame(
                units, free, Eigensystem.of(stiffened(whole, across, free, aim)).vectors());
        for (int k = 0; k < x.length; k++) {
            double[] vector = next.unitVector(k);
            double along = IntStream.range(0, x.length)
                    .mapToDouble(j -> vector[j] * Vectors.dot(whole[j], vector))
                    .sum();
            double longest = 4 * Vectors.maxNorm(lengths);
            next.lengths[k] =
                    next.isAxis(k) && isAxis(k) ? lengths[k] : Math.min(longest, Math.sqrt(aim / Math.abs(along)));
        }
        return next;
    }

    /** Some rows and columns of a matrix, made so stiff along the normals that its other axes are tangent. */
    static double[][] stiffened(double[][] matrix, double[][] normals, int[] kept, double least) {
        double stiffness = 1e4
                * Math.max(
                        least,
                        Arrays.stream(matrix)
                                .mapToDouble(Vectors::maxNorm)
                                .max()
                                .orElse(0));
        double[][] part = new double[kept.length][];
        Arrays.setAll(
                part,
                p -> Arrays.stream(kept).mapToDouble(j -> matrix[kept[p]][j]).toArray());
        for (double[] whole : normals) {
            double[] normal = Arrays.stream(kept).mapToDouble(j -> whole[j]).toArray();
            double square = Vectors.dot(normal, normal);
            for (int p = 0; p < kept.length && square > 0; p++) {
                Vectors.addScaled(stiffness * normal[p] / square, normal, part[p]);
            }
        }
        return part;
    }
}

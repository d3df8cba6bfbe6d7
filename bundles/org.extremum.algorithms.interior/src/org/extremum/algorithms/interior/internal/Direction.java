package org.extremum.algorithms.interior.internal;

import org.extremum.linalg.arrays.Vectors;

/** A step in the primal vector and the multipliers. */
final class Direction {

    /** The size of an entry that is zero. */
    private static final double LEAST_SIZE = 1e-10;

    final double[] primal;
    final double[] multipliers;
    final double[] boundMultipliers;

    private final BoundList bounds;

    Direction(StandardForm form) {
        bounds = form.bounds;
        primal = new double[form.primalCount];
        multipliers = new double[form.rowCount];
        boundMultipliers = new double[bounds.count];
    }

    void copyFrom(Direction other) {
        Vectors.copy(other.primal, primal);
        Vectors.copy(other.multipliers, multipliers);
        Vectors.copy(other.boundMultipliers, boundMultipliers);
    }

    /** Becomes the point at {@code position} on the line from {@code start}, at zero, to itself, at one. */
    void interpolateFrom(Direction start, double position) {
        interpolate(start.primal, position, primal);
        interpolate(start.multipliers, position, multipliers);
        interpolate(start.boundMultipliers, position, boundMultipliers);
    }

    private static void interpolate(double[] start, double position, double[] end) {
        for (int k = 0; k < end.length; k++) {
            end[k] = start[k] + position * (end[k] - start[k]);
        }
    }

    /** Becomes a multiple of a step, with each entry cut short on its own where it would come too near to a bound. */
    void project(Direction step, double length, PrimalDual point, double fraction) {
        for (int j = 0; j < primal.length; j++) {
            primal[j] = length * step.primal[j];
        }
        double dualLength = Math.min(1, length);
        for (int k = 0; k < bounds.count; k++) {
            double room = fraction * point.distances[k];
            if (distance(k) < -room) {
                primal[bounds.index[k]] = -bounds.sign[k] * room;
            }
            boundMultipliers[k] =
                    Math.max(dualLength * step.boundMultipliers[k], -fraction * point.boundMultipliers[k]);
        }
    }

    /** The change in the distance from a bound. */
    double distance(int bound) {
        return bounds.sign[bound] * primal[bounds.index[bound]];
    }

    /** The longest step, at most one, that covers no more than {@code fraction} of the distance to any bound. */
    double primalLimit(PrimalDual point, double fraction) {
        double length = 1;
        for (int k = 0; k < bounds.count; k++) {
            double room = fraction * point.distances[k];
            if (length * distance(k) < -room) {
                length = -room / distance(k);
            }
        }
        return length;
    }

    /** The longest step, at most one, that takes no more than {@code fraction} from any bound multiplier. */
    double dualLimit(PrimalDual point, double fraction) {
        double length = 1;
        for (int k = 0; k < bounds.count; k++) {
            double room = fraction * point.boundMultipliers[k];
            if (length * boundMultipliers[k] < -room) {
                length = -room / boundMultipliers[k];
            }
        }
        return length;
    }

    /** The Euclidean length in the variables, each relative to its size where that exceeds one. */
    double scaledLength(PrimalDual point) {
        double sum = 0;
        for (int j = 0; j < point.gradient.length; j++) {
            double change = primal[j] / Math.max(1, Math.abs(point.primal[j]));
            sum += change * change;
        }
        return Math.sqrt(sum);
    }

    /** The largest change in the primal vector, relative to the size of each entry. */
    double relativeSize(PrimalDual point) {
        double largest = 0;
        for (int j = 0; j < primal.length; j++) {
            double change = Math.abs(primal[j]);
            double size = Math.abs(point.primal[j]) + LEAST_SIZE;
            if (change > largest * size) {
                largest = change / size;
            }
        }
        return largest;
    }
}

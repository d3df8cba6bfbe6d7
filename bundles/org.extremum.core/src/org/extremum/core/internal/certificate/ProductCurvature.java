package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.LagrangianGradient;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/**
 * Curvature where no Hessian can be afforded. Two gradients give its product with a vector (Naqvi 1971), and projected
 * conjugate gradients from a random vector meet any marked negative curvature early (Royer, O'Neill and Wright 2020).
 */
final class ProductCurvature implements Curvature {
    private static final int MOST_PRODUCTS = 150;

    /** The squared residual has then fallen so far that no direction can have been missed. */
    private static final double CONVERGED = 1e-12;

    private final Linearization at;
    private final Neighbourhood near;
    private final TangentSystem system;
    private final Optional<SecondDifferences> differences;

    /** Gives the Lagrangian's gradient at a point, less that here. */
    private final UnaryOperator<double[]> slopeChanges;

    ProductCurvature(Neighbourhood near, double[] multipliers, TangentSystem projector) {
        this.near = near;
        at = near.at;
        system = projector;
        system.factor(1, 1);
        differences = SecondDifferences.of(at);
        slopeChanges = differences.isPresent()
                ? differences.get().slopeChanges(at, multipliers)
                : fromGradients(at, multipliers);
    }

    private static UnaryOperator<double[]> fromGradients(Linearization at, double[] multipliers) {
        LagrangianGradient lagrangian = new LagrangianGradient(at.problem);
        double[] here = at.slopes(multipliers);
        return x -> {
            double[] changes = new double[x.length];
            lagrangian.evaluate(x, 1, multipliers, changes);
            Vectors.addScaled(-1, here, changes);
            return changes;
        };
    }

    @Override
    public Least least() {
        return minimise(1, randomVector(), new double[at.x.length]);
    }

    @Override
    public double[] newtonStep(double[] slopes, double damping) {
        double[] step = new double[at.x.length];
        minimise(1, slopes.clone(), step);
        return Vectors.maxNorm(step) > 0 ? step : system.descent(slopes);
    }

    @Override
    public TangentSystem system() {
        return system;
    }

    @Override
    public boolean curvesUpward() {
        return minimise(-1, randomVector(), new double[at.x.length]).sign() == Sign.NEGATIVE;
    }

    private double[] randomVector() {
        SplittableRandom random = new SplittableRandom(Points.SEED);
        double[] vector = new double[at.x.length];
        for (int j = 0; j < vector.length; j++) {
            vector[j] = random.nextDouble(-1, 1) / near.sizes[j];
        }
        return vector;
    }

    /** Conjugate gradients on the model with this gradient and {@code sign} H, until curvature stops them. */
    private Least minimise(double sign, double[] gradient, double[] step) {
        double[] descent = system.descent(gradient);
        double[] direction = descent.clone();
        double residual = square(descent);
        double negligible = CONVERGED
                * Math.max(
                        residual,
                        CONVERGED * Math.pow(Vectors.weightedSize(gradient, near.sizes), 2) / gradient.length);
        int most =
                differences.map(known -> known.affordableProducts(step.length)).orElse(MOST_PRODUCTS);
        for (int k = 0; k < Math.min(most, MOST_PRODUCTS); k++) {
            if (residual <= negligible) {
                return new Least(Sign.POSITIVE, direction, Double.NaN);
            }
            double[] product = product(sign, direction);
            double curvature = Vectors.dot(direction, product);
            if (!(curvature > 0)) {
                Sign found = curvature < 0 ? Sign.NEGATIVE : curvature == 0 ? Sign.FLAT : Sign.UNDECIDED;
                return new Least(found, direction, curvature);
            }
            Vectors.addScaled(residual / curvature, direction, step);
            // Starting from the projected gradient keeps its large normal part from adding rounding error.
            Vectors.scale(residual / curvature, product);
            Vectors.addScaled(1, gradientOf(descent), product);
            descent = system.descent(product);
            double previous = residual;
            residual = square(descent);
            Vectors.scale(residual / previous, direction);
            Vectors.addScaled(1, descent, direction);
        }
        return new Least(residual <= negligible ? Sign.POSITIVE : Sign.UNDECIDED, direction, Double.NaN);
    }

    /** The squared length of a step, in units of the variables' sizes. */
    private double square(double[] step) {
        double[] scaled = new double[step.length];
        Arrays.setAll(scaled, j -> step[j] / near.sizes[j]);
        return Vectors.dot(scaled, scaled);
    }

    /** The gradient whose steepest descent, in those units, is this step. */
    private double[] gradientOf(double[] step) {
        double[] gradient = new double[step.length];
        Arrays.setAll(gradient, j -> -step[j] / near.sizes[j] / near.sizes[j]);
        return gradient;
    }

    /** Variables that a step would take past a bound are stepped the other way, in a second gradient. */
    private double[] product(double sign, double[] direction) {
        double length = near.standard.twoPointStep() / near.relativeLength(direction);
        double[] forward = at.x.clone();
        double[] backward = at.x.clone();
        boolean anyBackward = false;
        for (int j = 0; j < forward.length; j++) {
            double change = length * direction[j];
            if (at.room(j, -change) >= Math.abs(change)) {
                forward[j] += change;
            } else {
                backward[j] = at.variableBounds.clamp(j, at.x[j] - change);
                anyBackward = true;
            }
        }
        double[] product = slopeChanges.apply(forward);
        double[] behind = anyBackward ? slopeChanges.apply(backward) : new double[product.length];
        for (int j = 0; j < product.length; j++) {
            product[j] = sign * (product[j] - behind[j]) / length;
        }
        return product;
    }
}

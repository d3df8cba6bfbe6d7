package org.extremum.algorithms.naqvi.internal;

import java.util.Arrays;
import org.extremum.linalg.arrays.Vectors;

/** Directions from a dense matrix H, with the thesis's rules for restarting it. */
final class VariableMetric implements Directions {
    private final Update update;
    private final double slopeTolerance;
    private final double[][] metric;
    private final double[] previousGradient;
    private final double[] change;
    private final double[] image;
    private final double[] direction;
    private int sinceRestart;

    VariableMetric(int order, Update update, double slopeTolerance) {
        this.update = update;
        this.slopeTolerance = slopeTolerance;
        metric = new double[order][order];
        previousGradient = new double[order];
        change = new double[order];
        image = new double[order];
        direction = new double[order];
    }

    @Override
    public void restart() {
        sinceRestart = 0;
    }

    @Override
    public boolean isFresh() {
        return sinceRestart == 1;
    }

    @Override
    public double[] next(double[] gradient, double[] displacement) {
        if (update == Update.PROJECTION && sinceRestart == metric.length) {
            restart();
        }
        if (sinceRestart > 0) {
            System.arraycopy(gradient, 0, change, 0, change.length);
            Vectors.addScaled(-1, previousGradient, change);
            multiply(change, image);
            update.apply(metric, displacement, change, image);
            multiply(gradient, direction);
            if (isUseless(Vectors.dot(gradient, direction))) {
                restart();
            }
        }
        if (sinceRestart == 0) {
            setToIdentity();
            System.arraycopy(gradient, 0, direction, 0, direction.length);
        }
        System.arraycopy(gradient, 0, previousGradient, 0, gradient.length);
        sinceRestart++;
        return direction;
    }

    /** Condition (16), which Algorithm II does without, or an update that divided by zero. */
    private boolean isUseless(double slope) {
        return !Double.isFinite(slope) || (update != Update.PROJECTION && Math.abs(slope) <= slopeTolerance);
    }

    private void setToIdentity() {
        for (int i = 0; i < metric.length; i++) {
            Arrays.fill(metric[i], 0);
            metric[i][i] = 1;
        }
    }

    private void multiply(double[] vector, double[] product) {
        for (int i = 0; i < metric.length; i++) {
            product[i] = Vectors.dot(metric[i], vector);
        }
    }
}

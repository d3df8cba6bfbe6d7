package org.extremum.algorithms.interior.internal;

/**
 * Predicts, by a linear model, the optimality error after the step for any barrier parameter (Nocedal, Wächter and
 * Waltz 2009). The parameter is written as σ times the average complementarity.
 */
final class QualityFunction {

    /** Nocedal, Wächter and Waltz's range. The model is too rough to be worth a finer search. */
    private static final double[] CANDIDATES = {1e-6, 1e-4, 1e-3, 0.01, 0.03, 0.1, 0.2, 0.35, 0.6, 1, 3, 10, 100};

    /** The search starts from a tenth, the usual fixed choice. */
    private static final int FIRST_CANDIDATE = 5;

    private final StandardForm form;
    private final PrimalDual point;
    private final OptimalityError error;
    // The relative changes in the distances and the bound multipliers at σ = 0, and their derivatives in σ.
    private final double[] primalBase;
    private final double[] primalRate;
    private final double[] dualBase;
    private final double[] dualRate;

    QualityFunction(StandardForm form, PrimalDual point, OptimalityError error) {
        this.form = form;
        this.point = point;
        this.error = error;
        primalBase = new double[form.bounds.count];
        primalRate = new double[form.bounds.count];
        dualBase = new double[form.bounds.count];
        dualRate = new double[form.bounds.count];
    }

    /** The best σ, given the steps for σ = 0 and σ = 1. */
    double minimize(Direction affine, Direction centred, double fraction) {
        load(affine, centred);
        int best = FIRST_CANDIDATE;
        double least = value(CANDIDATES[best], fraction);
        for (int way = -1; way <= 1 && best == FIRST_CANDIDATE; way += 2) {
            for (int k = FIRST_CANDIDATE + way; k >= 0 && k < CANDIDATES.length; k += way) {
                double value = value(CANDIDATES[k], fraction);
                if (!(value < least)) {
                    break;
                }
                least = value;
                best = k;
            }
        }
        return CANDIDATES[best];
    }

    /** The predicted error after one given step. */
    double of(Direction step, double fraction) {
        load(step, step);
        return value(0, fraction);
    }

    private void load(Direction affine, Direction centred) {
        for (int k = 0; k < primalBase.length; k++) {
            double perDistance = 1 / point.distances[k];
            double perMultiplier = 1 / point.boundMultipliers[k];
            primalBase[k] = affine.distance(k) * perDistance;
            primalRate[k] = centred.distance(k) * perDistance - primalBase[k];
            dualBase[k] = affine.boundMultipliers[k] * perMultiplier;
            dualRate[k] = centred.boundMultipliers[k] * perMultiplier - dualBase[k];
        }
    }

    private double value(double sigma, double fraction) {
        double primalLength = length(primalBase, primalRate, sigma, fraction);
        double dualLength = length(dualBase, dualRate, sigma, fraction);
        double complementarity = 0;
        for (int k = 0; k < primalBase.length; k++) {
            double product = point.distances[k]
                    * (1 + primalLength * (primalBase[k] + sigma * primalRate[k]))
                    * point.boundMultipliers[k]
                    * (1 + dualLength * (dualBase[k] + sigma * dualRate[k]));
            complementarity += product * product;
        }
        double dual = (1 - dualLength) * error.dualNorm();
        double primal = (1 - primalLength) * point.infeasibility;
        return dual * dual / form.primalCount
                + primal * primal / Math.max(1, form.rowCount)
                + complementarity / primalBase.length;
    }

    private static double length(double[] base, double[] rate, double sigma, double fraction) {
        double steepest = -fraction;
        for (int k = 0; k < base.length; k++) {
            double change = base[k] + sigma * rate[k];
            if (change < steepest) {
                steepest = change;
            }
        }
        return -fraction / steepest;
    }
}

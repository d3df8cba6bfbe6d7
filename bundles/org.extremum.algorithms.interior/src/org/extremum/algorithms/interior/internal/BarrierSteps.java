package org.extremum.algorithms.interior.internal;

import java.util.Arrays;

/**
 * The steps that one factorisation gives. The plain one is Newton's for the barrier problem. There may be a corrected
 * one as well, which is bolder but need not lead downhill.
 */
final class BarrierSteps {

    /** Each costs a solve, and later ones gain less and less. */
    private static final int MOST_CENTRINGS = 2;
    /** A step that the bounds cut to less than this is worth centring. */
    private static final double SHORT_STEP = 0.5;
    /** Centring aims to bring each product of distance and multiplier within this factor of the others. */
    private static final double SPREAD = 10;

    /** A centred step is further from Newton's, so it must be clearly longer to be taken. */
    private static final double WORTHWHILE_GAIN = 1.1;

    final Direction plain;
    final Direction corrected;
    /** Free for any use between calls. */
    final Direction spare;

    private final PrimalDual point;
    private final NewtonSystem system;
    private final Barrier barrier;
    private final QualityFunction quality;
    /** What a step aims each product of distance and multiplier at. */
    private final double[] targets;

    private boolean hasCorrected;

    BarrierSteps(StandardForm form, PrimalDual point, NewtonSystem system, Barrier barrier, OptimalityError error) {
        this.point = point;
        this.system = system;
        this.barrier = barrier;
        quality = new QualityFunction(form, point, error);
        plain = new Direction(form);
        corrected = new Direction(form);
        spare = new Direction(form);
        targets = new double[form.bounds.count];
    }

    boolean hasCorrected() {
        return hasCorrected;
    }

    /** Computes the plain step from the factorised system, and chooses a free barrier parameter on the way. */
    void computePlain() {
        hasCorrected = false;
        if (!barrier.isFree()) {
            solve(barrier.mu(), point.residual, plain);
            return;
        }
        // The step is linear in the barrier parameter, so two solutions give it for every value.
        double average = point.averageComplementarity();
        solve(0, point.residual, spare);
        solve(average, point.residual, plain);
        barrier.choose(average * quality.minimize(spare, plain, barrier.fraction()));
        plain.interpolateFrom(spare, barrier.mu() / average);
    }

    /** The Newton step for a barrier parameter and a residual of the constraints. */
    void solve(double mu, double[] residual, Direction step) {
        Arrays.fill(targets, mu);
        system.solve(mu, targets, residual, step);
    }

    /** Looks for a corrected step that promises more than the plain one. */
    void computeCorrected(boolean convex) {
        hasCorrected = barrier.isFree() && convex && correctForCurvature();
        if (!hasCorrected) {
            Arrays.fill(targets, barrier.mu());
        }
        for (int round = 0; round < MOST_CENTRINGS && centre(hasCorrected ? corrected : plain); round++) {
            corrected.copyFrom(spare);
            hasCorrected = true;
        }
    }

    /** Mehrotra's corrector: it allows for the second-order term in each product. */
    private boolean correctForCurvature() {
        for (int k = 0; k < targets.length; k++) {
            targets[k] = barrier.mu() - plain.distance(k) * plain.boundMultipliers[k];
        }
        system.solve(barrier.mu(), targets, point.residual, corrected);
        return quality.of(corrected, barrier.fraction()) < quality.of(plain, barrier.fraction());
    }

    /** Gondzio's corrector: it mends the few products that would stop a longer step. True if the spare step is one. */
    private boolean centre(Direction step) {
        double primal = step.primalLimit(point, barrier.fraction());
        double dual = step.dualLimit(point, barrier.fraction());
        if (Math.min(primal, dual) > SHORT_STEP) {
            return false;
        }
        double primalAim = longer(primal);
        double dualAim = longer(dual);
        double level = Math.max(barrier.mu(), point.averageComplementarity() / SPREAD);
        for (int k = 0; k < targets.length; k++) {
            double product = (point.distances[k] + primalAim * step.distance(k))
                    * (point.boundMultipliers[k] + dualAim * step.boundMultipliers[k]);
            if (product < level / SPREAD) {
                targets[k] += level / SPREAD - product;
            } else if (product > SPREAD * level) {
                targets[k] -= Math.min(SPREAD * level, product - SPREAD * level);
            }
        }
        system.solve(barrier.mu(), targets, point.residual, spare);
        double centredPrimal = spare.primalLimit(point, barrier.fraction());
        return centredPrimal >= primal
                && centredPrimal * spare.dualLimit(point, barrier.fraction()) > WORTHWHILE_GAIN * primal * dual;
    }

    private static double longer(double length) {
        return Math.min(1, 1.5 * length + 0.2);
    }
}

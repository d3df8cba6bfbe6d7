package org.extremum.core.internal.noise;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.ScaledProblem;

/**
 * Ends an algorithm's run once noise hides the differences between the points that it tries. It reaches the algorithm
 * through its problem, as the limits do, so none has to know of noise.
 */
public final class NoiseWatch extends ForwardingProblem {
    /** Two values that are this many standard deviations apart may be the same. */
    private static final double HIDDEN = 5;

    /** So many points in a row must be alike. */
    private static final int PATIENCE = 4;

    /** Noise that shrinks with the values, and has done so by this factor, hides nothing yet. */
    private static final double SHRUNK = 4;

    /** A violation that changes by less than this share of its constraint's variation stands still. */
    private static final double STILL = 1e-6;

    private final ScaledProblem scaled;
    private final NoiseGauge gauge;
    private final Bounds rowBounds;
    private double[] multipliers;
    private double[] latest = {};
    private double[] anchor = {};
    private double[] anchorValues = {};
    private int alike;

    /** Unwinds the algorithm. */
    public static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Reached() {
            super(null, null, false, false);
        }
    }

    public NoiseWatch(ScaledProblem scaled, NoiseGauge gauge) {
        super(scaled);
        this.scaled = scaled;
        this.gauge = gauge;
        rowBounds = scaled.constraintBounds();
        multipliers = scaled.startMultipliers();
    }

    /** Takes the multipliers of the latest iterate, which price the noise of the constraints. */
    public void price(double[] estimates) {
        multipliers = estimates.clone();
    }

    /** Where the run had come to. */
    public Proposal proposal() {
        return new Proposal(Proposal.Stop.CONVERGED, anchor, multipliers, "noise hid any further gain");
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        return scaled.part(type);
    }

    @Override
    public double objective(double[] x) {
        double objective = scaled.objective(x);
        if (gauge.noise().isPresent() && !Arrays.equals(x, latest) && Double.isFinite(objective)) {
            latest = x.clone();
            observe(objective);
        }
        return objective;
    }

    private void observe(double objective) {
        double[] rows = new double[rowBounds.size()];
        scaled.constraints(latest, rows);
        double[] values = new double[rows.length + 1];
        Arrays.setAll(values, i -> i < rows.length ? rows[i] - rowBounds.clamp(i, rows[i]) : objective);
        if (anchor.length == 0 || !isAlike(values)) {
            anchor = latest;
            anchorValues = values;
            alike = 0;
        } else if (++alike == PATIENCE) {
            double before = objectiveNoise();
            if (gauge.measure(scaled.unscaledPoint(anchor)) && SHRUNK * objectiveNoise() >= before) {
                throw new Reached();
            }
            anchor = new double[0];
        }
    }

    private boolean isAlike(double[] values) {
        int last = values.length - 1;
        for (int i = 0; i < last; i++) {
            double hidden = Math.max(HIDDEN * gauge.level(i), STILL * gauge.variation(i)) * scaled.rowFactor(i);
            if (!(Math.abs(values[i] - anchorValues[i]) <= hidden)) {
                return false;
            }
        }
        return Math.abs(values[last] - anchorValues[last]) <= HIDDEN * objectiveNoise();
    }

    private double objectiveNoise() {
        double sum = gauge.level(multipliers.length) * scaled.objectiveFactor();
        for (int i = 0; i < multipliers.length; i++) {
            double priced = Math.abs(multipliers[i]) * gauge.level(i) * scaled.rowFactor(i);
            sum += Double.isFinite(priced) ? priced : 0;
        }
        return sum;
    }
}

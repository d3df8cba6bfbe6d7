package org.extremum.algorithms.sqp.internal.qp;

import org.extremum.linalg.arrays.Vectors;

/** The gradient of what a phase minimises, the multipliers, and the choice of the constraint to release. */
final class Pricing {
    /** The rounding error assumed in a slope, relative to the terms that make it up. */
    private static final double SLOPE_NOISE = 1e-12;

    /** The share of the largest term that rounding spreads to every entry, in a quadratic and in a linear phase. */
    private static final double QUADRATIC_SPREAD = 1e-3;

    private static final double LINEAR_SPREAD = 10;

    /** After this many steps without progress the choice becomes random, which ends any cycle. */
    private static final int PATIENCE = 12;

    /** The assumed rounding error then grows as well, by at most this factor. */
    private static final double MOST_DOUBT = 1e5;

    final double[] gradient;
    final double[] multipliers;

    private final QuadraticProgram program;
    private final WorkingSet set;
    private final double[] noise;
    private final double[] residual;
    private long seed;

    Pricing(QuadraticProgram program, WorkingSet set) {
        this.program = program;
        this.set = set;
        gradient = new double[program.variableCount];
        noise = new double[gradient.length];
        residual = new double[gradient.length];
        multipliers = new double[set.values.length];
    }

    void updateGradient(Phase phase) {
        int n = gradient.length;
        Vectors.clear(gradient);
        if (phase != Phase.OPTIMALITY) {
            addViolations(phase);
        }
        boolean linear = phase == Phase.FEASIBILITY;
        if (!linear) {
            program.multiplyHessian(set.step, residual);
        }
        double largest = 0;
        for (int j = 0; j < n; j++) {
            double size = Math.abs(gradient[j]);
            if (!linear) {
                size += Math.abs(program.gradient[j]) + Math.abs(residual[j]);
                gradient[j] += program.gradient[j] + residual[j];
            }
            noise[j] = size;
            if (size > largest && (linear || !set.positions[j].working)) {
                largest = size;
            }
        }
        double spread = largest * (linear ? LINEAR_SPREAD : QUADRATIC_SPREAD);
        for (int j = 0; j < n; j++) {
            noise[j] = SLOPE_NOISE * (noise[j] + spread);
        }
    }

    private void addViolations(Phase phase) {
        Standing[] positions = set.positions;
        for (int k = 0; k < positions.length; k++) {
            if (positions[k].violated) {
                double weight = positions[k].side * phase.penalty(program, k);
                if (k < gradient.length) {
                    gradient[k] += weight;
                } else {
                    program.rows.add(weight, k - gradient.length, gradient);
                }
            }
        }
    }

    /** Whether a slope along the direction stands out from rounding error. */
    boolean isSignificant(double slope, double[] direction) {
        return Math.abs(slope) > Vectors.weightedSize(direction, noise);
    }

    /** The multipliers of all constraints, at a point that is stationary on the working set. */
    void updateMultipliers(Phase phase) {
        int n = gradient.length;
        Standing[] positions = set.positions;
        for (int k = n; k < positions.length; k++) {
            multipliers[k] = positions[k].violated ? positions[k].side * phase.penalty(program, k) : 0;
        }
        Vectors.copy(gradient, residual);
        VectorList range = set.basis.range;
        for (int index = 0; index < range.count; index++) {
            double multiplier = -Vectors.quickDot(range.vectors[index], gradient);
            multipliers[range.labels[index]] = multiplier;
            program.rows.add(multiplier, range.labels[index] - n, residual);
        }
        for (int j = 0; j < n; j++) {
            multipliers[j] = positions[j].working ? -residual[j] : 0;
        }
    }

    /** Releases the working constraint whose multiplier is furthest out of range, if there is one. */
    boolean releaseWorst(Phase phase, int stalledSteps) {
        // Long stalls come from multipliers that are rounding error after all.
        double doubt = stalledSteps < PATIENCE
                ? 1
                : Math.min(MOST_DOUBT, Math.pow(10, stalledSteps / (PATIENCE + 0.5 * noise.length)));
        int worst = -1;
        double worstScore = 0;
        VectorList range = set.basis.range;
        double rowNoise = 0;
        for (int index = 0; index < range.count; index++) {
            int k = range.labels[index];
            rowNoise = Math.max(rowNoise, Math.abs(multipliers[k]));
            double excess = excess(phase, k);
            if (excess > 0 && isSignificant(excess / doubt, range.vectors[index])) {
                double score = stalledSteps < PATIENCE ? excess : random();
                if (score > worstScore) {
                    worst = k;
                    worstScore = score;
                }
            }
        }
        rowNoise *= SLOPE_NOISE * QUADRATIC_SPREAD;
        for (int j = 0; j < noise.length; j++) {
            double excess = set.positions[j].working ? excess(phase, j) : 0;
            if (excess > doubt * (noise[j] + rowNoise)) {
                double score = stalledSteps < PATIENCE ? excess : random();
                if (score > worstScore) {
                    worst = j;
                    worstScore = score;
                }
            }
        }
        if (worst >= 0) {
            release(phase, worst);
        }
        return worst >= 0;
    }

    /** The rate at which the objective falls when the constraint leaves its bound. */
    private double excess(Phase phase, int constraint) {
        double multiplier = multipliers[constraint];
        if (leavesInwards(constraint)) {
            return Math.abs(multiplier);
        }
        return constraint < gradient.length ? 0 : Math.abs(multiplier) - phase.penalty(program, constraint);
    }

    private boolean leavesInwards(int constraint) {
        return set.positions[constraint].side * multipliers[constraint] < 0
                && program.lower[constraint] < program.upper[constraint];
    }

    private void release(Phase phase, int constraint) {
        set.positions[constraint] = leavesInwards(constraint)
                ? Standing.INSIDE
                : multipliers[constraint] > 0 ? Standing.ABOVE : Standing.BELOW;
        set.basis.release(constraint);
        if (set.positions[constraint].violated) {
            updateGradient(phase);
        }
    }

    /** Positive, and the same sequence in every solve. */
    private double random() {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return 1 + (seed >>> 40);
    }
}

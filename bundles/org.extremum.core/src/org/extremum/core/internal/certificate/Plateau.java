package org.extremum.core.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.core.internal.certificate.Improvement.Ending;
import org.extremum.core.internal.prepare.Linearization;

/**
 * Finds the variables that have no influence at a point, though they have elsewhere. An exponential that has died away
 * leaves its rate so, and a rounded function its argument. Derivatives see a minimum there, and there is none.
 */
final class Plateau {
    /** An influence within this multiple of the rounding error is none. */
    static final double FAINT = 1e3;

    /** A variable must move by this share of its size without effect. */
    static final double NEARBY = 0.3;

    /** How many powers of ten are tried, outwards and towards zero. */
    static final int DECADES = 20;

    private static final int MOST_VARIABLES = 24;
    private static final int MOST_LARGE_VARIABLES = 2;
    private static final int MOST_SEEDS = 4;

    /** A change of this share of the objective's variation is an influence that a new solve can feel. */
    private static final double MARKED = 1e-2;

    private final Candidate candidate;
    private final Neighbourhood near;
    private final Linearization at;
    private final double[] multipliers;
    private final double[] forces;
    private final double[] curvatures;
    private final double[] rows;
    private final double faint;

    /** The variables in which the derivatives show no influence. */
    final List<Integer> idle = new ArrayList<>();

    /** The variables that lie on a plateau. */
    final List<Integer> variables = new ArrayList<>();

    /** Points where they have an influence. */
    final List<double[]> seeds = new ArrayList<>();

    private Improvement best;
    private boolean narrow;

    Plateau(Candidate candidate) {
        this.candidate = candidate;
        near = candidate.near;
        at = near.at;
        rows = new double[at.rows.length];
        faint = FAINT * near.noise;
        best = new Improvement(at.x, 0, 0, Ending.STOPPED);
        multipliers = candidate.face().multipliers.clone();
        for (int i = 0; i < rows.length; i++) {
            boolean slight = Math.abs(multipliers[i]) * near.spans[i] <= candidate.realGain();
            multipliers[i] = slight ? 0 : multipliers[i];
        }
        forces = ActiveSet.forces(candidate, multipliers);
        curvatures = candidate.hessian().map(LocalHessian::diagonal).orElse(new double[0]);
        boolean[] nonlinear = candidate.hessian().map(LocalHessian::present).orElse(new boolean[0]);
        boolean varies = !Knowledge.isLinear(at.problem, multipliers);
        int most = near.isSmall() ? MOST_VARIABLES : MOST_LARGE_VARIABLES;
        for (int j = 0; varies && j < forces.length && idle.size() < most; j++) {
            Optional<LocalHessian> hessian = candidate.hessian();
            if (hessian.isEmpty() || hessian.get().singular()[j]) {
                continue;
            }
            // Differences of differences are all rounding error on a plateau.
            if (near.standard.differenced() && isLevel(j)) {
                forces[j] = 0;
                curvatures[j] = 0;
            }
            if (forces[j] * near.sizes[j] <= faint
                    && !isAtRest(j)
                    && (nonlinear[j] || !near.standard.knowledge().isSmooth())) {
                idle.add(j);
            }
        }
    }

    /** Tries each idle variable over many decades. */
    Plateau scan() {
        for (int j : idle) {
            // A smooth function with an influence nearby is merely flat, as x^4 is. A step is level however narrow.
            boolean level = isLevel(j);
            if ((level || !near.standard.knowledge().isSmooth()) && (scan(j, 1) | scan(j, -1))) {
                narrow |= !level;
                variables.add(j);
            }
        }
        // A smooth function that is level in every direction has underflowed, wherever its influence may begin.
        if (near.standard.knowledge().isSmooth() && near.variation <= near.noise && variables.isEmpty()) {
            idle.stream().filter(j -> !candidate.face().active.isPinned(j)).forEach(variables::add);
        }
        return this;
    }

    private boolean isLevel(int variable) {
        double typical = near.standard.magnitudes().variable(variable);
        double size = near.sizes[variable];
        double move = NEARBY * (size < Finisher.CLOSE * typical ? typical : size);
        return influence(variable, at.x[variable] + move) <= faint
                && influence(variable, at.x[variable] - move) <= faint;
    }

    /** A large constant hides a variable from the values, but not from the derivatives, which place its minimum. */
    private boolean isAtRest(int variable) {
        double pull = Math.abs(candidate.conditions.slopes[variable]);
        return pull < near.standard.tolerance() * curvatures[variable] * near.sizes[variable];
    }

    /** Whether the variable has an influence on this side, beyond what its derivatives foretell. */
    private boolean scan(int variable, int side) {
        double value = at.x[variable];
        double size = near.sizes[variable];
        double scale = Math.max(near.variation, Math.abs(at.objective));
        double marked = scale > 0 ? MARKED * scale : Double.POSITIVE_INFINITY;
        double strongest = faint;
        double seed = Double.NaN;
        double last = value;
        for (int k = side * value < 0 ? -2 * DECADES : 0; k <= 2 * DECADES; k++) {
            // Half a decade at a time: first towards zero, if that lies on this side, and then outwards.
            double wanted = k < 0
                    ? value * Math.pow(10, -DECADES - (k + 1) / 2.0)
                    : value + side * size * Math.pow(10, k / 2.0 - 0.5);
            double tried = at.variableBounds.clamp(variable, wanted);
            double distance = Math.abs(tried - value);
            double influence = tried == last ? 0 : influence(variable, tried);
            double foretold = forces[variable] * distance * Math.max(1, distance / size);
            if (influence > strongest
                    && influence > FAINT * foretold
                    && Double.isFinite(influence)
                    && strongest < marked) {
                strongest = influence;
                seed = tried;
            }
            last = tried;
        }
        if (!Double.isNaN(seed) && seeds.size() < MOST_SEEDS) {
            seeds.add(moved(variable, seed));
        }
        return !Double.isNaN(seed);
    }

    private double[] moved(int variable, double value) {
        double[] x = at.x.clone();
        x[variable] = at.variableBounds.clamp(variable, value);
        return x;
    }

    /**
     * How much the Lagrangian's terms change. Their sum would not do: the pulls on a radius that many constraints share
     * cancel at every radius. Keeps the point if it is feasible and the best so far.
     */
    private double influence(int variable, double value) {
        double[] x = moved(variable, value);
        double gain = at.objective - at.problem.objective(x);
        at.problem.constraints(x, rows);
        double change = Math.abs(gain);
        boolean feasible = true;
        for (int i = 0; i < rows.length; i++) {
            change += multipliers[i] == 0 ? 0 : Math.abs(multipliers[i] * (rows[i] - at.rows[i]));
            feasible &= Math.abs(at.excess(i, rows[i])) <= Math.abs(at.excess(i));
        }
        if (feasible && gain > best.gain() + candidate.realGain() && Double.isFinite(gain)) {
            double terms = near.standard.knowledge().termSizes(at, x, rows, at.objective - gain)[rows.length];
            best = gain > FAINT * Linearization.ROUNDING * terms ? new Improvement(x, gain, 1, Ending.STOPPED) : best;
        }
        return change;
    }

    /** Whether some variable's plateau ends nearby, as the step of a rounded value does. */
    boolean isNarrow() {
        return narrow;
    }

    /** A better point that the scan came across. */
    Optional<Improvement> improvement() {
        return best.gain() > 0 ? Optional.of(best) : Optional.empty();
    }
}

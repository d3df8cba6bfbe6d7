package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.internal.certificate.Curvature.Least;
import org.extremum.core.internal.certificate.Curvature.Sign;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Linearity;
import org.extremum.linalg.arrays.Vectors;

/**
 * Recognises a point that only looks like an optimum because the rest of the way to infinity gains too little to see.
 * A smooth model shows that either by a pull outward that nothing balances, or by values that are level one way only.
 */
final class Asymptote {
    /** A variable has run off if it is this many times its typical size. */
    private static final double RUN_OFF = 10;

    /** A level stretch is followed to this many times the variables' sizes. */
    private static final double FOR_GOOD = 1e3;

    /** Curvature is not resolved below the inverse of this share. */
    private static final double DROWNED = 1e8;

    private final Candidate candidate;
    private final Neighbourhood near;
    private final Linearization at;

    private Asymptote(Candidate candidate) {
        this.candidate = candidate;
        near = candidate.near;
        at = near.at;
    }

    /**
     * The direction in which the optimum is approached, if it is not attained.
     *
     * @param idle the variables that have no influence at the point
     * @param proof why the point would be a global optimum
     */
    static Optional<double[]> find(Candidate candidate, List<Integer> idle, Proof proof) {
        Asymptote search = new Asymptote(candidate);
        boolean anyRanOff = false;
        for (int j = 0; j < candidate.at.x.length; j++) {
            anyRanOff |= search.ranOff(j);
        }
        if ((!anyRanOff && idle.isEmpty() && search.isAtRest())
                || Linearity.isLinear(candidate.at.problem)
                || !candidate.near.standard.knowledge().isSmooth()) {
            return Optional.empty();
        }
        Optional<double[]> pull = anyRanOff && candidate.near.isSmall() ? search.pull() : Optional.empty();
        return pull.or(() -> proof == Proof.NONE ? search.cancelling() : Optional.empty())
                .or(() -> search.levelOneWay(idle));
    }

    private boolean isAtRest() {
        return candidate.face().least.sign() == Sign.POSITIVE
                && near.relativeLength(candidate.newtonStep().direction) < Finisher.CLOSE;
    }

    private boolean ranOff(int variable) {
        return Math.abs(at.x[variable]) > RUN_OFF * near.standard.magnitudes().variable(variable)
                && at.room(variable, -at.x[variable]) == Double.POSITIVE_INFINITY;
    }

    private Optional<double[]> pull() {
        // A bound that finishing could not reach does not hold the point. The constraints do.
        boolean shortOfBound = false;
        for (int j = 0; j < at.x.length; j++) {
            shortOfBound |= candidate.face().active.variableTarget(j) != at.x[j];
        }
        FirstOrder conditions = shortOfBound && candidate.conditions.gap > near.noise
                ? MultiplierEstimate.fit(near, 0)
                : candidate.conditions;
        double[] multipliers = conditions.multipliers.clone();
        for (int i = 0; i < multipliers.length; i++) {
            boolean slight = Math.abs(multipliers[i]) * near.spans[i] <= candidate.significantGain();
            multipliers[i] = slight ? 0 : multipliers[i];
        }
        Optional<LocalHessian> hessian = conditions == candidate.conditions
                ? candidate.hessian()
                : LocalHessian.at(at, multipliers, near.standard);
        double[] slopes = at.slopes(multipliers);
        double promise = IntStream.range(0, slopes.length)
                .mapToDouble(j -> Math.abs(slopes[j]) * Math.min(near.sizes[j], at.room(j, slopes[j])))
                .sum();
        if (!(promise <= candidate.significantGain()) || hessian.isEmpty()) {
            return Optional.empty();
        }
        double[] terms = at.columnTerms(multipliers);
        double[] curvatures = hessian.get().diagonal();
        double[] coupling = new double[slopes.length];
        hessian.get().addSlopeChanges(near.sizes, coupling);
        double[] direction = new double[slopes.length];
        for (int j = 0; j < slopes.length; j++) {
            double outward = -slopes[j] * Math.signum(at.x[j]);
            boolean unbalanced = outward > (terms[j] + Math.abs(at.gradient[j])) / 2
                    && outward > Finisher.CLOSE * Math.abs(curvatures[j] * at.x[j]);
            direction[j] = ranOff(j) && unbalanced && coupling[j] > 0 ? at.x[j] : 0;
        }
        return Vectors.maxNorm(direction) > 0 ? Optional.of(direction) : Optional.empty();
    }

    /**
     * Two huge terms can cancel ever more closely, as those of a (1 - exp(-b t)) do when a grows and b shrinks. Their
     * valley is then flat only in that its walls drown it in rounding error.
     */
    private Optional<double[]> cancelling() {
        Least least = candidate.face().least;
        if (least.sign() != Sign.FLAT || !near.isSmall()) {
            return Optional.empty();
        }
        double headroom = at.objective - near.standard.knowledge().leastObjective();
        if (!(headroom > Plateau.FAINT * near.noise && near.variation > DROWNED * headroom)) {
            return Optional.empty();
        }
        double[] direction = Runaway.mainPart(least.direction(), near.sizes);
        Arrays.setAll(
                direction,
                j -> Math.abs(at.x[j]) > FOR_GOOD * near.standard.magnitudes().variable(j) && ranOff(j)
                        ? direction[j]
                        : 0);
        return Vectors.maxNorm(direction) > 0 ? Optional.of(direction) : Optional.empty();
    }

    /** Tries Newton's step, the way that the variables came, and the way out from zero. */
    private Optional<double[]> levelOneWay(List<Integer> idle) {
        double[] travel = near.towards(at.problem.start());
        Vectors.scale(-1, travel);
        double[] idleTravel = new double[travel.length];
        double[] idleValues = new double[travel.length];
        Arrays.setAll(idleValues, j -> ranOff(j) ? at.x[j] : 0);
        for (int j : idle) {
            idleTravel[j] = travel[j];
            idleValues[j] = at.x[j];
        }
        double[] newton = candidate.newtonStep().direction;
        for (double[] direction :
                isAtRest() ? List.of(idleTravel, idleValues) : List.of(newton, idleTravel, idleValues, travel)) {
            double[] main = Runaway.mainPart(direction, near.sizes);
            if (near.relativeLength(main) > Finisher.CLOSE && isLevelOneWay(main)) {
                return Optional.of(main);
            }
        }
        return Optional.empty();
    }

    private boolean isLevelOneWay(double[] direction) {
        LineProbe probe = candidate.face().probe;
        double faint = Plateau.FAINT * near.noise;
        double unit = 1 / near.relativeLength(direction);
        for (double length = Plateau.NEARBY * unit; length < FOR_GOOD * unit; length *= 10) {
            double gain = probe.meetsBound(direction, length) ? Double.NaN : probe.gain(probe.trial(direction, length));
            if (!(gain >= -faint && gain <= faint + candidate.significantGain())) {
                return false;
            }
        }
        // Back by ever more of the way to zero.
        double marked = Plateau.FAINT * faint + near.standard.tolerance() * near.variation;
        for (double rest = 0.5;
                rest > Linearization.ROUNDING && !probe.meetsBound(direction, (rest - 1) * unit);
                rest *= rest) {
            if (probe.gain(probe.trial(direction, (rest - 1) * unit)) < -marked) {
                return true;
            }
        }
        return false;
    }
}

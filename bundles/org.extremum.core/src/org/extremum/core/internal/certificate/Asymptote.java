package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.internal.certificate.Curvature.Sign;
import org.extremum.core.internal.prepare.Linearization;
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
     */
    static Optional<double[]> find(Candidate candidate, List<Integer> idle) {
        if (Knowledge.isLinear(candidate.at.problem)
                || !candidate.near.standard.knowledge().isSmooth()) {
            return Optional.empty();
        }
        Asymptote search = new Asymptote(candidate);
        return search.pull().or(() -> search.levelOneWay(idle));
    }

    private boolean ranOff(int variable) {
        return Math.abs(at.x[variable]) > RUN_OFF * near.standard.magnitudes().variable(variable)
                && at.room(variable, -at.x[variable]) == Double.POSITIVE_INFINITY;
    }

    private Optional<double[]> pull() {
        if (!near.isSmall() || IntStream.range(0, at.x.length).noneMatch(this::ranOff)) {
            return Optional.empty();
        }
        // A bound that finishing could not reach does not hold the point. The constraints do.
        FirstOrder conditions =
                candidate.conditions.gap > near.noise ? MultiplierEstimate.fit(near, 0) : candidate.conditions;
        double[] multipliers = conditions.multipliers.clone();
        for (int i = 0; i < multipliers.length; i++) {
            boolean slight = Math.abs(multipliers[i]) * near.spans[i] <= candidate.significantGain();
            multipliers[i] = slight ? 0 : multipliers[i];
        }
        Optional<LocalHessian> hessian = LocalHessian.at(at, multipliers, near.standard);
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
        boolean atRest = candidate.face().least.sign() == Sign.POSITIVE && near.relativeLength(newton) < Finisher.CLOSE;
        for (double[] direction :
                atRest ? List.of(idleTravel, idleValues) : List.of(newton, idleTravel, idleValues, travel)) {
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

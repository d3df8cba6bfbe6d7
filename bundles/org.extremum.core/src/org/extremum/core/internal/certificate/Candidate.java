package org.extremum.core.internal.certificate;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Problem;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.linalg.arrays.Vectors;

/** A point with multipliers, and what has been measured there. The costly parts are made on first use. */
final class Candidate {
    final Linearization at;
    final Neighbourhood near;
    final Feasibility feasibility;
    final FirstOrder conditions;

    /** Whether the point may be moved. If not, it is judged by the typical sizes, which are the more lenient. */
    final boolean movable;

    private @Nullable Optional<LocalHessian> hessian;
    private @Nullable Face face;
    private @Nullable NewtonStep newtonStep;

    Candidate(Problem problem, double[] x, double[] proposed, boolean movable, Standard standard) {
        this.movable = movable;
        at = new Linearization(problem, x);
        boolean defined = at.hasValues() && at.hasDerivatives();
        double[] multipliers = hasConstantObjective() ? new double[proposed.length] : at.admissible(proposed);
        Optional<double[]> curvatures = Optional.empty();
        if (movable && defined) {
            Optional<LocalHessian> known = LocalHessian.at(at, multipliers, standard);
            curvatures = Optional.of(known.isPresent() ? known.get().diagonal() : curvaturesAlone(multipliers));
            hessian = known;
        }
        near = new Neighbourhood(at, multipliers, curvatures, standard);
        feasibility = new Feasibility(near);
        FirstOrder given = new FirstOrder(near, multipliers);
        boolean doubtful = defined && feasibility.holds() && !given.holds() && at.rows.length > 0;
        FirstOrder fitted = doubtful ? MultiplierEstimate.fit(near, 10 * standard.tolerance()) : given;
        conditions = fitted.stationarity < given.stationarity ? fitted : given;
        if (conditions != given) {
            hessian = null;
        }
    }

    /** Where no Hessian can be afforded, differences still give its diagonal. Gradients do not. */
    private double[] curvaturesAlone(double[] multipliers) {
        return SecondDifferences.of(at)
                .map(found -> found.diagonal(at, multipliers))
                .orElse(new double[0]);
    }

    boolean hasConstantObjective() {
        return at.problem.isObjectiveLinear() && Vectors.maxNorm(at.gradient) == 0;
    }

    boolean isDifferentiable() {
        return !Double.isNaN(conditions.stationarity);
    }

    /** Whether it is feasible and stationary. */
    boolean passes() {
        return feasibility.holds() && conditions.holds();
    }

    Optional<LocalHessian> hessian() {
        Optional<LocalHessian> known = hessian;
        if (known == null) {
            known = LocalHessian.at(at, conditions.multipliers, near.standard);
            hessian = known;
        }
        return known;
    }

    Face face() {
        Face known = face;
        if (known == null) {
            known = Face.search(this);
            face = known;
        }
        return known;
    }

    NewtonStep newtonStep() {
        NewtonStep known = newtonStep;
        if (known == null) {
            known = new NewtonStep(this);
            newtonStep = known;
        }
        return known;
    }

    /** A gain beyond the tolerance. */
    double significantGain() {
        return 20 * near.standard.tolerance() * near.variation + near.noise;
    }

    /**
     * A gain that is worth another step. Variation adds up over the variables, and is mostly across a valley, so this
     * takes one variable's share of it, or the objective's value if that is less.
     */
    double worthwhileGain() {
        double tolerance = near.standard.tolerance();
        double share = near.variation / at.x.length;
        double value = Math.abs(at.objective);
        double asGoodAsZero = 10 * tolerance * tolerance * share;
        return (value < asGoodAsZero ? asGoodAsZero : 10 * tolerance * Math.min(share, value)) + realGain();
    }

    /** A gain that neither rounding nor the remaining slacks explain. */
    double realGain() {
        return 1e-3 * near.standard.tolerance() * Math.min(near.variation, Math.abs(at.objective))
                + near.noise
                + 10 * conditions.gap;
    }
}

package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Formula;
import org.extremum.core.formula.Interval;
import org.extremum.core.internal.prepare.Formulation;
import org.extremum.core.internal.prepare.Linearization;

/**
 * What is known of a problem beyond its values and derivatives, in the terms of the reduced problem that is minimised.
 * For a black box that is little: which functions are linear, and the terms that its derivatives reveal.
 */
public final class Knowledge {
    private final Optional<Formula> formula;
    private final Formulation formulation;
    private final double sign;

    public Knowledge(Problem original, Formulation formulation) {
        this(original.part(Formula.class), formulation, original.sense() == Sense.MAXIMIZE ? -1 : 1);
    }

    private Knowledge(Optional<Formula> formula, Formulation formulation, double sign) {
        this.formula = formula;
        this.formulation = formulation;
        this.sign = sign;
    }

    /** For a problem with another objective, of which the formulas say nothing. */
    Knowledge none() {
        return new Knowledge(Optional.empty(), formulation, sign);
    }

    Optional<Formula> formula() {
        return formula;
    }

    /**
     * The size of the terms of each constraint and, last, of the objective, at a point where they have these values.
     *
     * @param near derivatives to estimate them from, if there is no formula
     */
    double[] termSizes(Linearization near, double[] x, double[] rows, double objective) {
        if (formula.isEmpty()) {
            return revealedTerms(near, x, rows, objective);
        }
        double[] whole = formula.get().termSizes(formulation.expand(x));
        double[] sizes = new double[rows.length + 1];
        formulation.rows().gather(whole, sizes);
        sizes[rows.length] = whole[whole.length - 1];
        return sizes;
    }

    /** The same for a whole problem. */
    public static double[] termSizes(Optional<Formula> formula, Linearization at) {
        return formula.isPresent() ? formula.get().termSizes(at.x) : revealedTerms(at, at.x, at.rows, at.objective);
    }

    private static double[] revealedTerms(Linearization near, double[] x, double[] rows, double objective) {
        double[] sizes = Arrays.copyOf(near.rowTerms(x), rows.length + 1);
        for (int i = 0; i < rows.length; i++) {
            sizes[i] = Math.max(sizes[i], Math.abs(rows[i]));
        }
        sizes[rows.length] = Math.abs(objective);
        return sizes;
    }

    /** Whether the objective and the constraints that have a multiplier are all linear. */
    static boolean isLinear(Problem problem, double[] multipliers) {
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0 && !problem.isLinear(i)) {
                return false;
            }
        }
        return problem.isObjectiveLinear();
    }

    /** Whether the Lagrangian is convex, so that where it is stationary no feasible point anywhere is better. */
    boolean isConvex(double[] multipliers) {
        return formula.isPresent() && formula.get().isConvex(sign, formulation.expandMultipliers(multipliers));
    }

    /** No feasible point has a lower objective. */
    double leastObjective() {
        if (formula.isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        Interval range = formula.get().objectiveRange();
        return sign > 0 ? range.lower() : -range.upper();
    }

    /** Whether the constraints leave no variable more than this share of its size to move in. */
    boolean confines(double[] sizes, double share) {
        if (formula.isEmpty()) {
            return false;
        }
        Bounds implied = formula.get().impliedBounds();
        return IntStream.range(0, sizes.length).allMatch(j -> {
            int whole = formulation.variables().inWhole(j);
            return implied.upper(whole) - implied.lower(whole) <= share * sizes[j];
        });
    }

    /** Whether the functions are known to have no kink or jump, and so to be flat nowhere if not everywhere. */
    boolean isSmooth() {
        return formula.isPresent() && formula.get().isSmooth();
    }
}

package org.extremum.study.internal.stationary;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.formula.Interval;
import org.extremum.expression.interval.Boxes;
import org.extremum.expression.interval.Germ;
import org.extremum.expression.interval.IntervalNewton;
import org.extremum.study.UndecidedRegion.Reason;

/** Shrinks one patch for as long as that pays, and loses none of its stationary points. */
final class Sieve {
    /** Another round is made if a side has shrunk to this share. */
    private static final double PROGRESS = 0.7;

    private static final int MOST_ROUNDS = 20;

    private final ActiveCase conditions;
    private final Territory territory;
    private Interval[] box;
    private Reason doubt = Reason.LIMIT;
    private Optional<Interval[]> contracting = Optional.empty();

    /** For each variable, how much cutting it promises. */
    private double[] promise = {};

    Sieve(Patch patch) {
        conditions = patch.conditions();
        territory = conditions.territory;
        box = patch.box();
    }

    /** Returns false if the patch holds no stationary point that another case does not hold too. */
    boolean shrink() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Interval[]> feasible = territory.functions.narrow(box, conditions.limits);
            if (feasible.isEmpty()) {
                return false;
            }
            box = feasible.get();
            Interval[] before = box;
            if (!applyConditions()) {
                return false;
            }
            if (!hasShrunk(before)) {
                break;
            }
        }
        return true;
    }

    Interval[] box() {
        return box;
    }

    /** What stands in the way of a decision, if the box is small. */
    Reason doubt() {
        return doubt;
    }

    /** The unknowns that are left, if Newton's method contracts on them. */
    Optional<Interval[]> contracting() {
        return contracting;
    }

    /** The variable to cut, or -1 if no cut can help. */
    int variableToCut() {
        int best = -1;
        for (int j : conditions.free) {
            if (promise[j] > 0 && territory.canCut(j, box[j]) && (best < 0 || promise[j] > promise[best])) {
                best = j;
            }
        }
        return best;
    }

    private boolean applyConditions() {
        contracting = Optional.empty();
        Germ[] germs = territory.functions.over(box, !conditions.isOpen());
        if (!conditions.admits(germs)) {
            return false;
        }
        if (conditions.hasOpenRow()) {
            return true;
        }
        boolean smooth = conditions.isSmooth(germs);
        promise = new double[box.length];
        Arrays.setAll(promise, j -> box[j].isPoint() ? 0 : Boxes.width(box[j]) / territory.unit(j, box[j]));
        MultiplierSystem system = new MultiplierSystem(conditions, germs);
        if (!system.isIndependent()) {
            doubt = smooth ? Reason.DEPENDENT : Reason.KINK;
            return conditions.isOpen() || keepsDependent(system, germs, smooth);
        }
        Interval[] multipliers = system.multipliers();
        Arrays.setAll(
                multipliers,
                k -> multipliers[k].intersect(
                        conditions.ofRow(conditions.active[k]).multipliers()));
        if (!system.isConsistent() || !conditions.balances(germs, multipliers)) {
            return false;
        }
        doubt = smooth ? Reason.SINGULAR : Reason.KINK;
        return !smooth || conditions.isOpen() || applyNewton(germs, multipliers);
    }

    /**
     * Linear constraints have multipliers at every optimum, and by Carathéodory's theorem an independent few carry
     * them. So a dependent case adds nothing to those with fewer inequalities.
     */
    private boolean keepsDependent(MultiplierSystem system, Germ[] germs, boolean smooth) {
        boolean linear = conditions.isLinear();
        if (linear && conditions.hasOneSided() && system.isDependent()) {
            return false;
        }
        boolean hopeless = linear && system.isDependent();
        for (int j = 0; j < box.length && smooth; j++) {
            int variable = j;
            if (hopeless
                    || Arrays.stream(conditions.active)
                            .allMatch(i -> germs[i].slope(variable).isZero())) {
                promise[j] = 0;
            }
        }
        return true;
    }

    /** The system is linear in the multipliers, so its slopes need the Hessian only for their values at the centre. */
    private boolean applyNewton(Germ[] germs, Interval[] multipliers) {
        Interval[] centre = Boxes.at(Boxes.centre(box));
        Germ[] there = territory.functions.over(centre, false);
        MultiplierSystem system = new MultiplierSystem(conditions, there);
        Interval[] estimate = system.isIndependent() ? system.multipliers() : multipliers;
        if (!conditions.isSmooth(there) || !Boxes.isFinite(estimate)) {
            return true;
        }
        estimate = Boxes.at(Boxes.centre(estimate));
        Interval[] residuals = conditions.residuals(there, estimate);
        Interval[][] slopes = conditions.jacobian(germs, estimate);
        IntervalNewton newton =
                new IntervalNewton(Boxes.centre(conditions.unknowns(centre, estimate)), residuals, slopes);
        Interval[] given = conditions.unknowns(box, multipliers);
        Optional<Interval[]> left = newton.narrow(given);
        if (left.isEmpty() || !conditions.balances(germs, conditions.multipliers(left.get()))) {
            return false;
        }
        box = conditions.variables(box, left.get());
        contracting = newton.contracts() ? left : Optional.empty();
        weighBySmear(residuals, slopes);
        for (int k = 0; k < conditions.free.length; k++) {
            promise[conditions.free[k]] *= newton.isBlurred(k, given) ? 0 : 1;
        }
        return true;
    }

    /**
     * Each equation has one vote, which it shares among the variables by how much they change it on the box (Araya and
     * Neveu's relative smear). One that changes less than its own rounding error has none.
     */
    private void weighBySmear(Interval[] residuals, Interval[][] slopes) {
        int[] free = conditions.free;
        double[] votes = new double[box.length];
        double[] smears = new double[free.length];
        for (int row = 0; row < slopes.length; row++) {
            double total = 0;
            for (int k = 0; k < free.length; k++) {
                Interval side = box[free[k]];
                smears[k] = side.isPoint() ? 0 : slopes[row][k].greatestMagnitude() * Boxes.width(side);
                total += smears[k];
            }
            if (!Double.isFinite(total) || !Boxes.isFinite(residuals[row])) {
                return;
            }
            for (int k = 0; k < free.length && total > Boxes.width(residuals[row]); k++) {
                votes[free[k]] += smears[k] / total;
            }
        }
        promise = votes;
    }

    private boolean hasShrunk(Interval[] before) {
        for (int j : conditions.free) {
            if (territory.canCut(j, before[j]) && Boxes.width(box[j]) < PROGRESS * Boxes.width(before[j])) {
                return true;
            }
        }
        return false;
    }
}

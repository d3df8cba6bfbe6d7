package org.extremum.study.internal.stationary;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.PointKind;
import org.extremum.core.formula.Interval;
import org.extremum.expression.interval.Boxes;
import org.extremum.expression.interval.Germ;
import org.extremum.linalg.Inertia;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.SymmetricFactorization;

/**
 * The one solution of a case's equations in a narrow box.
 *
 * @param box the variables
 * @param multipliers those of the active constraints
 * @param touching whether it may lie on, or just beyond, a limit that the case takes as inactive
 * @param weak whether the multiplier of an active inequality or bound may be zero, or just have the wrong sign
 */
record Root(ActiveCase conditions, Interval[] box, Interval[] multipliers, boolean touching, boolean weak) {
    /** Empty if the solution is infeasible, outside the territory, or has a multiplier of the wrong sign. */
    static Optional<Root> of(ActiveCase conditions, Interval[] box, Interval[] multipliers) {
        Territory territory = conditions.territory;
        Germ[] germs = territory.functions.over(box, false);
        if (!Boxes.meet(box, territory.box) || !conditions.admits(germs) || !conditions.balances(germs, multipliers)) {
            return Optional.empty();
        }
        boolean touching = false;
        boolean weak = false;
        for (int j = 0; j < box.length; j++) {
            Stance stance = conditions.ofVariable(j);
            touching |= stance == Stance.FREE && touches(box[j], territory.walls[j]);
            weak |= stance.isOneSided()
                    && conditions.slope(germs, multipliers, j).contains(0);
        }
        for (int i = 0; i < conditions.limits.length; i++) {
            touching |= conditions.ofRow(i) == Stance.FREE && touches(germs[i].value(), conditions.limits[i]);
        }
        for (int k = 0; k < multipliers.length; k++) {
            weak |= conditions.ofRow(conditions.active[k]).isOneSided() && multipliers[k].contains(0);
        }
        return Optional.of(new Root(conditions, box, multipliers, touching, weak));
    }

    private static boolean touches(Interval values, Interval limits) {
        return values.contains(limits.lower()) || values.contains(limits.upper());
    }

    boolean isBorderline() {
        return touching || weak;
    }

    Interval[] unknowns() {
        return conditions.unknowns(box, multipliers);
    }

    /** One borderline point for two that rounding cannot tell apart. To be a minimum in one case is enough. */
    Root join(Root other) {
        Root kept = weak && !other.weak || other.kind() == PointKind.MINIMUM ? other : this;
        return new Root(kept.conditions, Boxes.hull(box, other.box), kept.multipliers, true, kept.weak);
    }

    /**
     * For the objective as one to minimise. The system is proved regular, so its inertia decides. A solve's check could
     * not: it works to a tolerance, and a minimum and a maximum may be closer than that. But a limit that the point
     * only touches may bar the way down.
     */
    PointKind kind() {
        Inertia inertia = inertia();
        boolean rises = inertia.positive() > conditions.active.length;
        boolean falls = inertia.negative() > conditions.active.length;
        if (weak || inertia.zero() > 0 || touching && falls) {
            return PointKind.DEGENERATE;
        }
        return !falls ? PointKind.MINIMUM : rises || conditions.hasOneSided() ? PointKind.SADDLE : PointKind.MAXIMUM;
    }

    private Inertia inertia() {
        Interval[][] matrix = conditions.jacobian(conditions.territory.functions.over(box, true), multipliers);
        SparsePattern pattern = SparsePattern.lowerTriangle(matrix.length);
        double[] values = new double[pattern.size()];
        Arrays.setAll(values, k -> Boxes.middle(matrix[pattern.row(k)][pattern.column(k)]));
        return matrix.length == 0 ? new Inertia(0, 0, 0) : new SymmetricFactorization(pattern, () -> {}).factor(values);
    }
}

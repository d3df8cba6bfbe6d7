package org.extremum.algorithms.tree.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;

/**
 * A variable that only carries the value of one constraint into the objective, and has been replaced by that value. The
 * objective then shows what it is made of, and an equality need hold in one direction only.
 */
record Substitution(int variable, Polynomial value) {
    /** Rewrites the drafts. Later substitutions do not depend on the variables of earlier ones. */
    static List<Substitution> apply(Draft objective, List<Draft> constraints, ColumnMaker columns, Bounds bounds) {
        int[] uses = new int[columns.count()];
        count(objective, uses, 0, 2);
        constraints.forEach(constraint -> count(constraint, uses, 1, 2));
        List<Substitution> made = new ArrayList<>();
        for (int before = -1; before < made.size(); ) {
            before = made.size();
            for (Draft constraint : constraints) {
                for (PowerProduct term :
                        constraint.isFree() ? Set.<PowerProduct>of() : constraint.body.terms.keySet()) {
                    int j = term.columns[0];
                    boolean alone = uses[j] == 1 && columns.isVariable(j) && !columns.isOperand(j);
                    if (alone && columns.isContinuous(j) && replace(j, objective, constraint, bounds, made)) {
                        count(constraint, uses, constraint.isFree() ? -1 : 0, 0);
                        break;
                    }
                }
            }
        }
        return made;
    }

    private static void count(Draft draft, int[] uses, int linear, int nonlinear) {
        for (PowerProduct term : draft.body.terms.keySet()) {
            for (int column : term.columns) {
                uses[column] += term.isLinear() ? linear : nonlinear;
            }
        }
    }

    private static boolean replace(int j, Draft objective, Draft constraint, Bounds bounds, List<Substitution> made) {
        PowerProduct variable = PowerProduct.of(j);
        double cost = objective.body.coefficient(variable);
        double slope = constraint.body.coefficient(variable);
        double limit = cost * slope > 0 ? constraint.lower : constraint.upper;
        boolean pressed =
                constraint.lower == constraint.upper || Double.isInfinite(cost > 0 ? bounds.lower(j) : bounds.upper(j));
        if (cost == 0 || Double.isInfinite(limit) || !pressed || !bounds.isFree(j) && constraint.body.isLinear()) {
            return false;
        }
        constraint.body.add(-slope, variable);
        Polynomial value = constraint.body.times(-1 / slope).add(limit / slope);
        objective.body.add(-cost, variable).add(cost, value);
        constraint.weights.forEach((row, weight) -> objective.weights.merge(row, -cost / slope * weight, Double::sum));
        Interval left = Interval.of(limit).minus(new Interval(bounds.lower(j), bounds.upper(j)).times(slope));
        constraint.lower = left.lower();
        constraint.upper = left.upper();
        made.add(new Substitution(j, value));
        return true;
    }
}

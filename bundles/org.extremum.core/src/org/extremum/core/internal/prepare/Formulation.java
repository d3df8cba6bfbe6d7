package org.extremum.core.internal.prepare;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.GivenMultipliers;
import org.extremum.core.toolkit.GivenScales;
import org.extremum.core.toolkit.ProblemWithPart;
import org.extremum.linalg.SparsePattern;

/**
 * The problem that is solved and judged, and the way back from it. Fixed variables are gone, and so are constraints
 * that are bounds or cannot be violated.
 */
public final class Formulation {
    private final Presolve presolve;
    private final double[] wholeStart;
    private final Subset variables;
    private final Subset rows;
    private final int wholeRowCount;

    /**
     * @param whole a problem that starts within the bounds of {@code presolve}, at a point where it is defined
     * @param holdsAtStart whether a constraint does
     */
    public Formulation(Problem whole, Presolve presolve, IntPredicate holdsAtStart) {
        this.presolve = presolve;
        wholeStart = whole.start();
        wholeRowCount = whole.constraintCount();
        Bounds bounds = presolve.bounds();
        boolean[] fixed = new boolean[wholeStart.length];
        for (int j = 0; j < fixed.length; j++) {
            fixed[j] = bounds.isFixed(j);
        }
        variables = new Subset(fixed);
        rows = new Subset(idleRows(whole, fixed, holdsAtStart));
    }

    private boolean[] idleRows(Problem whole, boolean[] fixed, IntPredicate holdsAtStart) {
        SparsePattern pattern = whole.jacobianPattern();
        boolean[] varies = new boolean[wholeRowCount];
        for (int k = 0; k < pattern.size(); k++) {
            varies[pattern.row(k)] |= !fixed[pattern.column(k)];
        }
        Bounds bounds = whole.constraintBounds();
        boolean[] idle = new boolean[wholeRowCount];
        for (int i = 0; i < idle.length; i++) {
            idle[i] = presolve.isAbsorbed(i) || bounds.isFree(i) || (!varies[i] && holdsAtStart.test(i));
        }
        return idle;
    }

    /** What is left of the whole problem, through any channel. */
    public Problem reduce(Problem whole) {
        Problem started = new StartedProblem(whole, wholeStart, whole.startMultipliers());
        boolean nothingRemoved = variables.isWhole() && rows.isWhole();
        return nothingRemoved ? started : new ReducedProblem(started, presolve.bounds(), variables, rows);
    }

    /** The same, offering what is left of the scales and multipliers that are given for the whole. */
    public Problem reduce(Problem whole, Optional<GivenScales> scales, Optional<GivenMultipliers> multipliers) {
        Problem reduced = reduce(whole);
        if (scales.isPresent()) {
            GivenScales given = scales.get();
            reduced = new ProblemWithPart(
                    reduced,
                    new GivenScales(
                            variables.gather(given.variables()), rows.gather(given.constraints()), given.objective()));
        }
        return multipliers.isPresent()
                ? new ProblemWithPart(
                        reduced,
                        new GivenMultipliers(variables.gather(multipliers.get().bounds())))
                : reduced;
    }

    /** The variables that are left. */
    public Subset variables() {
        return variables;
    }

    /** The constraints that are left. */
    public Subset rows() {
        return rows;
    }

    /** All the variables, in a new array. */
    public double[] expand(double[] x) {
        return variables.scatter(x, wholeStart.clone());
    }

    /** The multipliers of all constraints, with zero for those that are gone. */
    public double[] expandMultipliers(double[] multipliers) {
        return rows.scatter(multipliers, new double[wholeRowCount]);
    }

    /**
     * The same, but a constraint that became a bound takes over that bound's multiplier.
     *
     * @param whole the whole problem at the point
     * @param forces the multiplier of each remaining variable's bound: its slope where that holds it, else zero
     * @param objectiveWeight one, or zero where the multipliers weigh violations
     */
    public double[] restoreMultipliers(
            Linearization whole, double[] multipliers, double[] forces, double objectiveWeight) {
        double[] expanded = expandMultipliers(multipliers);
        double[] slopes = objectiveWeight == 0 ? new double[wholeStart.length] : whole.gradient.clone();
        whole.pattern.addTransposedProduct(whole.jacobian, expanded, slopes);
        presolve.restoreMultipliers(whole.jacobian, variables.scatter(forces, slopes), expanded);
        return expanded;
    }
}

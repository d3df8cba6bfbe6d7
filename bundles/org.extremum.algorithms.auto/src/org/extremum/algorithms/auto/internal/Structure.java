package org.extremum.algorithms.auto.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.toolkit.Linearity;
import org.extremum.core.toolkit.SumOfSquares;

/** What a problem's size and form say about the algorithms that suit it. */
final class Structure {
    /** Up to here an active-set method with dense matrices is the quicker. */
    private static final int SMALL = 60;

    /** Without second derivatives a dense quasi-Newton matrix pays for longer. */
    private static final int SMALL_WITHOUT_HESSIAN = 150;

    /** Beyond this, dense matrices are not worth trying even when all else has failed. */
    private static final int MEDIUM = 600;

    private static final long MOST_DENSE_ENTRIES = 4_000_000;

    /** With this many residuals for each variable, a sum of squares is taken for a fit to data. */
    private static final int OVERDETERMINED = 4;

    private static final int MOST_PIVOTS = 50_000;
    private static final int MOST_PIVOTS_IF_SQUARE = 5_000;
    private static final double NEARLY_SQUARE = 1.5;

    private final Problem problem;
    private final int variables;
    private final int constraints;

    Structure(Problem problem) {
        this.problem = problem;
        variables = problem.variableCount();
        constraints = problem.constraintCount();
    }

    boolean isSmall() {
        return variables <= (problem.derivatives() == Derivatives.SECOND ? SMALL : SMALL_WITHOUT_HESSIAN)
                && fitsDense();
    }

    boolean isCheapToRepeat() {
        return variables + constraints <= 2 * MEDIUM;
    }

    private boolean fitsDense() {
        return variables <= MEDIUM && (long) variables * constraints <= MOST_DENSE_ENTRIES;
    }

    /** The candidates worth trying, the most promising first. Equals keep their order. */
    List<AlgorithmDescriptor> rank(List<AlgorithmDescriptor> candidates) {
        List<AlgorithmDescriptor> specialists = new ArrayList<>();
        List<AlgorithmDescriptor> general = new ArrayList<>();
        for (AlgorithmDescriptor candidate : candidates) {
            (isSpecialist(candidate) ? specialists : general).add(candidate);
        }
        List<AlgorithmDescriptor> others = rankGeneral(general);
        others.addAll(isForSpecialist() ? 0 : Math.min(1, others.size()), specialists);
        return others;
    }

    private boolean isForSpecialist() {
        return problem.isObjectiveLinear() ? isForPivoting() : isForGaussNewton();
    }

    /** A large sum of squares that is no fit to data has a sparse Hessian, and Newton's method is as quick there. */
    private boolean isForGaussNewton() {
        Optional<SumOfSquares> squares = problem.part(SumOfSquares.class);
        return variables <= MEDIUM || squares.isEmpty() || squares.get().count() >= (long) OVERDETERMINED * variables;
    }

    /**
     * A simplex method needs about a pivot for each basic variable. Where those are many and most of the variables, as
     * in a discretised field, each pivot touches the whole model, and an interior-point method is the quicker.
     */
    private boolean isForPivoting() {
        int basic = Math.min(variables, constraints);
        boolean nearlySquare = Math.max(variables, constraints) < NEARLY_SQUARE * basic;
        return basic <= (nearlySquare ? MOST_PIVOTS_IF_SQUARE : MOST_PIVOTS);
    }

    /** One that takes only some kind of problem is a candidate only for that kind, which it knows best. */
    private static boolean isSpecialist(AlgorithmDescriptor algorithm) {
        return algorithm.abilities().contains(Ability.ONLY_SQUARES)
                || algorithm.abilities().contains(Ability.ONLY_LINEAR);
    }

    private List<AlgorithmDescriptor> rankGeneral(List<AlgorithmDescriptor> candidates) {
        List<AlgorithmDescriptor> sparse = new ArrayList<>();
        List<AlgorithmDescriptor> dense = new ArrayList<>();
        for (AlgorithmDescriptor candidate : candidates) {
            if (candidate.abilities().contains(Ability.DESCENT)) {
                (candidate.abilities().contains(Ability.LARGE) ? sparse : dense).add(candidate);
            }
        }
        if (!fitsDense() && !sparse.isEmpty()) {
            return sparse;
        }
        List<AlgorithmDescriptor> first = isSmall() ? dense : sparse;
        List<AlgorithmDescriptor> second = isSmall() ? sparse : dense;
        // The best of the other kind fails in other ways, so it comes before more of the same kind.
        first.addAll(Math.min(1, first.size()), second);
        return first.isEmpty() ? candidates : first;
    }

    /** Such as "a small problem (3 variables, 1 constraint)". */
    String describe() {
        String kind = Linearity.isLinear(problem) ? "linear problem" : "problem";
        return (isSmall() ? "a small " + kind + " (" : "a " + kind + " of this size (")
                + variables
                + (variables == 1 ? " variable, " : " variables, ")
                + constraints
                + (constraints == 1 ? " constraint)" : " constraints)");
    }
}

package org.extremum.linalg.internal.numeric;

import java.util.Arrays;
import org.extremum.linalg.Inertia;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.internal.symbolic.AssemblyTree;
import org.extremum.linalg.parallel.Team;

/**
 * Factorises by a plan, and revises the plan or the pivot threshold when the values defeat them. Decisions rest on
 * counted work, in the units of {@link AssemblyTree#cost}, and never on the clock.
 */
public final class AdaptiveFactorization {
    private static final double[] THRESHOLDS = {1e-20, 1e-10, 1e-6, 1e-4, 1e-2, 0.1};
    private static final int FIRST_LEVEL = 2;
    private static final double ROUNDING = 1e-14;
    /** Dependent rows amplify each other's errors. Beside a zero pivot, one that nearly cancels is most likely zero. */
    private static final double ROUNDING_IF_SINGULAR = 1e-10;

    private static final double PLANNING_COST_PER_ENTRY = 200;
    private static final double LEAST_PLANNING_COST = 500_000;
    /** Delayed pivots are searched and moved as well, so their work takes longer than it counts. */
    private static final double DELAY_PENALTY = 2;
    /** Rather than exceed the plan and the planning this many times over, accept poorer pivots. */
    private static final double RUINOUS_EXCESS = 20;
    /** Growth beyond this leaves too few digits for iterative refinement. */
    private static final double LARGEST_INFLATION = 1e10;
    /** Growth beyond this could have made a true pivot look like zero. */
    private static final double LARGEST_INFLATION_IF_SINGULAR = 1e6;

    private enum Stage {
        UNFINISHED,
        NOT_FINITE,
        FACTORISED
    }

    private final int order;
    private final Plan plan;
    private Stage state = Stage.UNFINISHED;
    /** The threshold that was asked for. */
    private int level = FIRST_LEVEL;
    /** The threshold in use, which is lower if that one was ruinous. */
    private int affordableLevel = FIRST_LEVEL;
    /** Work lost to delays since the last planning. */
    private double waste;
    /** The waste at which to plan again. It grows each time, which bounds the cost of planning in vain. */
    private double patience;

    /** The excess over the plan at which poorer pivots are accepted. */
    private double ruinous;

    private double rounding;

    private long singularVerdicts;
    private long nextDoubt;

    public AdaptiveFactorization(SparsePattern pattern, Team team) {
        order = pattern.rowCount();
        plan = new Plan(pattern, team);
        double planningCost = LEAST_PLANNING_COST
                + PLANNING_COST_PER_ENTRY * plan.analysis.matrix().size();
        patience = planningCost + plan.method.plannedCost() / 2;
        ruinous = RUINOUS_EXCESS * (planningCost + plan.method.plannedCost());
    }

    public Inertia factor(double[] values) {
        state = Stage.UNFINISHED;
        if (!plan.load(values)) {
            state = Stage.NOT_FINITE;
            return new Inertia(0, 0, order);
        }
        rounding = ROUNDING;
        if (waste > patience) {
            planAgain(values, plan.method.plannedCost() + DELAY_PENALTY * plan.method.excess());
        }
        factorAffordably(values);
        if (plan.method.inertia().zero() > 0) {
            doubtSingularity(values);
        }
        while (hasGrownTooMuch() && steady(values)) {
            factorAffordably(values);
        }
        if (plan.method.inertia().zero() > 0 && plan.method.cancellation() > 1 / ROUNDING_IF_SINGULAR) {
            rounding = ROUNDING_IF_SINGULAR;
            factorAffordably(values);
        }
        waste += DELAY_PENALTY * Math.max(0, plan.method.excess());
        state = Stage.FACTORISED;
        return plan.method.inertia();
    }

    private void factorAffordably(double[] values) {
        if (patience < ruinous) {
            if (plan.method.factor(rule(affordableLevel), patience)) {
                return;
            }
            planAgain(values, Double.POSITIVE_INFINITY);
        }
        for (int lower = affordableLevel; lower >= 0; lower--) {
            if (plan.method.factor(rule(lower), ruinous)) {
                affordableLevel = lower;
                return;
            }
        }
        // No threshold helps, so the delays are in the nature of the matrix.
        plan.method.factor(rule(affordableLevel), Double.POSITIVE_INFINITY);
        ruinous = 2 * plan.method.excess();
        patience = Math.max(patience, ruinous);
    }

    /**
     * Rows can look dependent merely because the entries that tell them apart were scaled down, which a matching
     * undoes. Each time that the verdict stands, it is trusted for four times as long.
     */
    private void doubtSingularity(double[] values) {
        if (++singularVerdicts < nextDoubt) {
            return;
        }
        nextDoubt = 4 * singularVerdicts;
        int zeros = plan.method.inertia().zero();
        ScaledMatrix matrix = plan.method.matrix;
        double[] usual = matrix.startingScale;
        plan.rescale(values);
        boolean finished = plan.method.factor(rule(affordableLevel), ruinous);
        if (finished && plan.method.inertia().zero() < zeros && plan.method.cancellation() < 1 / ROUNDING_IF_SINGULAR) {
            singularVerdicts = 0;
            nextDoubt = 0;
            return;
        }
        matrix.startingScale = usual;
        if (!finished || plan.method.inertia().zero() != zeros) {
            plan.load(values);
            factorAffordably(values);
        }
    }

    private PivotRule rule(int thresholdLevel) {
        return new PivotRule(THRESHOLDS[thresholdLevel], rounding);
    }

    private boolean hasGrownTooMuch() {
        return plan.method.inflation()
                > (plan.method.inertia().zero() > 0 ? LARGEST_INFLATION_IF_SINGULAR : LARGEST_INFLATION);
    }

    /** Takes the next measure against growth, if one is left. */
    private boolean steady(double[] values) {
        if (!plan.paired && plan.method.excess() > 0) {
            planAgain(values, Double.POSITIVE_INFINITY);
            return true;
        }
        return tightenPivoting();
    }

    private void planAgain(double[] values, double costToBeat) {
        plan.pair(values, costToBeat);
        waste = 0;
        patience *= 4;
    }

    public boolean tightenPivoting() {
        if (level == THRESHOLDS.length - 1) {
            return false;
        }
        affordableLevel = ++level;
        return true;
    }

    public void solve(double[] x) {
        if (state == Stage.UNFINISHED) {
            throw new IllegalStateException("There is no finished factorisation to solve with.");
        }
        if (state == Stage.FACTORISED) {
            plan.method.solve(x);
        } else {
            Arrays.fill(x, 0, order, 0);
        }
    }

    public long factorSize() {
        return state == Stage.FACTORISED ? plan.method.factorSize() : plan.analysis.factorSize();
    }

    public double operationCount() {
        return plan.analysis.operationCount();
    }
}

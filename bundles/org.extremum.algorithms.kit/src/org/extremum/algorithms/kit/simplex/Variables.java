package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/**
 * The scaled variables of {@code A x + s = 0}: first the columns, then a slack for each row, which is minus its
 * activity. The methods may shift costs and bounds for a while; the true ones are kept beside them.
 */
final class Variables {
    /** The status of a nonbasic variable that rests at zero, since it has no bound near by. */
    static final byte BETWEEN = 3;

    /** A value at a bound further out would drown the tolerances in rounding error. */
    static final double FAR = 1e7;

    static final double PRIMAL_TOLERANCE = 1e-9;
    static final double DUAL_TOLERANCE = 1e-9;
    static final double ROUNDING = 1e-14;

    int count;
    double[] trueLower = new double[0];
    double[] trueUpper = new double[0];
    double[] trueCost = new double[0];
    double[] lower = new double[0];
    double[] upper = new double[0];
    double[] cost = new double[0];
    double[] value = new double[0];
    double[] reducedCost = new double[0];

    /** For a basic variable, an estimate of the squared norm of its row of the basis inverse. */
    double[] weight = new double[0];

    byte[] status = new byte[0];
    boolean boundsShifted;
    boolean costsShifted;

    void resize(int newCount) {
        count = newCount;
        if (count > status.length) {
            int room = count + count / 2;
            trueLower = Arrays.copyOf(trueLower, room);
            trueUpper = Arrays.copyOf(trueUpper, room);
            trueCost = Arrays.copyOf(trueCost, room);
            lower = Arrays.copyOf(lower, room);
            upper = Arrays.copyOf(upper, room);
            cost = Arrays.copyOf(cost, room);
            value = Arrays.copyOf(value, room);
            reducedCost = Arrays.copyOf(reducedCost, room);
            weight = Arrays.copyOf(weight, room);
            status = Arrays.copyOf(status, room);
        }
    }

    /** Starts a variable afresh: basic, at zero and without cost. */
    void define(int j, double least, double most) {
        setBounds(j, least, most);
        trueCost[j] = 0;
        cost[j] = 0;
        value[j] = 0;
        reducedCost[j] = 0;
        weight[j] = 1;
        status[j] = Simplex.BASIC;
    }

    void setBounds(int j, double least, double most) {
        trueLower[j] = least;
        trueUpper[j] = most;
        lower[j] = least;
        upper[j] = most;
    }

    /** Renumbers a slack, whose true cost is zero. */
    void moveSlack(int from, int to) {
        trueLower[to] = trueLower[from];
        trueUpper[to] = trueUpper[from];
        lower[to] = lower[from];
        upper[to] = upper[from];
        cost[to] = cost[from];
        value[to] = value[from];
        reducedCost[to] = reducedCost[from];
        weight[to] = weight[from];
        status[to] = status[from];
    }

    /** Makes a variable nonbasic on the wanted side, or near zero if it has none such. Says whether it moved. */
    boolean rest(int j, byte wanted) {
        byte side = wanted;
        if (!(side == Simplex.AT_LOWER && lower[j] > Double.NEGATIVE_INFINITY
                || side == Simplex.AT_UPPER && upper[j] < Double.POSITIVE_INFINITY)) {
            side = nearSide(j);
        }
        double before = value[j];
        status[j] = side;
        value[j] = side == Simplex.AT_LOWER ? lower[j] : side == Simplex.AT_UPPER ? upper[j] : 0;
        return value[j] != before;
    }

    private byte nearSide(int j) {
        if (lower[j] < -FAR && upper[j] > FAR) {
            return BETWEEN;
        }
        return Math.abs(lower[j]) <= Math.abs(upper[j]) ? Simplex.AT_LOWER : Simplex.AT_UPPER;
    }

    /** How far a variable is outside its bounds, or zero if that is within the tolerance. */
    double violation(int j) {
        double x = value[j];
        double excess = x < lower[j] ? lower[j] - x : x - upper[j];
        return excess > PRIMAL_TOLERANCE && excess > ROUNDING * Math.abs(x) ? excess : 0;
    }

    /** How fast the objective falls if a nonbasic variable leaves its place. Not positive if it does not. */
    double attraction(int j) {
        byte side = status[j];
        if (side == Simplex.BASIC || lower[j] >= upper[j]) {
            return 0;
        }
        double d = reducedCost[j];
        return side == Simplex.AT_LOWER ? -d : side == Simplex.AT_UPPER ? d : Math.abs(d);
    }

    void shiftCost(int j, double shift) {
        cost[j] += shift;
        reducedCost[j] += shift;
        costsShifted = true;
    }

    double objective(double[] costs, int end) {
        double sum = 0;
        for (int j = 0; j < end; j++) {
            sum += costs[j] * value[j];
        }
        return sum;
    }
}

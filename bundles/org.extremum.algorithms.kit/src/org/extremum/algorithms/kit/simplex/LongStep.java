package org.extremum.algorithms.kit.simplex;

/**
 * The dual ratio test. It passes breakpoints, flipping their variables to the other bound, for as long as the dual
 * objective still rises. Breakpoints within the tolerance of each other form a group, whose largest pivot is taken
 * (Harris, 1973; Koberstein, 2005).
 */
final class LongStep {
    private static final double ALLOWANCE = 0.5 * Variables.DUAL_TOLERANCE;
    private static final double LEAST_ALLOWANCE = 0.05 * Variables.DUAL_TOLERANCE;

    /** A shorter step is preferred to a pivot below this share of the best one passed. */
    private static final double GOOD_SHARE = 0.05;

    private static final int MANY = 40;

    int entering;
    double pivot;

    /** So many candidates at the front change sides. */
    int flips;

    private final Tableau tableau;
    private final PivotRow row;
    private int[] place = new int[0];
    private double[] size = new double[0];
    private double[] room = new double[0];
    private int[] groupStart = new int[0];
    private int[] groupBest = new int[0];
    private int count;

    LongStep(Tableau tableau, PivotRow row) {
        this.tableau = tableau;
        this.row = row;
    }

    int flipped(int k) {
        return row.variable[place[k]];
    }

    /**
     * Chooses the entering variable, or returns false if all candidates together cannot remove the violation.
     *
     * @param sign 1 if the leaving variable is above its bounds, -1 if below
     */
    boolean choose(double sign, double violation, double smallestPivot) {
        collect(sign, smallestPivot);
        if (count > MANY) {
            dropDistant(violation);
        }
        double slope = violation;
        double largest = 0;
        int groups = 0;
        int passed = 0;
        while (passed < count && (groups == 0 || slope > Variables.PRIMAL_TOLERANCE)) {
            int first = passed;
            passed = bringForward(first, reach(first));
            if (passed == first) {
                return false;
            }
            int best = first;
            for (int k = first; k < passed; k++) {
                slope -= relief(k);
                if (size[k] > size[best]) {
                    best = k;
                }
            }
            groupStart[groups] = first;
            groupBest[groups++] = best;
            largest = Math.max(largest, size[best]);
        }
        if (groups == 0 || slope > Variables.PRIMAL_TOLERANCE && smallestPivot >= DualMethod.SMALL_PIVOT) {
            return false;
        }
        int group = groups - 1;
        while (size[groupBest[group]] < GOOD_SHARE * Math.min(1, largest)) {
            group--;
        }
        flips = groupStart[group];
        entering = row.variable[place[groupBest[group]]];
        pivot = row.entry[place[groupBest[group]]];
        return true;
    }

    private void collect(double sign, double smallestPivot) {
        if (place.length < row.variable.length) {
            place = new int[row.variable.length];
            size = new double[place.length];
            room = new double[place.length];
            groupStart = new int[place.length];
            groupBest = new int[place.length];
        }
        Variables variables = tableau.variables;
        int found = 0;
        for (int k = 0; k < row.count; k++) {
            int j = row.variable[k];
            double entry = sign * row.entry[k];
            byte side = variables.status[j];
            double direction = side == Variables.BETWEEN ? Math.signum(entry) : 3 - 2 * side;
            if (direction * entry > smallestPivot && variables.lower[j] < variables.upper[j]) {
                place[found] = k;
                size[found] = direction * entry;
                room[found++] = direction * variables.reducedCost[j];
            }
        }
        count = found;
        tableau.work += 2L * row.count;
    }

    /** What a flip takes off the violation. There is no flipping to a far bound. */
    private double relief(int k) {
        int j = flipped(k);
        double range = tableau.variables.upper[j] - tableau.variables.lower[j];
        return range > Variables.FAR ? Double.POSITIVE_INFINITY : size[k] * range;
    }

    /** The longest step that the candidates from this one on allow, within the tolerance. */
    private double reach(int first) {
        double reach = Double.POSITIVE_INFINITY;
        for (int k = first; k < count; k++) {
            double allowed = room[k] + ALLOWANCE;
            if (allowed < LEAST_ALLOWANCE) {
                allowed = LEAST_ALLOWANCE;
            }
            if (allowed < reach * size[k]) {
                reach = allowed / size[k];
            }
        }
        tableau.work += 2L * (count - first);
        return reach * (1 + Variables.ROUNDING);
    }

    private int bringForward(int first, double reach) {
        int end = first;
        for (int k = first; k < count; k++) {
            if (room[k] <= reach * size[k]) {
                swap(k, end++);
            }
        }
        return end;
    }

    /** Finds the step's order of magnitude first, since grouping is quadratic in the breakpoints passed. */
    private void dropDistant(double violation) {
        double slope = violation;
        int near = 0;
        while (near < count && slope > 0) {
            int end = bringForward(near, (near == 0 ? 2 : 4) * reach(near));
            if (end == near) {
                return;
            }
            for (; near < end; near++) {
                slope -= relief(near);
            }
        }
        count = near;
    }

    private void swap(int a, int b) {
        int otherPlace = place[a];
        double otherSize = size[a];
        double otherRoom = room[a];
        place[a] = place[b];
        size[a] = size[b];
        room[a] = room[b];
        place[b] = otherPlace;
        size[b] = otherSize;
        room[b] = otherRoom;
    }
}

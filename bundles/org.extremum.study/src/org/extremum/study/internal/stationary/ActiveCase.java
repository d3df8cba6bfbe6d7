package org.extremum.study.internal.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.core.formula.Interval;
import org.extremum.expression.interval.Germ;
import org.extremum.study.UndecidedRegion.Reason;

/**
 * A choice of the constraints and bounds that are active, and the first-order conditions that it leaves: a square
 * system whose unknowns are the free variables and then the multipliers of the active constraints. Immutable.
 */
final class ActiveCase {
    final Territory territory;

    /** Positions of the free variables and of the active constraints. */
    final int[] free;

    final int[] active;

    /** What each constraint's value is held to. */
    final Interval[] limits;

    /** One for each constraint, and then one for each variable. */
    private final Stance[] stances;

    private ActiveCase(Territory territory, Stance[] stances) {
        this.territory = territory;
        this.stances = stances;
        limits = new Interval[territory.limits.length];
        Arrays.setAll(limits, i -> ofRow(i).within(territory.limits[i]));
        active = IntStream.range(0, limits.length)
                .filter(i -> ofRow(i).isActive())
                .toArray();
        free = IntStream.range(0, territory.box.length)
                .filter(j -> ofVariable(j) == Stance.FREE)
                .toArray();
    }

    /** The case that holds all others. */
    static ActiveCase open(Territory territory) {
        Stance[] stances = new Stance[territory.limits.length + territory.box.length];
        Arrays.setAll(stances, k -> limitsAt(territory, k).isPoint() ? Stance.FIXED : Stance.OPEN);
        return new ActiveCase(territory, stances);
    }

    private static Interval limitsAt(Territory territory, int position) {
        int rows = territory.limits.length;
        return position < rows ? territory.limits[position] : territory.walls[position - rows];
    }

    Stance ofRow(int constraint) {
        return stances[constraint];
    }

    Stance ofVariable(int variable) {
        return stances[limits.length + variable];
    }

    boolean hasOpenRow() {
        return isOpen() && firstOpen() < limits.length;
    }

    boolean isOpen() {
        return firstOpen() >= 0;
    }

    private int firstOpen() {
        return Arrays.asList(stances).indexOf(Stance.OPEN);
    }

    /** Whether an inequality or a bound is active. */
    boolean hasOneSided() {
        return Arrays.stream(stances).anyMatch(Stance::isOneSided);
    }

    boolean isLinear() {
        return Arrays.stream(active).allMatch(territory.problem::isLinear);
    }

    /** A patch for each way in which the first open constraint or variable can stand in a box. */
    List<Patch> divide(Interval[] box) {
        int position = firstOpen();
        int variable = position - limits.length;
        List<Patch> patches = new ArrayList<>();
        for (Stance stance : List.of(Stance.FREE, Stance.LOWER, Stance.UPPER)) {
            Interval all = limitsAt(territory, position);
            Interval[] part = box.clone();
            if (variable >= 0) {
                part[variable] = box[variable].intersect(stance.within(all));
            }
            boolean exists =
                    stance == Stance.FREE || Double.isFinite(stance == Stance.LOWER ? all.lower() : all.upper());
            if (exists && (variable < 0 || !part[variable].isEmpty())) {
                Stance[] decided = stances.clone();
                decided[position] = stance;
                patches.add(new Patch(new ActiveCase(territory, decided), part, Reason.LIMIT));
            }
        }
        return patches;
    }

    boolean isSmooth(Germ[] germs) {
        boolean smooth = germs[limits.length].isSmooth();
        for (int i : active) {
            smooth &= germs[i].isSmooth();
        }
        return smooth;
    }

    Interval objectiveSlope(Germ[] germs, int variable) {
        Interval slope = germs[limits.length].slope(variable);
        return territory.sign > 0 ? slope : slope.negate();
    }

    /** The derivative of the Lagrangian. */
    Interval slope(Germ[] germs, Interval[] multipliers, int variable) {
        Interval slope = objectiveSlope(germs, variable);
        for (int k = 0; k < active.length; k++) {
            slope = slope.plus(germs[active[k]].slope(variable).times(multipliers[k]));
        }
        return slope;
    }

    /** Whether the Lagrangian's slope can be zero for each free variable, and press each other against its bound. */
    boolean balances(Germ[] germs, Interval[] multipliers) {
        for (int j = 0; j < territory.box.length; j++) {
            Interval multiplier = slope(germs, multipliers, j).negate();
            if (multiplier.intersect(ofVariable(j).multipliers()).isEmpty()) {
                return false;
            }
        }
        for (int k = 0; k < active.length; k++) {
            if (multipliers[k].intersect(ofRow(active[k]).multipliers()).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Whether the functions can be defined, and the constraints within their limits. */
    boolean admits(Germ[] germs) {
        for (int i = 0; i < limits.length; i++) {
            if (germs[i].value().intersect(limits[i]).isEmpty()) {
                return false;
            }
        }
        return !germs[limits.length].isUndefined();
    }

    Interval[] residuals(Germ[] germs, Interval[] multipliers) {
        Interval[] residuals = new Interval[free.length + active.length];
        for (int k = 0; k < free.length; k++) {
            residuals[k] = slope(germs, multipliers, free[k]);
        }
        for (int k = 0; k < active.length; k++) {
            residuals[free.length + k] = germs[active[k]].value().minus(limits[active[k]]);
        }
        return residuals;
    }

    Interval[][] jacobian(Germ[] germs, Interval[] multipliers) {
        int order = free.length + active.length;
        Interval[][] matrix = new Interval[order][order];
        for (int row = 0; row < order; row++) {
            for (int column = 0; column <= row; column++) {
                matrix[row][column] = row < free.length
                        ? curvature(germs, multipliers, free[row], free[column])
                        : column < free.length ? germs[active[row - free.length]].slope(free[column]) : Interval.ZERO;
                matrix[column][row] = matrix[row][column];
            }
        }
        return matrix;
    }

    private Interval curvature(Germ[] germs, Interval[] multipliers, int first, int second) {
        Interval sum = germs[limits.length].curvature(first, second).times(territory.sign);
        for (int k = 0; k < active.length; k++) {
            sum = sum.plus(germs[active[k]].curvature(first, second).times(multipliers[k]));
        }
        return sum;
    }

    Interval[] unknowns(Interval[] box, Interval[] multipliers) {
        Interval[] unknowns = new Interval[free.length + active.length];
        Arrays.setAll(unknowns, k -> k < free.length ? box[free[k]] : multipliers[k - free.length]);
        return unknowns;
    }

    /** A box with its free variables taken from the unknowns. */
    Interval[] variables(Interval[] box, Interval[] unknowns) {
        Interval[] variables = box.clone();
        for (int k = 0; k < free.length; k++) {
            variables[free[k]] = unknowns[k];
        }
        return variables;
    }

    Interval[] multipliers(Interval[] unknowns) {
        return Arrays.copyOfRange(unknowns, free.length, unknowns.length);
    }
}

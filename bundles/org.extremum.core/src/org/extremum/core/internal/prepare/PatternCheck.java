package org.extremum.core.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.extremum.core.Problem;
import org.extremum.core.internal.CallPlan;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * Tests that a black box's functions depend on no more variables than its pattern says, since differences would
 * otherwise be wrong without a sign. Each variable moves once without each other one of its group.
 */
public final class PatternCheck {
    private static final double SHARE = 1e-2;

    /** A change of this many times the noise is none of its doing. */
    private static final double REAL = 20;

    private static final double ROUNDING = 1e-10;

    private PatternCheck() {}

    /**
     * A sentence on a function that changes without its variables.
     *
     * @param noise of each constraint and, last, of the objective
     */
    public static Optional<String> fault(
            Problem problem, CallPlan plan, Sampler sampler, double[] start, IntToDoubleFunction noise) {
        SparsePattern pattern = problem.jacobianPattern();
        int rowCount = pattern.rowCount();
        boolean sparseObjective = plan.joint() && plan.objectiveVariables().length < start.length;
        if (pattern.size() == (long) rowCount * start.length && !sparseObjective) {
            return Optional.empty();
        }
        double[] sizes = Points.sizes(start, j -> start[j] == 0 ? 1 : 0);
        // At zero a factor would hide the others.
        double[] base = Points.shift(start, sizes, j -> SHARE, problem.variableBounds());
        List<boolean[]> moves = moves(ColumnGroups.of(pattern, plan, sparseObjective, true), start.length);
        double[] here = sampler.at(base);
        List<String> faults = new ArrayList<>();
        sampler.each(
                moves.size(),
                k -> Points.shift(base, sizes, j -> moves.get(k)[j] ? SHARE : 0, problem.variableBounds()),
                (values, k) -> {
                    boolean[] touched = touched(pattern, plan, moves.get(k));
                    for (int i = 0; i < rowCount + (sparseObjective ? 1 : 0); i++) {
                        double allowed = REAL * noise.applyAsDouble(i) + ROUNDING * Math.abs(here[i]);
                        if (!touched[i] && Math.abs(values[i] - here[i]) > allowed && faults.isEmpty()) {
                            faults.add(
                                    i < rowCount
                                            ? "Constraint "
                                                    + problem.constraintNames().get(i)
                                            : "The objective");
                        }
                    }
                });
        return faults.stream().findFirst().map(name -> name + " depends on a variable that its pattern leaves out.");
    }

    /** The halves of each group by every bit of its members' positions, and the variables that are in none. */
    private static List<boolean[]> moves(CompressedRows groups, int count) {
        List<boolean[]> moves = new ArrayList<>();
        boolean[] absent = new boolean[count];
        Arrays.fill(absent, true);
        for (int group = 0; group < groups.rowCount(); group++) {
            int size = groups.length(group);
            for (int bit = 1; bit < Math.max(2, size); bit *= 2) {
                boolean[][] halves = new boolean[2][count];
                for (int k = 0; k < size; k++) {
                    halves[(k & bit) == 0 ? 0 : 1][groups.get(group, k)] = true;
                    absent[groups.get(group, k)] = false;
                }
                moves.addAll(Arrays.asList(halves).subList(0, Math.min(2, size)));
            }
        }
        if (IntStream.range(0, count).anyMatch(j -> absent[j])) {
            moves.add(absent);
        }
        return moves;
    }

    private static boolean[] touched(SparsePattern pattern, CallPlan plan, boolean[] moved) {
        boolean[] touched = new boolean[pattern.rowCount() + 1];
        for (int k = 0; k < pattern.size(); k++) {
            touched[pattern.row(k)] |= moved[pattern.column(k)];
        }
        touched[pattern.rowCount()] = Arrays.stream(plan.objectiveVariables()).anyMatch(j -> moved[j]);
        return touched;
    }
}

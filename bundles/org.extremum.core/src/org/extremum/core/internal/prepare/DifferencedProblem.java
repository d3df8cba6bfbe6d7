package org.extremum.core.internal.prepare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.internal.CallPlan;
import org.extremum.core.toolkit.FiniteDifferences;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;
import org.extremum.linalg.arrays.Vectors;

/**
 * First derivatives from function values. Those by a fixed variable stay unknown, as it cannot be moved. All the points
 * are asked for at once, and only a variable that meets an undefined one is taken up again alone.
 */
final class DifferencedProblem extends ForwardingProblem {
    /** The cube root of the rounding error, which balances it against a second-order truncation error. */
    private static final double STEP = 6e-6;

    /** An extrapolated formula has a smaller truncation error, so it can afford less rounding error. */
    private static final double EXTRAPOLATED_STEP = 1e-4;

    private static final double SMALLEST_MAGNITUDE = 1e-2;

    /** A start below this either stands for zero or is in small units. A move by a share of it tells which. */
    private static final double TINY = 1e-3;

    private static final double PROBE = 0.1;

    /** A function has a shape if it leaves a parabola by this share of its change, and by that of its value. */
    private static final double SHAPED = 1e-5;

    private static final double ABOVE_ROUNDING = 1e-10;

    /** How often the steps that suit noise may turn out far too long at one point. */
    private static final int MOST_RETRIES = 2;

    private final CountedProblem gate;
    private final NoisySteps noisySteps;
    private final boolean accurate;
    private final Bounds bounds;
    private final SparsePattern pattern;
    private final CompressedRows entriesByColumn;
    private final CompressedRows objectiveGroups;
    private final CompressedRows constraintGroups;
    private final boolean[] inObjective;
    private final double[] magnitudes;
    private final double[] gradient;
    private final double[] jacobian;
    private double @Nullable [] differentiatedAt;
    private boolean probed;

    /** @param accurate whether to take twice the evaluations, at other points, for a more accurate result */
    DifferencedProblem(CountedProblem gate, NoisySteps noisySteps, boolean accurate) {
        super(gate);
        this.gate = gate;
        this.noisySteps = noisySteps;
        this.accurate = accurate;
        int n = gate.variableCount();
        bounds = gate.variableBounds();
        pattern = gate.jacobianPattern();
        entriesByColumn = CompressedRows.group(pattern.size(), n, pattern::column);
        CallPlan plan = gate.plan();
        objectiveGroups = ColumnGroups.of(pattern, plan, true, plan.joint());
        constraintGroups = plan.joint() ? objectiveGroups : ColumnGroups.of(pattern, plan, false, true);
        inObjective = new boolean[n];
        Arrays.stream(plan.objectiveVariables()).forEach(j -> inObjective[j] = true);
        magnitudes = gate.start().clone();
        for (int j = 0; j < n; j++) {
            double size = Math.abs(magnitudes[j]);
            magnitudes[j] = size > 0 && size < 1 ? Math.max(SMALLEST_MAGNITUDE, size) : 1;
        }
        gradient = new double[n];
        jacobian = new double[pattern.size()];
    }

    @Override
    public Derivatives derivatives() {
        return Derivatives.FIRST;
    }

    @Override
    public void gradient(double[] x, double[] result) {
        differentiate(x);
        System.arraycopy(gradient, 0, result, 0, gradient.length);
    }

    @Override
    public void jacobian(double[] x, double[] result) {
        differentiate(x);
        System.arraycopy(jacobian, 0, result, 0, jacobian.length);
    }

    private void differentiate(double[] x) {
        if (Arrays.equals(x, differentiatedAt)) {
            return;
        }
        // Should a stop cut this short, no half-finished result may pass for a whole one.
        differentiatedAt = null;
        double objective = gate.objective(x);
        double[] rows = new double[pattern.rowCount()];
        gate.constraints(x, rows);
        if (!probed && !noisySteps.apply()) {
            probeTinyStarts(x, objective, rows);
        }
        Column[] columns = new Column[x.length];
        boolean again = true;
        for (int retries = 0; again && retries <= MOST_RETRIES; retries++) {
            Arrays.setAll(columns, j -> new Column(j, x, objective, rows));
            fetch(x, columns);
            again = false;
            for (Column column : columns) {
                column.store(column.slopes());
                again |= noisySteps.apply() && noisySteps.adapt(column.variable, column.clearance());
            }
        }
        differentiatedAt = x.clone();
    }

    /** The usual step would pass over a shape that is as small as the variable. */
    private void probeTinyStarts(double[] x, double objective, double[] rows) {
        double[] start = gate.start();
        for (int j = 0; j < x.length; j++) {
            double size = Math.abs(start[j]);
            if (size > 0 && size < TINY && new Column(j, x, objective, rows).hasShapeWithin(PROBE * size)) {
                magnitudes[j] = size;
            }
        }
        probed = true;
    }

    /** Extrapolation would only magnify noise. */
    private boolean isExtrapolated() {
        return accurate && !noisySteps.apply();
    }

    private double step(int variable, double value) {
        return noisySteps.apply()
                ? noisySteps.step(variable, value)
                : (accurate ? EXTRAPOLATED_STEP : STEP) * Math.max(magnitudes[variable], Math.abs(value));
    }

    private void fetch(double[] x, Column[] columns) {
        int each = isExtrapolated() ? 4 : 2;
        int[] groups = IntStream.range(0, Math.max(objectiveGroups.rowCount(), constraintGroups.rowCount()))
                .filter(group -> moves(objectiveGroups, group, columns) || moves(constraintGroups, group, columns))
                .toArray();
        gate.sample(
                each * groups.length,
                k -> new FunctionCall(
                        moved(x, objectiveGroups, groups[k / each], k % each, columns),
                        moved(x, constraintGroups, groups[k / each], k % each, columns)),
                (call, k) -> {
                    for (int j : members(objectiveGroups, groups[k / each])) {
                        columns[j].takeObjective(call, columns[j].fetched[k % each]);
                    }
                    for (int j : members(constraintGroups, groups[k / each])) {
                        columns[j].takeRows(call, columns[j].fetched[k % each]);
                    }
                });
    }

    private static int[] members(CompressedRows groups, int group) {
        return group < groups.rowCount()
                ? Arrays.copyOfRange(groups.columns(), groups.starts()[group], groups.starts()[group + 1])
                : new int[0];
    }

    private static boolean moves(CompressedRows groups, int group, Column[] columns) {
        return Arrays.stream(members(groups, group)).anyMatch(j -> columns[j].arguments[0] != columns[j].x[j]);
    }

    private static double @Nullable [] moved(
            double[] x, CompressedRows groups, int group, int argument, Column[] columns) {
        int[] members = members(groups, group);
        if (members.length == 0) {
            return null;
        }
        double[] moved = x.clone();
        for (int j : members) {
            moved[j] = columns[j].arguments[argument];
            columns[j].shared |= members.length > 1;
        }
        return moved;
    }

    /** The differences by one variable. Its vectors hold the constraints that it is in and, last, the objective. */
    private final class Column {
        private final int variable;
        private final double[] x;
        private final double[] centre;
        private final double step;
        private final FiniteDifferences differences;
        private final double[] arguments;
        private final double[][] fetched;

        /** Whether others moved with it, and so may be why a value is missing. */
        private boolean shared;

        Column(int variable, double[] x, double objective, double[] rows) {
            this.variable = variable;
            this.x = x;
            centre = new double[entriesByColumn.length(variable) + 1];
            Arrays.setAll(centre, k -> k < centre.length - 1 ? rows[row(k)] : objective);
            step = step(variable, x[variable]);
            differences = new FiniteDifferences(
                    this::values, x[variable], centre, bounds.lower(variable), bounds.upper(variable));
            arguments = differences.firstArguments(step);
            fetched = new double[isExtrapolated() ? 4 : 2][];
            Arrays.setAll(fetched, k -> centre.clone());
        }

        private int row(int position) {
            return pattern.row(entriesByColumn.get(variable, position));
        }

        void takeObjective(FunctionCall call, double[] values) {
            if (inObjective[variable]) {
                values[values.length - 1] = call.objective;
            }
        }

        void takeRows(FunctionCall call, double[] values) {
            for (int k = 0; k < values.length - 1; k++) {
                values[k] = call.rows[row(k)];
            }
        }

        private double[] values(double argument) {
            for (int k = 0; k < fetched.length; k++) {
                if (arguments[k] == argument && (!shared || Vectors.isFinite(fetched[k]))) {
                    return fetched[k];
                }
            }
            return sample(argument);
        }

        boolean hasShapeWithin(double reach) {
            FiniteDifferences.Slopes slopes = new FiniteDifferences(
                            this::sample, x[variable], centre, bounds.lower(variable), bounds.upper(variable))
                    .twice(reach);
            return IntStream.range(0, centre.length)
                    .anyMatch(k -> slopes.disagreement(k) > SHAPED * Math.abs(slopes.coarse()[k])
                            && slopes.disagreement(k) * reach > ABOVE_ROUNDING * Math.abs(centre[k]));
        }

        private double[] sample(double argument) {
            double[] moved = x.clone();
            moved[variable] = argument;
            double[] values = centre.clone();
            gate.sample(1, k -> FunctionCall.at(moved), (call, k) -> {
                takeObjective(call, values);
                takeRows(call, values);
            });
            return values;
        }

        double[] slopes() {
            if (!isExtrapolated()) {
                return differences.once(step);
            }
            double[] slopes = new double[centre.length];
            Arrays.setAll(slopes, differences.twice(step)::extrapolated);
            return slopes;
        }

        /** The largest second difference, as a multiple of its function's noise. */
        double clearance() {
            double first = arguments[0] - x[variable];
            double second = arguments[1] - x[variable];
            double largest = 0;
            for (int k = 0; k < centre.length; k++) {
                double bend = (fetched[0][k] - centre[k]) / first - (fetched[1][k] - centre[k]) / second;
                int function = k < centre.length - 1 ? row(k) : pattern.rowCount();
                largest = Math.max(largest, noisySteps.clearance(function, 2 * bend / (first - second) * step * step));
            }
            return largest;
        }

        void store(double[] slopes) {
            gradient[variable] = slopes[slopes.length - 1];
            for (int k = 0; k < slopes.length - 1; k++) {
                jacobian[entriesByColumn.get(variable, k)] = slopes[k];
            }
        }
    }
}

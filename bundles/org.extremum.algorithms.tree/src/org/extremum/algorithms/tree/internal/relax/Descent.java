package org.extremum.algorithms.tree.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.kit.simplex.Simplex;
import org.extremum.algorithms.kit.simplex.Simplex.Ending;
import org.extremum.algorithms.tree.internal.form.Demand;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.core.formula.Interval;
import org.extremum.linalg.arrays.Vectors;

/**
 * Seeks a good point by successive linear programming with a penalty, after Zhang, Kim and Lasdon. It is far cheaper
 * than a checked local solve, ends exactly where the solution is a vertex, and elsewhere comes near. For one thread.
 */
public final class Descent {
    private static final int MOST_STEPS = 50;
    private static final double FIRST_PENALTY = 5;
    private static final double GREATEST_PENALTY = 1e6;

    /** The scaled violation of a point from which a local solve is likely to succeed. */
    private static final double NEAR = 1e-5;

    private static final int TERM_WORK = 25;

    private final Form form;
    private final int n;
    private final List<Demand> demands;

    /** For each demand, and last for the objective. */
    private final int[][] beneath;

    private final int[][] variables;
    private final boolean[] nonlinear;
    private final double[] units;
    private final double[] weights;
    private final double[] adjoints;
    private final double[][] slopes;
    private final Runnable checkpoint;
    private double penalty;
    private long work;

    /**
     * Where a descent ended.
     *
     * @param point with a value for each column
     * @param near whether it is feasible, or nearly
     */
    public record End(double[] point, boolean near) {}

    public Descent(Form form, Runnable checkpoint) {
        this.form = form;
        this.checkpoint = checkpoint;
        n = form.variableCount();
        demands = new ArrayList<>(form.demands());
        demands.add(form.objectiveDemand());
        beneath = demands.stream()
                .map(demand -> Compound.columnsBeneath(form, demand.row()))
                .toArray(int[][]::new);
        variables = new int[beneath.length][];
        Arrays.setAll(variables, i -> IntStream.concat(
                        Arrays.stream(beneath[i]),
                        Arrays.stream(demands.get(i).row().columns()))
                .filter(j -> j < n)
                .distinct()
                .toArray());
        nonlinear = new boolean[form.columnCount()];
        Arrays.stream(beneath).flatMapToInt(Arrays::stream).forEach(j -> nonlinear[j] = true);
        units = new double[n];
        weights = new double[demands.size()];
        adjoints = new double[form.columnCount()];
        slopes = new double[form.terms().length][];
        Arrays.setAll(slopes, k -> new double[form.terms()[k].operands().length]);
    }

    /** Whether the form is nonlinear, and without jumps. */
    public static boolean suits(Form form) {
        return form.terms().length > 0 && Arrays.stream(form.terms()).allMatch(Compound::hasSlopes);
    }

    public long work() {
        return work;
    }

    /**
     * @param start its discrete variables stay as they are
     * @param toBeat it gives up where it is plainly not going to get below this objective
     */
    public End from(double[] start, Box box, double toBeat) {
        double[] point = defined(start, box);
        double[] radii = new double[n];
        for (int j = 0; j < n; j++) {
            double size = Math.max(Math.abs(point[j]), box.size(j));
            units[j] = Math.scalb(1.0, Math.getExponent(box.width(j) > 0 ? Math.min(box.width(j), size) : size));
            radii[j] = !box.domains().isContinuous(j) ? 0 : nonlinear[j] ? 0.5 * units[j] : 1e4 * units[j];
        }
        Arrays.fill(weights, 0);
        penalty = FIRST_PENALTY;
        Steps steps = new Steps(box, radii);
        for (int step = 0; step < MOST_STEPS && Vectors.isFinite(point); step++) {
            double[] trial = steps.propose(point);
            if (trial.length == 0) {
                break;
            }
            double gain = merit(point) - merit(trial);
            double promised = steps.promised;
            double violation = violation(point);
            if (promised <= 1e-10 * (1 + Math.abs(merit(point))) || promised < 1e-3 * penalty * violation) {
                if (violation <= 1e-11 || penalty >= GREATEST_PENALTY) {
                    break;
                }
                penalty *= 20;
            } else if (violation < NEAR && objective(point) - 30 * promised > toBeat * weights[weights.length - 1]) {
                break;
            } else {
                steps.adapt(point, trial, gain / promised);
            }
            point = gain > 0 ? trial : point;
        }
        work += steps.program.work();
        return new End(point, Vectors.isFinite(point) && violation(point) <= NEAR);
    }

    /** The start, or a point between it and the middle at which every term has a value. */
    private double[] defined(double[] start, Box box) {
        double[] point = start.clone();
        double[] middle = box.middle();
        for (double share = 0; share <= 1; share = share == 0 ? 0x1p-12 : 16 * share) {
            for (int j = 0; j < n; j++) {
                point[j] = box.domains().isContinuous(j)
                        ? box.clamp(j, start[j] + share * (middle[j] - start[j]))
                        : start[j];
            }
            form.complete(point);
            if (Vectors.isFinite(point)) {
                break;
            }
        }
        return point;
    }

    private double objective(double[] point) {
        return weights[weights.length - 1] * form.objective().value(point);
    }

    private double merit(double[] point) {
        return objective(point) + penalty * violation(point);
    }

    private double violation(double[] point) {
        double sum = 0;
        for (int i = 0; i < weights.length - 1; i++) {
            LinearRow row = demands.get(i).row();
            double value = value(row, point);
            sum += weights[i] * Math.max(0, Math.max(row.lower() - value, value - row.upper()));
        }
        return sum;
    }

    private double value(LinearRow row, double[] point) {
        double value = 0;
        for (int k = 0; k < row.columns().length; k++) {
            value += row.values()[k] * point[row.columns()[k]];
        }
        work += row.columns().length;
        return value;
    }

    private void differentiateTerms(double[] point) {
        IntFunction<Interval> at = j -> Interval.of(point[j]);
        for (int k = 0; k < slopes.length; k++) {
            for (int position = 0; position < slopes[k].length; position++) {
                double slope = form.terms()[k].slope(position, at).lower();
                // A vertical tangent is replaced by a steep one.
                slopes[k][position] = Math.abs(slope) < 1e12 ? slope : Math.copySign(1e6, slope);
            }
        }
        work += (long) TERM_WORK * slopes.length;
    }

    /** Leaves the gradient of a demand in {@link #adjoints}, at its variables. The first one sets its weight. */
    private void differentiate(int i) {
        LinearRow row = demands.get(i).row();
        for (int column : beneath[i]) {
            adjoints[column] = 0;
        }
        for (int k = 0; k < row.columns().length; k++) {
            adjoints[row.columns()[k]] = row.values()[k];
        }
        for (int k = beneath[i].length - 1; k >= 0 && beneath[i][k] >= n; k--) {
            int column = beneath[i][k];
            int[] operands = form.term(column).operands();
            for (int position = 0; position < operands.length; position++) {
                adjoints[operands[position]] += slopes[column - n][position] * adjoints[column];
            }
        }
        if (weights[i] == 0) {
            double largest = 0;
            for (int j : variables[i]) {
                largest = Math.max(largest, form.domains().isContinuous(j) ? Math.abs(adjoints[j]) * units[j] : 0);
            }
            weights[i] = largest > 1e-9 ? 1 / largest : 1;
        }
        work += 4L * (beneath[i].length + row.columns().length);
    }

    /** The linear programs of one descent. After the variables come two elastic columns for each row. */
    private final class Steps {
        private final Box box;
        private final double[] radii;
        private final double[] moves = new double[n];
        private final int m = demands.size() - 1;
        private final double[] costs = new double[n + 2 * m];
        private final double[] lower = new double[costs.length];
        private final double[] upper = new double[costs.length];
        private final byte[] columnStatus = new byte[costs.length];
        private final byte[] rowStatus = new byte[m];
        private final Simplex program;
        private double promised;

        Steps(Box box, double[] radii) {
            this.box = box;
            this.radii = radii;
            double[] scales = Arrays.copyOf(units, costs.length);
            Arrays.fill(scales, n, scales.length, 1);
            Arrays.fill(upper, Double.POSITIVE_INFINITY);
            Arrays.fill(columnStatus, Simplex.AT_LOWER);
            program = new Simplex(scales, checkpoint);
        }

        /** The best point of the linearised problem within the radii, or an empty array. */
        double[] propose(double[] point) {
            differentiateTerms(point);
            List<LinearRow> rows = new ArrayList<>();
            for (int i = 0; i < m; i++) {
                rows.add(linearize(i, point));
            }
            differentiate(m);
            Arrays.fill(costs, n, costs.length, penalty);
            double base = 0;
            for (int j : variables[m]) {
                costs[j] = weights[m] * adjoints[j];
                base += costs[j] * point[j];
            }
            for (int j = 0; j < n; j++) {
                lower[j] = radii[j] == 0 ? point[j] : box.clamp(j, point[j] - radii[j]);
                upper[j] = radii[j] == 0 ? point[j] : box.clamp(j, point[j] + radii[j]);
            }
            work += program.work();
            program.load(costs, lower, upper, rows, columnStatus, rowStatus);
            if (!Vectors.isFinite(costs)
                    || program.solve(Double.POSITIVE_INFINITY, 10 * costs.length) != Ending.OPTIMAL) {
                return new double[0];
            }
            promised = base + penalty * violation(point) - program.objective();
            return read(point);
        }

        private LinearRow linearize(int i, double[] point) {
            differentiate(i);
            int count = variables[i].length;
            int[] columns = Arrays.copyOf(variables[i], count + 2);
            double[] values = new double[count + 2];
            LinearRow row = demands.get(i).row();
            double constant = value(row, point);
            for (int k = 0; k < count; k++) {
                values[k] = radii[columns[k]] == 0 ? 0 : adjoints[columns[k]];
                constant -= values[k] * point[columns[k]];
            }
            for (int side = 0; side < 2; side++) {
                columns[count + side] = n + 2 * i + side;
                values[count + side] = (2 * side - 1) / weights[i];
            }
            return new LinearRow(columns, values, row.lower() - constant, row.upper() - constant);
        }

        private double[] read(double[] point) {
            for (int j = 0; j < costs.length; j++) {
                columnStatus[j] = program.columnStatus(j);
            }
            for (int i = 0; i < m; i++) {
                rowStatus[i] = program.rowStatus(i);
            }
            double[] trial = point.clone();
            for (int j = 0; j < n; j++) {
                trial[j] = Math.max(lower[j], Math.min(upper[j], program.value(j)));
            }
            form.complete(trial);
            return trial;
        }

        /** @param ratio of the gain to what was promised; NaN if the trial point has no value */
        void adapt(double[] point, double[] trial, double ratio) {
            double longest = 0;
            for (int j = 0; j < n; j++) {
                longest = nonlinear[j] && radii[j] > 0
                        ? Math.max(longest, Math.abs(trial[j] - point[j]) / radii[j])
                        : longest;
            }
            for (int j = 0; j < n; j++) {
                double move = trial[j] - point[j];
                if (!nonlinear[j] || longest == 0) {
                    continue;
                }
                if (!(ratio > 0)) {
                    radii[j] *= 0.3 * longest;
                } else {
                    boolean pressing = Math.abs(move) >= 0.99 * radii[j];
                    radii[j] *= move * moves[j] < 0 || ratio < 0.25 ? 0.5 : pressing && ratio > 0.6 ? 2 : 1;
                    moves[j] = move;
                }
            }
        }
    }
}

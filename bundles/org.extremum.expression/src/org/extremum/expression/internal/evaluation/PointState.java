package org.extremum.expression.internal.evaluation;

import java.util.Arrays;
import org.extremum.core.formula.Outward;
import org.extremum.expression.internal.kernel.Kernel;
import org.extremum.expression.internal.structure.Decomposition;
import org.extremum.expression.internal.structure.TermGroup;

/** The values of all rows at the latest point and, once asked for, their partials. Neither is computed twice. */
final class PointState {
    /** A sum that is less than this share of its constant has lost digits. */
    private static final double CANCELLED = 1e-3;

    final GroupRunner[] runners;

    private final Decomposition model;

    /** One for each source. */
    private final double[] values;

    private final double[] partials;
    private boolean hasValues;
    private boolean hasPartials;

    /** @param fixedValues the value of each of the model's fixed nodes */
    PointState(Decomposition model, double[] fixedValues) {
        this.model = model;
        int firstFixed = model.variableCount() + model.rowCount();
        values = new double[firstFixed + fixedValues.length];
        System.arraycopy(fixedValues, 0, values, firstFixed, fixedValues.length);
        partials = new double[model.partials().size()];
        int largestGroup = 0;
        for (TermGroup group : model.groups()) {
            largestGroup = Math.max(largestGroup, group.size());
        }
        Registers registers = new Registers(Math.min(Kernel.BLOCK, largestGroup));
        runners = new GroupRunner[model.groups().size()];
        for (int g = 0; g < runners.length; g++) {
            runners[g] = new GroupRunner(model.groups().get(g), values, registers);
        }
    }

    /** The value of each source at x. */
    double[] values(double[] x) {
        int count = model.variableCount();
        if (!hasValues || !Arrays.equals(x, 0, count, values, 0, count)) {
            hasValues = false;
            hasPartials = false;
            System.arraycopy(x, 0, values, 0, count);
            computeValues();
            hasValues = true;
        }
        return values;
    }

    /** The derivative of each row at x with respect to each source that it reads directly. */
    double[] partials(double[] x) {
        values(x);
        if (!hasPartials) {
            System.arraycopy(model.linearPartials(), 0, partials, 0, partials.length);
            for (GroupRunner runner : runners) {
                runner.addPartials(partials);
            }
            hasPartials = true;
        }
        return partials;
    }

    private void computeValues() {
        Decomposition.Schedule schedule = model.schedule();
        int row = 0;
        int run = 0;
        for (int level = 0; level < schedule.rowEnds().length; level++) {
            computeLinearParts(row, schedule.rowEnds()[level]);
            row = schedule.rowEnds()[level];
            for (; run < schedule.runEnds()[level]; run++) {
                runners[schedule.runGroups()[run]].addValues(
                        schedule.runFroms()[run], schedule.runTos()[run], model.variableCount());
            }
        }
    }

    private void computeLinearParts(int from, int to) {
        double[] constants = model.linear().constants();
        double[] coefficients = model.linear().coefficients();
        int[] starts = model.linear().sources().starts();
        int[] sources = model.linear().sources().columns();
        int firstRow = model.variableCount();
        for (int row = from; row < to; row++) {
            double sum = 0;
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                sum += coefficients[k] * values[sources[k]];
            }
            sum += constants[row];
            values[firstRow + row] = Math.abs(sum) < CANCELLED * Math.abs(constants[row]) ? compensated(row) : sum;
        }
    }

    /** Multiplied out, the two halves of 1e9 (1 - y) would round away whatever is added between them. */
    private double compensated(int row) {
        Decomposition.LinearParts linear = model.linear();
        double sum = linear.constants()[row];
        double lost = linear.remainders()[row];
        for (int k = linear.sources().starts()[row]; k < linear.sources().starts()[row + 1]; k++) {
            double term = linear.coefficients()[k] * values[linear.sources().columns()[k]];
            lost += Outward.errorOfSum(sum, term);
            sum += term;
        }
        return sum + lost;
    }
}

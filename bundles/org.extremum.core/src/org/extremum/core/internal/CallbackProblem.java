package org.extremum.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.linalg.SparsePattern;

/** An objective and blocks of constraints, stacked into one problem. It keeps no work space. */
public final class CallbackProblem implements Problem {
    private final double[] start;
    private final Bounds variableBounds;
    private final List<String> variableNames;
    private final Sense sense;
    private final FunctionBlock objective;
    private final List<FunctionBlock> blocks;
    private final SecondDerivatives second;
    private final List<String> constraintNames;
    private final Bounds constraintBounds;
    private final SparsePattern jacobianPattern;

    public CallbackProblem(
            double[] start,
            Bounds variableBounds,
            List<String> variableNames,
            Sense sense,
            FunctionBlock objective,
            List<FunctionBlock> blocks,
            SecondDerivatives second) {
        this.start = start;
        this.variableBounds = variableBounds;
        this.variableNames = variableNames;
        this.sense = sense;
        this.objective = objective;
        this.blocks = blocks;
        this.second = second;
        List<String> names = new ArrayList<>();
        int entries = 0;
        for (FunctionBlock block : blocks) {
            names.addAll(block.names());
            entries += block.pattern().size();
        }
        constraintNames = List.copyOf(names);
        constraintBounds = stackBounds(names.size());
        jacobianPattern = stackPatterns(names.size(), entries);
    }

    private Bounds stackBounds(int count) {
        double[] lower = new double[count];
        double[] upper = new double[count];
        int row = 0;
        for (FunctionBlock block : blocks) {
            for (int i = 0; i < block.bounds().size(); i++, row++) {
                lower[row] = block.bounds().lower(i);
                upper[row] = block.bounds().upper(i);
            }
        }
        return new Bounds(lower, upper);
    }

    private SparsePattern stackPatterns(int rowCount, int entries) {
        int[] rows = new int[entries];
        int[] columns = new int[entries];
        int firstRow = 0;
        int entry = 0;
        for (FunctionBlock block : blocks) {
            SparsePattern pattern = block.pattern();
            for (int k = 0; k < pattern.size(); k++, entry++) {
                rows[entry] = firstRow + pattern.row(k);
                columns[entry] = pattern.column(k);
            }
            firstRow += pattern.rowCount();
        }
        return new SparsePattern(rowCount, start.length, rows, columns);
    }

    @Override
    public Bounds variableBounds() {
        return variableBounds;
    }

    @Override
    public Bounds constraintBounds() {
        return constraintBounds;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public Sense sense() {
        return sense;
    }

    @Override
    public Derivatives derivatives() {
        boolean complete = objective.derivatives().isPresent();
        for (FunctionBlock block : blocks) {
            complete &= block.derivatives().isPresent();
        }
        return !complete ? Derivatives.NONE : second.values().isPresent() ? Derivatives.SECOND : Derivatives.FIRST;
    }

    @Override
    public double objective(double[] x) {
        return objective.values(x)[0];
    }

    @Override
    public void constraints(double[] x, double[] values) {
        int offset = 0;
        for (FunctionBlock block : blocks) {
            offset = append(block.values(x), values, offset);
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        append(objective.slopes(x), gradient, 0);
    }

    @Override
    public SparsePattern jacobianPattern() {
        return jacobianPattern;
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        int offset = 0;
        for (FunctionBlock block : blocks) {
            offset = append(block.slopes(x), values, offset);
        }
    }

    @Override
    public Optional<SparsePattern> hessianPattern() {
        return second.pattern();
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        double[] entries = second.values().orElseThrow().at(x.clone(), objectiveWeight, multipliers.clone());
        int length = second.pattern().orElseThrow().size();
        if (!FunctionBlock.hasLength(entries, length)) {
            throw FunctionBlock.wrongLength("Evaluating the Hessian", entries, length);
        }
        append(entries, values, 0);
    }

    private static int append(double[] part, double[] whole, int offset) {
        System.arraycopy(part, 0, whole, offset, part.length);
        return offset + part.length;
    }

    @Override
    public boolean isObjectiveLinear() {
        return objective.isZero();
    }

    @Override
    public List<String> variableNames() {
        return variableNames;
    }

    @Override
    public List<String> constraintNames() {
        return constraintNames;
    }

    @Override
    public Optional<String> explainUndefined(double[] x) {
        Optional<String> inValues = explainUndefined(x, false);
        return inValues.isPresent() || derivatives() == Derivatives.NONE ? inValues : explainUndefined(x, true);
    }

    private Optional<String> explainUndefined(double[] x, boolean inDerivatives) {
        Optional<String> found = objective.explainUndefined(x, inDerivatives, variableNames);
        for (int k = 0; k < blocks.size() && found.isEmpty(); k++) {
            found = blocks.get(k).explainUndefined(x, inDerivatives, variableNames);
        }
        return found;
    }
}

package org.extremum.run.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;
import org.extremum.run.IndexedVariable;

/** The derivatives of a model's constraints at a point, row by row. Immutable. */
public final class Sparsity {
    /** How far the point is moved to see which derivatives only happen to vanish, relative to each variable. */
    private static final double NUDGE = 1e-3;

    private static final double GROWTH = 100;

    private final Point point;
    private final SparsePattern pattern;
    private final CompressedRows byRow;
    private final double[] values;
    private final BitSet vanishing = new BitSet();
    private final List<Block> rowBlocks;
    private final List<Block> columnBlocks;

    /** The members of one declaration, at the positions from one up to, but without, another. */
    public record Block(String name, int from, int to) {
        public int size() {
            return to - from;
        }
    }

    /** Is shown one derivative at a time. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int row, int column, int entry);
    }

    /** @param problem has first derivatives, with one entry at each position, as every model's has */
    public Sparsity(Problem problem, Point point) {
        this.point = point;
        pattern = problem.jacobianPattern();
        byRow = CompressedRows.entriesOf(pattern);
        values = new double[pattern.size()];
        problem.jacobian(point.variables().values(), values);
        double[] nearby = new double[values.length];
        problem.jacobian(nudged(point.variables()), nearby);
        for (int entry = 0; entry < values.length; entry++) {
            double size = Math.abs(values[entry]);
            vanishing.set(entry, size == 0 || size < NUDGE && Math.abs(nearby[entry]) > GROWTH * size);
        }
        rowBlocks = blocks(point.constraints());
        columnBlocks = blocks(point.variables());
    }

    /** The steps differ, so that the difference of two variables moves too. */
    private static double[] nudged(Quantities variables) {
        Bounds bounds = variables.bounds();
        return IntStream.range(0, variables.size())
                .mapToDouble(j -> {
                    double x = variables.value(j);
                    double step = NUDGE * (1 + Math.abs(x)) * (1 + Math.abs(Math.sin(j)));
                    return x + step <= bounds.upper(j) || bounds.isFixed(j) ? x + step : bounds.clamp(j, x - step);
                })
                .toArray();
    }

    private static List<Block> blocks(Quantities quantities) {
        List<Block> blocks = new ArrayList<>();
        for (int from = 0, to = 0; from < quantities.size(); from = to) {
            String name = IndexedVariable.declaredName(quantities.name(from));
            while (to < quantities.size()
                    && IndexedVariable.declaredName(quantities.name(to)).equals(name)) {
                to++;
            }
            blocks.add(new Block(name, from, to));
        }
        return List.copyOf(blocks);
    }

    public Quantities rows() {
        return point.constraints();
    }

    public Quantities columns() {
        return point.variables();
    }

    public List<Block> rowBlocks() {
        return rowBlocks;
    }

    public List<Block> columnBlocks() {
        return columnBlocks;
    }

    /** How many derivatives the formulas have, those that are zero here included. */
    public int size() {
        return values.length;
    }

    public double value(int entry) {
        return values[entry];
    }

    /** Whether a derivative is zero, or is small only because the point happens to lie near a zero of it. */
    public boolean vanishes(int entry) {
        return vanishing.get(entry);
    }

    /** Visits the derivatives of the rows from one up to, but without, another. */
    public void visit(int fromRow, int toRow, Visitor visitor) {
        for (int row = Math.max(0, fromRow); row < Math.min(toRow, byRow.rowCount()); row++) {
            for (int k = 0; k < byRow.length(row); k++) {
                int entry = byRow.get(row, k);
                visitor.visit(row, pattern.column(entry), entry);
            }
        }
    }
}

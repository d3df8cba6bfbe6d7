package org.extremum.expression.internal.deduction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.DoubleList;
import org.extremum.expression.internal.IntList;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.SymmetricFactorization;

/** A symmetric matrix, gathered from products of affine nodes, and whether it is positive semidefinite. */
final class QuadraticForm {
    /** The relative error that an entry is taken to have from the few roundings that made it. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private static final double BASE_OPERATIONS = 1e8;
    private static final double OPERATIONS_PER_ENTRY = 1e3;

    /** Stands for the number one among the variables. */
    private static final int ONE = -1;

    private final Distributor distributor;
    private final Nodes nodes;
    private final Allowance allowance;
    private final boolean withConstants;
    private final Map<Integer, Integer> indices = new HashMap<>();
    private final IntList rows = new IntList();
    private final IntList columns = new IntList();
    private final DoubleList entries = new DoubleList();

    /**
     * @param withConstants whether the number one counts as a variable. The form is then semidefinite if the function
     *     is never negative, and otherwise if it is convex.
     */
    QuadraticForm(Nodes nodes, Distributor distributor, Allowance allowance, boolean withConstants) {
        this.nodes = nodes;
        this.distributor = distributor;
        this.allowance = allowance;
        this.withConstants = withConstants;
    }

    void addConstant(double constant) {
        add(index(ONE), index(ONE), constant);
    }

    /** Adds a multiple of a variable, a square or a product. Returns false, and adds nothing, if that is too dense. */
    boolean addTerm(int term, double coefficient) {
        Operator operator = nodes.operator(term);
        if (operator == Operator.VARIABLE) {
            add(index(ONE), index(term), coefficient);
            return true;
        }
        if (!allowance.covers(1)) {
            return false;
        }
        LinearCombination left = distributor.expand(nodes.operand(term, 0));
        LinearCombination right = operator == Operator.POWER ? left : distributor.expand(nodes.operand(term, 1));
        long work = (long) left.size() * right.size();
        if (!allowance.covers(work)) {
            return false;
        }
        allowance.spend(work);
        int[] leftIndices = indices(left);
        int[] rightIndices = indices(right);
        for (int i = 0; i < leftIndices.length; i++) {
            for (int j = 0; j < rightIndices.length; j++) {
                add(leftIndices[i], rightIndices[j], coefficient * factor(left, i) * factor(right, j));
            }
        }
        return true;
    }

    private int[] indices(LinearCombination affine) {
        int[] found = new int[affine.size() + (withConstants ? 1 : 0)];
        for (int k = 0; k < found.length; k++) {
            found[k] = index(k < affine.size() ? affine.terms()[k] : ONE);
        }
        return found;
    }

    private static double factor(LinearCombination affine, int k) {
        return k < affine.size() ? affine.coefficients()[k] : affine.constant();
    }

    private int index(int variable) {
        Integer known = indices.putIfAbsent(variable, indices.size());
        return known == null ? indices.size() - 1 : known;
    }

    private void add(int i, int j, double value) {
        rows.add(Math.max(i, j));
        columns.add(Math.min(i, j));
        entries.add(i == j ? value : value / 2);
    }

    /** The test is on the matrix scaled to a unit diagonal, which is the same in any units. */
    boolean isSemidefinite() {
        int order = indices.size();
        double[] diagonal = new double[order];
        double[] values = merge(diagonal);
        for (double entry : diagonal) {
            if (!(entry >= 0 && entry <= Double.MAX_VALUE)) {
                return false;
            }
        }
        double[] sums = new double[order];
        double[] scaledSums = new double[order];
        for (int k = 0; k < values.length; k++) {
            int i = rows.get(k);
            int j = columns.get(k);
            sums[i] += Math.abs(values[k]);
            sums[j] += Math.abs(values[k]);
            values[k] /= Math.sqrt(diagonal[i]) * Math.sqrt(diagonal[j]);
            if (!(Math.abs(values[k]) <= 1 + ROUNDING)) {
                return false;
            }
            scaledSums[i] += Math.abs(values[k]);
            scaledSums[j] += Math.abs(values[k]);
        }
        boolean dominant = true;
        double norm = 0;
        for (int i = 0; i < order; i++) {
            dominant &= sums[i] <= diagonal[i] * (1 + ROUNDING);
            norm = Math.max(norm, scaledSums[i]);
        }
        return dominant || norm <= 1 + ROUNDING || hasNoNegativePivot(values, 1 + ROUNDING * (1 + norm));
    }

    /**
     * Adds up entries at the same position, and drops those that cancel to rounding. Leaves those off the diagonal in
     * {@link #rows} and {@link #columns}, and returns their values.
     */
    private double[] merge(double[] diagonal) {
        int[] columnOf = columns.toArray();
        double[] valueOf = entries.toArray();
        int[] firstInRow = new int[diagonal.length];
        int[] next = new int[columnOf.length];
        Arrays.fill(firstInRow, -1);
        for (int k = 0; k < next.length; k++) {
            next[k] = firstInRow[rows.get(k)];
            firstInRow[rows.get(k)] = k;
        }
        rows.clear();
        columns.clear();
        entries.clear();
        double[] totals = new double[diagonal.length];
        double[] sizes = new double[diagonal.length];
        for (int i = 0; i < diagonal.length; i++) {
            for (int k = firstInRow[i]; k >= 0; k = next[k]) {
                totals[columnOf[k]] += valueOf[k];
                sizes[columnOf[k]] += Math.abs(valueOf[k]);
            }
            for (int k = firstInRow[i]; k >= 0; k = next[k]) {
                int j = columnOf[k];
                boolean cancels =
                        sizes[j] == 0 || Math.abs(totals[j]) < ROUNDING * sizes[j] && sizes[j] <= Double.MAX_VALUE;
                if (!cancels && j == i) {
                    diagonal[i] = totals[j];
                } else if (!cancels) {
                    rows.add(i);
                    columns.add(j);
                    entries.add(totals[j]);
                }
                totals[j] = 0;
                sizes[j] = 0;
            }
        }
        return entries.toArray();
    }

    private boolean hasNoNegativePivot(double[] offDiagonal, double diagonal) {
        int order = indices.size();
        double[] values = Arrays.copyOf(offDiagonal, offDiagonal.length + order);
        for (int i = 0; i < order; i++) {
            rows.add(i);
            columns.add(i);
            values[offDiagonal.length + i] = diagonal;
        }
        SparsePattern pattern = new SparsePattern(order, order, rows.toArray(), columns.toArray());
        SymmetricFactorization factorization = new SymmetricFactorization(pattern, new Uninterrupted());
        return factorization.operationCount() <= BASE_OPERATIONS + OPERATIONS_PER_ENTRY * values.length
                && factorization.factor(values).negative() == 0;
    }

    /** A class, since linking a lambda costs a cold JVM more than a small factorisation does. */
    private static final class Uninterrupted implements Runnable {
        @Override
        public void run() {
            // The work is bounded.
        }
    }
}

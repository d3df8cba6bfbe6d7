package org.extremum.expression.internal.structure;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.IntList;
import org.extremum.expression.internal.kernel.Shape;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * Decides which nodes become intermediates, which are computed once and then read like variables. Cutting there keeps
 * every term small, however long, deep or shared the expressions are.
 */
final class Cuts {
    /** The most nodes in a term. */
    private static final int MOST_SIZE = Shape.MOST_INPUTS;

    /** The most uses of variables in a term, whose Hessian grows with the square of this. */
    private static final int MOST_WIDTH = 16;

    /** A function of a wider sum is cheaper as an outer product than entry by entry. */
    private static final int MOST_SUM_WIDTH = 8;

    /** A shared node is copied into its users if it is this small, or if all the copies together are small. */
    private static final int ALWAYS_COPIED_SIZE = 3;

    private static final int MOST_COPIED_SIZE = 32;

    private static final byte FIXED = 0;
    private static final byte LINEAR = 1;
    private static final byte NONLINEAR = 2;

    private final Nodes nodes;
    private final byte[] degrees;
    private final boolean[] cut;

    // These counts stop at Byte.MAX_VALUE, which is above every limit.
    private final byte[] uses;
    private final byte[] sizes;
    private final byte[] widths;
    private int cutCount;

    Cuts(ModelFunctions functions) {
        nodes = functions.nodes();
        degrees = new byte[nodes.size()];
        cut = new boolean[nodes.size()];
        uses = new byte[nodes.size()];
        sizes = new byte[nodes.size()];
        widths = new byte[nodes.size()];
        for (int root : functions.roots()) {
            uses[root] = capped(uses[root] + 1);
        }
        for (int node = nodes.size() - 1; node >= 0; node--) {
            if (uses[node] > 0) {
                countUses(node);
            }
        }
        for (int node = 0; node < nodes.size(); node++) {
            if (uses[node] > 0) {
                measure(node);
            }
        }
    }

    boolean isCut(int node) {
        return cut[node];
    }

    boolean isShared(int node) {
        return uses[node] > 1;
    }

    /** Whether no variable affects the node. */
    boolean isFixed(int node) {
        return degrees[node] == FIXED;
    }

    boolean isLinear(int node) {
        return degrees[node] != NONLINEAR;
    }

    /** Whether the node only adds up its operands, each times a plain number. */
    boolean isCombination(int node) {
        return switch (nodes.operator(node)) {
            case SUM, ADD, SUBTRACT, NEGATE -> true;
            case MULTIPLY -> isCoefficient(nodes.operand(node, 0)) || isCoefficient(nodes.operand(node, 1));
            case DIVIDE -> isCoefficient(nodes.operand(node, 1));
            default -> false;
        };
    }

    /**
     * The intermediates by level. Those of one level depend only on variables and on lower levels.
     *
     * @param levelEnds takes the position in the result at which each level ends
     */
    int[] intermediates(IntList levelEnds) {
        if (cutCount == 0) {
            return new int[0];
        }
        int[] levels = new int[nodes.size()];
        int[] found = new int[cutCount];
        int[] foundLevels = new int[cutCount];
        int count = 0;
        int levelCount = 0;
        for (int node = 0; node < levels.length; node++) {
            for (int k = uses[node] > 0 ? nodes.operandCount(node) - 1 : -1; k >= 0; k--) {
                levels[node] = Math.max(levels[node], levels[nodes.operand(node, k)]);
            }
            if (cut[node]) {
                found[count] = node;
                foundLevels[count++] = levels[node]++;
                levelCount = Math.max(levelCount, levels[node]);
            }
        }
        int[] next = CompressedRows.starts(foundLevels, levelCount);
        int[] ordered = new int[cutCount];
        for (int k = 0; k < cutCount; k++) {
            ordered[next[foundLevels[k]]++] = found[k];
        }
        for (int level = 0; level < levelCount; level++) {
            levelEnds.add(next[level]);
        }
        return ordered;
    }

    private boolean isCoefficient(int node) {
        if (nodes.operator(node) != Operator.CONSTANT) {
            return false;
        }
        double size = Math.abs(nodes.constant(node));
        return size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE;
    }

    private void countUses(int node) {
        for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
            int operand = nodes.operand(node, k);
            uses[operand] = capped(uses[operand] + 1);
        }
    }

    private void measure(int node) {
        int count = nodes.operandCount(node);
        degrees[node] = degree(node, count);
        if (count == 0 || isFixed(node)) {
            sizes[node] = 1;
            widths[node] = degrees[node];
            return;
        }
        addUp(node, count);
        if (widths[node] > MOST_SUM_WIDTH || sizes[node] > MOST_SIZE) {
            if (!isCombination(node)) {
                shrink(node, count);
            }
        }
        if (sizes[node] > ALWAYS_COPIED_SIZE && sizes[node] * (uses[node] - 1) > MOST_COPIED_SIZE) {
            cut(node);
        }
    }

    private byte degree(int node, int count) {
        byte highest = FIXED;
        for (int k = 0; k < count; k++) {
            highest = (byte) Math.max(highest, degrees[nodes.operand(node, k)]);
        }
        return switch (nodes.operator(node)) {
            case VARIABLE -> LINEAR;
            case SUM, ADD, SUBTRACT, NEGATE -> highest;
            case MULTIPLY -> isFixed(nodes.operand(node, 0)) || isFixed(nodes.operand(node, 1)) ? highest : NONLINEAR;
            case DIVIDE -> isFixed(nodes.operand(node, 1)) ? highest : NONLINEAR;
            case IF -> isFixed(nodes.operand(node, 0)) ? highest : NONLINEAR;
            default -> highest == FIXED ? FIXED : NONLINEAR;
        };
    }

    private void addUp(int node, int count) {
        int size = 1;
        int width = 0;
        for (int k = 0; k < count; k++) {
            int operand = nodes.operand(node, k);
            size = capped(size + sizes[operand]);
            width = capped(width + widths[operand]);
        }
        sizes[node] = (byte) size;
        widths[node] = (byte) width;
    }

    /** Cuts off operands until the node fits in a term. */
    private void shrink(int node, int count) {
        for (int k = 0; k < count; k++) {
            int operand = nodes.operand(node, k);
            if (widths[operand] > MOST_SUM_WIDTH && isCombination(operand)) {
                cut(operand);
            }
        }
        addUp(node, count);
        while (sizes[node] > MOST_SIZE || widths[node] > MOST_WIDTH) {
            int largest = nodes.operand(node, 0);
            for (int k = 1; k < count; k++) {
                largest = sizes[nodes.operand(node, k)] > sizes[largest] ? nodes.operand(node, k) : largest;
            }
            cut(largest);
            addUp(node, count);
        }
    }

    private void cut(int node) {
        cut[node] = true;
        cutCount++;
        sizes[node] = 1;
        widths[node] = 1;
    }

    private static byte capped(int count) {
        return (byte) Math.min(count, Byte.MAX_VALUE);
    }
}

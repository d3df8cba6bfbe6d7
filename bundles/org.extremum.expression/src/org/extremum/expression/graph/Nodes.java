package org.extremum.expression.graph;

import java.util.Arrays;

/**
 * The nodes of a graph, nine bytes each. A node is its position here, and its operands come before it, so one pass in
 * order visits a graph of any depth. Nodes are only ever added, and never to a {@link Graph#snapshot() snapshot}.
 */
public final class Nodes {
    private static final Operator[] OPERATORS = Operator.values();
    private static final int SUM = Operator.SUM.ordinal();
    private static final int IF = Operator.IF.ordinal();
    private static final int INITIAL_CAPACITY = 64;

    private byte[] operators;

    /**
     * Two numbers a node: its operands; or where they start in {@link #operandLists} and their count; or a leaf's
     * ordinal; or the halves of a constant.
     */
    private int[] firsts;

    private int[] seconds;
    private int[] operandLists;
    private int size;
    private int operandListsSize;

    Nodes() {
        operators = new byte[INITIAL_CAPACITY];
        firsts = new int[INITIAL_CAPACITY];
        seconds = new int[INITIAL_CAPACITY];
        operandLists = new int[INITIAL_CAPACITY];
    }

    /** Shares the arrays, of which the part in use never changes. */
    Nodes(Nodes growing) {
        operators = growing.operators;
        firsts = growing.firsts;
        seconds = growing.seconds;
        operandLists = growing.operandLists;
        size = growing.size;
        operandListsSize = growing.operandListsSize;
    }

    public int size() {
        return size;
    }

    public Operator operator(int node) {
        return OPERATORS[operators[node]];
    }

    public int operandCount(int node) {
        int arity = operator(node).arity();
        return arity < 0 ? seconds[node] : arity;
    }

    public int operand(int node, int position) {
        if (operators[node] == SUM || operators[node] == IF) {
            return operandLists[firsts[node] + position];
        }
        return position == 0 ? firsts[node] : seconds[node];
    }

    /** The value of a constant. */
    public double constant(int node) {
        return Double.longBitsToDouble((long) firsts[node] << Integer.SIZE | Integer.toUnsignedLong(seconds[node]));
    }

    /** How many variables were made before this variable, or parameters before this parameter. */
    public int ordinal(int node) {
        return firsts[node];
    }

    int addConstant(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return add(Operator.CONSTANT, (int) (bits >>> Integer.SIZE), (int) bits);
    }

    int addList(Operator operator, int[] operands, int count) {
        int start = operandListsSize;
        operandListsSize = Math.addExact(start, count);
        if (operandListsSize > operandLists.length) {
            operandLists = Arrays.copyOf(operandLists, Math.max(operandListsSize, grown(start)));
        }
        System.arraycopy(operands, 0, operandLists, start, count);
        return add(operator, start, count);
    }

    int add(Operator operator, int first, int second) {
        if (size == operators.length) {
            operators = Arrays.copyOf(operators, grown(size));
            firsts = Arrays.copyOf(firsts, operators.length);
            seconds = Arrays.copyOf(seconds, operators.length);
        }
        operators[size] = (byte) operator.ordinal();
        firsts[size] = first;
        seconds[size] = second;
        return size++;
    }

    private static int grown(int capacity) {
        return Math.addExact(capacity, capacity / 2);
    }
}

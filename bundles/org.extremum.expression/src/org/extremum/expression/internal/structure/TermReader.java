package org.extremum.expression.internal.structure;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.DoubleList;
import org.extremum.expression.internal.IntList;
import org.extremum.expression.internal.kernel.Shape;

/** Takes one term after another apart, into its shape, its inputs and its constants. */
final class TermReader {
    final Shape shape = new Shape();

    /** The sources that the term reads, each once. */
    final IntList inputs = new IntList();

    final DoubleList data = new DoubleList();

    private final Nodes nodes;
    private final Cuts cuts;
    private final SourceNumbers sources;
    private final IntList sharedNodes = new IntList();
    private final IntList sharedPositions = new IntList();

    TermReader(Nodes nodes, Cuts cuts, SourceNumbers sources) {
        this.nodes = nodes;
        this.cuts = cuts;
        this.sources = sources;
    }

    void read(int term) {
        shape.clear();
        inputs.clear();
        data.clear();
        sharedNodes.clear();
        sharedPositions.clear();
        writeOperation(term);
    }

    /** The cuts keep terms small, which bounds the depth of this recursion. */
    private void write(int node) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.CONSTANT) {
            shape.datum();
            data.add(nodes.constant(node));
        } else if (operator == Operator.VARIABLE || cuts.isCut(node)) {
            writeInput(Operator.VARIABLE, node);
        } else if (cuts.isFixed(node)) {
            writeInput(Operator.PARAMETER, node);
        } else if (!cuts.isShared(node)) {
            writeOperation(node);
        } else if (sharedNodes.indexOf(node) >= 0) {
            shape.repeat(sharedPositions.get(sharedNodes.indexOf(node)));
        } else {
            writeOperation(node);
            sharedNodes.add(node);
            sharedPositions.add(shape.last());
        }
    }

    private void writeInput(Operator kind, int node) {
        int source = sources.of(node);
        int slot = inputs.indexOf(source);
        if (slot < 0) {
            slot = inputs.size();
            inputs.add(source);
        }
        shape.input(kind, slot);
    }

    private void writeOperation(int node) {
        Operator operator = nodes.operator(node);
        write(nodes.operand(node, 0));
        if (operator == Operator.POWER && writeSpecialPower(nodes.operand(node, 1))) {
            return;
        }
        int count = nodes.operandCount(node);
        for (int k = 1; k < count; k++) {
            write(nodes.operand(node, k));
            if (operator == Operator.SUM) {
                shape.apply(Operator.ADD);
            }
        }
        if (operator != Operator.SUM) {
            shape.apply(operator);
        }
    }

    private boolean writeSpecialPower(int exponent) {
        return nodes.operator(exponent) == Operator.CONSTANT && shape.specialPower(nodes.constant(exponent));
    }
}

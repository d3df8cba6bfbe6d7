package org.extremum.ampl.nl;

import java.util.Arrays;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;

/** Reads expressions, which are in prefix order. It keeps its own stacks, so any depth will do. */
final class ExpressionReader {
    /** Marks a defined variable whose definition has not come yet. */
    static final int UNDEFINED = -1;

    /** An open operator is its opcode, where its operands start, and where they will end. */
    private static final int FRAME = 3;

    private final NlInput input;
    private final Graph graph;
    private final int[] references;
    private int[] operands = new int[16];
    private int operandCount;
    private int[] open = new int[16 * FRAME];
    private int openLength;

    /** @param references the node of each variable, then of each defined variable */
    ExpressionReader(NlInput input, Graph graph, int[] references) {
        this.input = input;
        this.graph = graph;
        this.references = references;
    }

    int expression() {
        do {
            readItem();
            while (openLength > 0 && open[openLength - 1] == operandCount) {
                openLength -= FRAME;
                int from = open[openLength + 1];
                int node = Opcodes.apply(graph, open[openLength], operands, from, operandCount);
                operandCount = from;
                push(node);
            }
        } while (openLength > 0);
        return operands[--operandCount];
    }

    /** The sum of {@code count} records, each a variable and its coefficient. */
    int linearPart(int count) {
        for (int k = 0; k < count; k++) {
            int variable = reference();
            push(graph.apply(Operator.MULTIPLY, graph.constant(input.real()), variable));
            input.endRecord();
        }
        operandCount = 0;
        return graph.sum(operands, 0, count);
    }

    private void readItem() {
        char letter = input.letter();
        switch (letter) {
            case 'n', 's', 'l' -> push(graph.constant(input.constant(letter)));
            case 'v' -> push(reference());
            case 'o' -> openOperator();
            case 'f' -> throw input.error("Imported functions are not supported.");
            case 'h' -> throw input.error("Strings in expressions are not supported.");
            default ->
                throw input.error("Expected an operator (o), a number (n) or a variable (v), but found "
                        + NlInput.quote(letter) + ".");
        }
        input.endRecord();
    }

    private void openOperator() {
        int opcode = input.opcode();
        int count = Opcodes.arity(opcode);
        if (count == Opcodes.UNSUPPORTED) {
            throw input.error(Opcodes.refusal(opcode));
        }
        if (count == Opcodes.COUNTED) {
            input.endRecord();
            count = input.count();
            if (count == 0) {
                throw input.error("An operator needs at least one operand.");
            }
            // A piecewise-linear term counts its slopes; breakpoints lie between them, and the argument comes last.
            count *= opcode == Opcodes.PIECEWISE_LINEAR ? 2 : 1;
        }
        if (openLength == open.length) {
            open = Arrays.copyOf(open, 2 * openLength);
        }
        open[openLength++] = opcode;
        open[openLength++] = operandCount;
        open[openLength++] = operandCount + count;
    }

    private int reference() {
        int index = input.index(references.length, "variable");
        if (references[index] == UNDEFINED) {
            throw input.error("Defined variable " + index + " is used before it is defined.");
        }
        return references[index];
    }

    private void push(int node) {
        if (operandCount == operands.length) {
            operands = Arrays.copyOf(operands, 2 * operandCount);
        }
        operands[operandCount++] = node;
    }
}

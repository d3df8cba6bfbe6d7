package org.extremum.expression.internal.structure;

import java.util.Arrays;
import java.util.BitSet;
import org.extremum.core.formula.Outward;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.DoubleList;
import org.extremum.expression.internal.IntList;
import org.extremum.linalg.arrays.CompressedRows;

/** Makes a {@link Decomposition}, in time and memory linear in the size of the graph. */
final class Decomposer {
    private final ModelFunctions functions;
    private final Nodes nodes;
    private final Cuts cuts;
    private final IntList levelEnds = new IntList();
    private final int[] intermediates;
    private final SourceNumbers sources;
    private final TermReader reader;
    private final TermGrouper grouper = new TermGrouper();

    private final double[] constants;
    private final double[] remainders;
    private final int[] linearStarts;
    private final IntList linearSources = new IntList();
    private final DoubleList linearCoefficients = new DoubleList();
    private final int[] partialStarts;
    private final IntList partialSources = new IntList();
    private final DoubleList linearPartials = new DoubleList();

    /** For each source, its latest entry among the partials. */
    private final int[] latestEntries;

    private final IntList pendingNodes = new IntList();
    private final DoubleList pendingCoefficients = new DoubleList();
    private final IntList termEntries = new IntList();
    private int row;

    Decomposer(ModelFunctions functions) {
        this.functions = functions;
        nodes = functions.nodes();
        cuts = new Cuts(functions);
        intermediates = cuts.intermediates(levelEnds);
        sources = new SourceNumbers(functions, intermediates);
        reader = new TermReader(nodes, cuts, sources);
        constants = new double[intermediates.length + functions.roots().length];
        remainders = new double[constants.length];
        linearStarts = new int[constants.length + 1];
        partialStarts = new int[constants.length + 1];
        latestEntries = new int[functions.variables().length + intermediates.length];
        Arrays.fill(latestEntries, -1);
    }

    Decomposition decompose(long patience) {
        for (int level = 0; level < levelEnds.size(); level++) {
            while (row < levelEnds.get(level)) {
                expand(intermediates[row], 1);
                finishRow();
            }
            grouper.endLevel(row);
        }
        BitSet linearRoots = new BitSet();
        for (int root : functions.roots()) {
            linearRoots.set(row - intermediates.length, cuts.isLinear(root));
            push(root, 1);
            finishRow();
        }
        grouper.endLevel(row);
        return new Decomposition(
                functions.variables().length,
                new Decomposition.LinearParts(
                        constants,
                        remainders,
                        new CompressedRows(linearStarts, linearSources.toArray()),
                        linearCoefficients.toArray()),
                grouper.groups(patience),
                grouper.schedule(),
                new CompressedRows(partialStarts, partialSources.toArray()),
                linearPartials.toArray(),
                sources.fixedNodes(),
                linearRoots);
    }

    private void finishRow() {
        while (!pendingNodes.isEmpty()) {
            addToRow(pendingNodes.removeLast(), pendingCoefficients.removeLast());
        }
        row++;
        linearStarts[row] = linearSources.size();
        partialStarts[row] = partialSources.size();
    }

    private void addToRow(int node, double coefficient) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.CONSTANT) {
            double term = coefficient * nodes.constant(node);
            remainders[row] += Outward.errorOfSum(constants[row], term);
            constants[row] += term;
        } else if (operator == Operator.VARIABLE || cuts.isCut(node) || cuts.isFixed(node)) {
            addLinear(sources.of(node), coefficient);
        } else {
            expand(node, coefficient);
        }
    }

    /** Opens up a linear combination, last operand first so that they come off the stack in order. */
    private void expand(int node, double coefficient) {
        if (!cuts.isCombination(node)) {
            addTerm(node, coefficient);
            return;
        }
        int first = nodes.operand(node, 0);
        switch (nodes.operator(node)) {
            case NEGATE -> push(first, -coefficient);
            case SUBTRACT -> {
                push(nodes.operand(node, 1), -coefficient);
                push(first, coefficient);
            }
            case MULTIPLY -> {
                int second = nodes.operand(node, 1);
                boolean constantFirst = nodes.operator(first) == Operator.CONSTANT;
                push(constantFirst ? second : first, coefficient * nodes.constant(constantFirst ? first : second));
            }
            case DIVIDE -> push(first, coefficient / nodes.constant(nodes.operand(node, 1)));
            default -> {
                for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
                    push(nodes.operand(node, k), coefficient);
                }
            }
        }
    }

    private void push(int node, double coefficient) {
        pendingNodes.add(node);
        pendingCoefficients.add(coefficient);
    }

    private void addLinear(int source, double coefficient) {
        linearSources.add(source);
        linearCoefficients.add(coefficient);
        if (!sources.isFixed(source)) {
            linearPartials.increase(partialEntry(source), coefficient);
        }
    }

    private void addTerm(int node, double coefficient) {
        reader.read(node);
        termEntries.clear();
        for (int slot = 0; slot < reader.inputs.size(); slot++) {
            int source = reader.inputs.get(slot);
            termEntries.add(sources.isFixed(source) ? -1 : partialEntry(source));
        }
        grouper.add(reader, termEntries, row, coefficient);
    }

    private int partialEntry(int source) {
        if (latestEntries[source] < partialStarts[row]) {
            latestEntries[source] = partialSources.size();
            partialSources.add(source);
            linearPartials.add(0);
        }
        return latestEntries[source];
    }
}

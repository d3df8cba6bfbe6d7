package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import org.extremum.core.Problem;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.deduction.Outline;
import org.extremum.expression.internal.deduction.Ranges;
import org.extremum.expression.internal.structure.ModelFunctions;

/**
 * Copies a model's functions with the parameters filled in, each expression once, every condition a comparison, and
 * without the kinks that the bounds keep out of reach.
 */
final class Simplifier {
    private final Outline outline;
    private final Nodes nodes;
    private final double[] parameters;
    private final Ranges ranges;
    private final SharingGraph graph = new SharingGraph();
    private final Blunting blunting = new Blunting(graph);
    private final Straightener straightener;
    private final boolean straightening;
    private final int[] images;
    private boolean pruned;
    private boolean straightened;

    private Simplifier(Outline outline, double[] parameters, Problem problem, boolean straightening) {
        this.outline = outline;
        this.parameters = parameters;
        this.straightening = straightening;
        nodes = outline.functions().nodes();
        ranges = new Ranges(outline, parameters, problem.variableBounds());
        straightener = new Straightener(graph, nodes.size());
        images = new int[nodes.size()];
    }

    static KinkedModel simplify(Outline outline, double[] parameters, Problem problem) {
        // Straightening changes the last bits, which could tip a step over.
        Simplifier first = new Simplifier(outline, parameters, problem, !hasSteps(outline));
        Outline simple = first.copy();
        if (!first.straightened) {
            return new KinkedModel(problem, simple, first.graph.blunted(), first.pruned);
        }
        // The new hinges may be out of reach too.
        Simplifier second = new Simplifier(simple, KinkedModel.NO_PARAMETERS, problem, false);
        return new KinkedModel(problem, second.copy(), second.graph.blunted(), true);
    }

    private static boolean hasSteps(Outline outline) {
        Nodes nodes = outline.functions().nodes();
        return Arrays.stream(outline.used()).anyMatch(node -> switch (nodes.operator(node)) {
            case FLOOR, CEIL, MOD, DIV, ROUND, TRUNC, PRECISION -> true;
            default -> false;
        });
    }

    private Outline copy() {
        int[] variables = outline.functions().variables().clone();
        for (int j = 0; j < variables.length; j++) {
            images[variables[j]] = graph.variable();
            variables[j] = images[variables[j]];
        }
        boolean[] kinked = new boolean[nodes.size()];
        for (int node : outline.used()) {
            images[node] = image(node);
            kinked[node] = Switches.hasKink(nodes, node, kinked);
        }
        int[] roots = outline.functions().roots().clone();
        for (int i = 0; i < roots.length; i++) {
            int image = images[roots[i]];
            roots[i] = straightening && kinked[roots[i]] ? straightener.function(image) : image;
            straightened |= roots[i] != image;
        }
        return new Outline(new ModelFunctions(graph.nodes(), variables, roots));
    }

    private int image(int node) {
        Operator operator = nodes.operator(node);
        int[] operands = Copies.operands(nodes, node, images);
        int reached = Switches.isKink(operator) ? onlyBranch(node, operands) : -1;
        if (reached >= 0) {
            pruned |= Arrays.stream(operands).anyMatch(operand -> graph.nodes().operator(operand) != Operator.CONSTANT);
            return reached;
        }
        return switch (operator) {
            case VARIABLE -> images[node];
            case CONSTANT -> graph.constant(nodes.constant(node));
            case PARAMETER -> graph.constant(parameters[nodes.ordinal(node)]);
            case POWER -> blunting.power(operands[0], operands[1]);
            case MULTIPLY -> blunting.product(operands[0], operands[1]);
            case NOT, AND, OR ->
                graph.make(
                        operator, Arrays.stream(operands).map(this::condition).toArray());
            case IF -> choice(condition(operands[0]), operands[1], operands[2]);
            default -> graph.make(operator, operands);
        };
    }

    /** What a kink amounts to within the bounds, or -1 if it is within reach. */
    private int onlyBranch(int node, int[] operands) {
        Operator operator = nodes.operator(node);
        if (operator.isLogical()) {
            return ranges.of(node).isPoint() ? graph.constant(ranges.of(node).lower()) : -1;
        }
        boolean same = operands.length == 2 && operands[0] == operands[1];
        Interval difference = same ? Interval.ZERO : Switches.difference(nodes, node, ranges);
        if (difference.isEmpty() || difference.changesSign()) {
            return -1;
        }
        boolean positive = difference.lower() >= 0;
        if (operator == Operator.ABS) {
            return positive ? operands[0] : graph.make(Operator.NEGATE, operands[0]);
        }
        return operands[positive == (operator == Operator.MAX) ? 0 : 1];
    }

    private int condition(int image) {
        return graph.nodes().operator(image).isLogical()
                ? image
                : graph.make(Operator.NOT_EQUAL, image, graph.constant(0));
    }

    private int choice(int condition, int whenTrue, int whenFalse) {
        int choice = graph.make(Operator.IF, condition, whenTrue, whenFalse);
        boolean open = straightening && graph.nodes().operator(choice) == Operator.IF;
        int straight = open ? straightener.choice(choice) : choice;
        straightened |= straight != choice;
        return straight;
    }
}

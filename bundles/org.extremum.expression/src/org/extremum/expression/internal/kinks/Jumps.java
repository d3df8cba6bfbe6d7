package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Sense;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.deduction.Outline;
import org.extremum.expression.internal.deduction.Ranges;
import org.extremum.expression.internal.structure.ModelFunctions;

/** The functions over a small box, with the tied comparisons as further variables that can be set or left open. */
final class Jumps {
    private final KinkedModel model;
    private final Bounds box;
    private final int[] comparisons;
    private final int[] images;
    private final Outline outline;

    Jumps(KinkedModel model, Bounds box, IntPredicate isTie) {
        this.model = model;
        this.box = box;
        comparisons = Arrays.stream(model.kinks)
                .filter(kink -> model.nodes.operator(kink).isLogical()
                        && isTie.test(model.switches().of(kink)))
                .toArray();
        Graph graph = new Graph();
        images = new int[model.nodes.size()];
        Arrays.fill(images, -1);
        int[] unknowns = IntStream.concat(
                        Arrays.stream(model.outline.functions().variables()), Arrays.stream(comparisons))
                .toArray();
        for (int node : unknowns) {
            images[node] = graph.variable();
        }
        for (int node : model.used) {
            images[node] = images[node] >= 0 ? images[node] : Copies.of(model.nodes, node, images, graph);
        }
        outline = new Outline(
                new ModelFunctions(graph.snapshot(), imagesOf(unknowns, images), imagesOf(model.roots, images)));
    }

    private static int[] imagesOf(int[] nodes, int[] images) {
        return Arrays.stream(nodes).map(node -> images[node]).toArray();
    }

    /**
     * Which switches a function may jump at. An if-then-else does not where the ranges of its branches meet, as they
     * must where it is continuous.
     */
    static boolean[] find(KinkedModel model, Ranges ranges, boolean[] relevant) {
        boolean[] jumps = new boolean[model.switches().count()];
        boolean[] matters = new boolean[model.nodes.size()];
        for (int root : model.roots) {
            matters[root] = true;
        }
        for (int k = model.used.length - 1; k >= 0; k--) {
            int node = model.used[k];
            Operator operator = model.nodes.operator(node);
            if (!relevant[node] || !model.isKinked(node)) {
                continue;
            }
            if (operator.isLogical() && model.isKink(node)) {
                jumps[model.switches().of(node)] |= matters[node];
            }
            for (int position = 0; position < model.nodes.operandCount(node); position++) {
                boolean passes = operator == Operator.IF && position == 0
                        ? !branchesMeet(model, ranges, node)
                        : !operator.isLogical() || model.isKink(node) || matters[node];
                matters[model.nodes.operand(node, position)] |= passes;
            }
        }
        return jumps;
    }

    /** A branch with a jump of its own may meet the other only on one side of it, and so counts as a jump too. */
    private static boolean branchesMeet(KinkedModel model, Ranges ranges, int choice) {
        Interval common = Interval.ALL;
        for (int position = 1; position <= 2; position++) {
            int branch = model.nodes.operand(choice, position);
            Interval range = ranges.of(branch);
            boolean torn = model.nodes.operator(branch) == Operator.IF
                    && !ranges.of(model.nodes.operand(branch, 0)).isPoint();
            common = torn || !Double.isFinite(range.upper() - range.lower()) ? Interval.EMPTY : common.intersect(range);
        }
        return !common.isEmpty();
    }

    /** The worst that the objective can be on the given sides, as one to minimise. */
    double worst(IntUnaryOperator sides) {
        Interval objective = objective(ranges(sides));
        return objective.isEmpty() ? Double.POSITIVE_INFINITY : objective.upper();
    }

    /** Whether every point on the given sides, of which some may be free, is infeasible or worse than a value. */
    boolean isHopeless(IntUnaryOperator sides, double value) {
        Ranges ranges = ranges(sides);
        Interval objective = objective(ranges);
        boolean hopeless = !objective.isEmpty() && objective.lower() > value;
        Bounds limits = model.problem.constraintBounds();
        for (int i = 0; i < limits.size() && !hopeless; i++) {
            if (model.isKinked(model.roots[i])) {
                Interval range = ranges.of(outline.functions().roots()[i]);
                hopeless = !range.isEmpty() && (range.lower() > limits.upper(i) || range.upper() < limits.lower(i));
            }
        }
        return hopeless;
    }

    /** Whether a jump has taken some kink off the side that the piece holds it to. */
    boolean isOutside(Roles piece) {
        Ranges ranges = ranges(number -> piece.sides[number]);
        return Arrays.stream(model.kinks).filter(piece::makesSideConstraint).anyMatch(kink -> {
            Interval first = ranges.of(images[model.nodes.operand(kink, 0)]);
            Interval second = model.nodes.operandCount(kink) == 1
                    ? Interval.ZERO
                    : ranges.of(images[model.nodes.operand(kink, 1)]);
            boolean below = first.upper() < second.lower() && piece.sign(kink) >= 0;
            boolean above = first.lower() > second.upper() && piece.sign(kink) <= 0;
            return !first.isEmpty() && !second.isEmpty() && (below || above);
        });
    }

    private Interval objective(Ranges ranges) {
        Interval range = ranges.of(outline.functions().roots()[model.roots.length - 1]);
        return model.problem.sense() == Sense.MAXIMIZE ? range.negate() : range;
    }

    private Ranges ranges(IntUnaryOperator sides) {
        int n = box.size();
        double[] lower = new double[n + comparisons.length];
        double[] upper = new double[lower.length];
        for (int j = 0; j < n; j++) {
            lower[j] = box.lower(j);
            upper[j] = box.upper(j);
        }
        for (int k = 0; k < comparisons.length; k++) {
            int side = sides.applyAsInt(model.switches().of(comparisons[k]));
            lower[n + k] = side == Roles.FREE ? 0 : model.switches().truth(comparisons[k], side);
            upper[n + k] = side == Roles.FREE ? 1 : lower[n + k];
        }
        return new Ranges(outline, KinkedModel.NO_PARAMETERS, new Bounds(lower, upper));
    }
}

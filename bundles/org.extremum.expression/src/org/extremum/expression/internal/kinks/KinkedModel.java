package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.internal.deduction.Outline;
import org.extremum.expression.internal.deduction.Ranges;

/** A problem's functions as the {@link Simplifier} leaves them. A variable's ordinal is its position in x. */
final class KinkedModel {
    static final double[] NO_PARAMETERS = {};

    final Problem problem;
    final Outline outline;
    final Nodes nodes;

    /** The constraints' nodes, and last the objective's. */
    final int[] roots;

    /** The nodes that the roots use, in order. */
    final int[] used;

    /** Those of them that are kinks, unless hidden. */
    final int[] kinks;

    /** Over the variables' bounds. */
    final Ranges ranges;

    /** Whether kinks were removed or rewritten, so that the problem's own derivatives may differ at them. */
    final boolean rewritten;

    private final Map<Integer, Sharpness> blunted;
    private final boolean[] kinked;
    private @Nullable Switches switches;

    KinkedModel(Problem problem, Outline outline, Map<Integer, Sharpness> blunted, boolean rewritten) {
        this.problem = problem;
        this.outline = outline;
        this.blunted = blunted;
        this.rewritten = rewritten;
        nodes = outline.functions().nodes();
        roots = outline.functions().roots();
        used = outline.used();
        kinks = Arrays.stream(used).filter(this::isKink).toArray();
        ranges = over(problem.variableBounds());
        kinked = new boolean[nodes.size()];
        for (int node : used) {
            kinked[node] = Switches.hasKink(nodes, node, kinked);
        }
    }

    Ranges over(Bounds box) {
        return new Ranges(outline, NO_PARAMETERS, box);
    }

    double[] values(double[] x) {
        return NodeValues.of(nodes, j -> x[j], NO_PARAMETERS);
    }

    /** The value of a kink's own function, given the nodes' values. */
    double difference(int kink, double[] values) {
        return values[nodes.operand(kink, 0)] - (nodes.operandCount(kink) == 1 ? 0 : values[nodes.operand(kink, 1)]);
    }

    int objective() {
        return roots[roots.length - 1];
    }

    boolean isKink(int node) {
        return Switches.isKink(nodes.operator(node)) && blunted.get(node) != Sharpness.HIDDEN;
    }

    boolean isGentle(int kink) {
        return blunted.get(kink) == Sharpness.GENTLE;
    }

    /** Whether there is a kink at or below a node. */
    boolean isKinked(int node) {
        return kinked[node];
    }

    /** A constraint's bounds, less one that cannot be passed and would only keep a kink out of convex position. */
    Interval limits(int constraint) {
        Bounds bounds = problem.constraintBounds();
        Interval limits = new Interval(bounds.lower(constraint), bounds.upper(constraint));
        if (!kinked[roots[constraint]] || !Double.isFinite(limits.lower() + limits.upper())) {
            return limits;
        }
        Interval range = ranges.of(roots[constraint]);
        if (range.lower() >= limits.lower()) {
            return new Interval(Double.NEGATIVE_INFINITY, limits.upper());
        }
        return range.upper() <= limits.upper() ? new Interval(limits.lower(), Double.POSITIVE_INFINITY) : limits;
    }

    Switches switches() {
        Switches made = switches;
        if (made == null) {
            made = new Switches(nodes, kinks);
            switches = made;
        }
        return made;
    }
}

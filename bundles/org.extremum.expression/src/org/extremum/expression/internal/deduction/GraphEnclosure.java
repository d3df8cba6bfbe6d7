package org.extremum.expression.internal.deduction;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Enclosure;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.DoubleList;
import org.extremum.expression.internal.IntList;

/** An enclosure from the ranges that propagation leaves. */
final class GraphEnclosure implements Enclosure {
    private static final int SWEEPS = 30;

    private final Outline outline;
    private final double[] parameters;
    private final Bounds variableBounds;
    private final int[] roots;
    private final Propagation propagation;
    private final Reasons reasons;
    private final int emptyNode;
    private @Nullable Convexity bounded;
    private @Nullable Convexity unbounded;
    private @Nullable Distributor distributor;

    GraphEnclosure(
            Outline outline, double[] parameters, Bounds variableBounds, Bounds constraintBounds, double tolerance) {
        this.outline = outline;
        this.parameters = parameters;
        this.variableBounds = variableBounds;
        roots = outline.functions().roots();
        propagation = new Propagation(outline, parameters, variableBounds, constraintBounds, tolerance);
        reasons = propagation.keepReasons();
        emptyNode = propagation.run(constraintBounds.size(), SWEEPS);
    }

    @Override
    public Optional<Contradiction> contradiction() {
        return emptyNode < 0 ? Optional.empty() : Optional.of(reasons.ofEmpty(emptyNode));
    }

    @Override
    public Bounds box() {
        return propagation.box();
    }

    @Override
    public Row row(int constraint) {
        Ranges ranges = propagation.ranges;
        LinearCombination sum = expand(constraint);
        IntList variables = new IntList();
        DoubleList slopes = new DoubleList();
        boolean finite = true;
        double size = 0;
        Interval remainder = Interval.ZERO;
        for (int k = 0; k < sum.size(); k++) {
            int term = sum.terms()[k];
            finite &= Double.isFinite(sum.coefficients()[k]);
            if (ranges.nodes.operator(term) == Operator.VARIABLE) {
                variables.add(ranges.position(term));
                slopes.add(sum.coefficients()[k]);
            } else {
                remainder = remainder.plus(ranges.known(term).times(sum.coefficients()[k]));
                size += Math.abs(sum.coefficients()[k]) * propagation.leastTerms(term);
            }
        }
        return finite && !remainder.isEmpty()
                ? new Row(variables.toArray(), slopes.toArray(), remainder, size)
                : new Row(new int[0], new double[0], Interval.ALL, 0);
    }

    @Override
    public boolean isConvex(int[] constraints, double[] weights, boolean withinBounds) {
        int[] nodes = new int[constraints.length];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = roots[constraints[k]];
        }
        return (withinBounds ? bounded() : unbounded()).isConvex(nodes, weights);
    }

    @Override
    public Contradiction reasons(double[] remainders, double[] box) {
        Nodes nodes = outline.functions().nodes();
        Reasons.Trace trace = reasons.new Trace();
        for (int i = 0; i < remainders.length; i++) {
            if (remainders[i] != 0) {
                LinearCombination sum = expand(i);
                for (int k = 0; k < sum.size(); k++) {
                    if (nodes.operator(sum.terms()[k]) != Operator.VARIABLE) {
                        trace.follow(Reasons.end(sum.terms()[k], remainders[i] > 0 != sum.coefficients()[k] > 0));
                    }
                }
            }
        }
        for (int j = 0; j < box.length; j++) {
            if (box[j] != 0) {
                trace.follow(Reasons.end(outline.functions().variables()[j], box[j] < 0));
            }
        }
        return trace.found();
    }

    private LinearCombination expand(int constraint) {
        Distributor made = distributor;
        if (made == null) {
            Dependence dependence = bounded().dependence;
            made = new Distributor(dependence, new Allowance(dependence.nodes));
            distributor = made;
        }
        return made.split(roots[constraint]);
    }

    private Convexity bounded() {
        Convexity made = bounded;
        if (made == null) {
            made = new Convexity(outline, parameters, variableBounds);
            bounded = made;
        }
        return made;
    }

    private Convexity unbounded() {
        Convexity made = unbounded;
        if (made == null) {
            double[] lower = new double[variableBounds.size()];
            double[] upper = new double[lower.length];
            for (int j = 0; j < lower.length; j++) {
                lower[j] = variableBounds.isFixed(j) ? variableBounds.lower(j) : Double.NEGATIVE_INFINITY;
                upper[j] = variableBounds.isFixed(j) ? variableBounds.upper(j) : Double.POSITIVE_INFINITY;
            }
            made = new Convexity(outline, parameters, new Bounds(lower, upper));
            unbounded = made;
        }
        return made;
    }
}

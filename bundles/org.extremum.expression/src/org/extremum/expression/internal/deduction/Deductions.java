package org.extremum.expression.internal.deduction;

import java.util.BitSet;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Enclosure;
import org.extremum.core.formula.Formula;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.internal.DoubleList;
import org.extremum.expression.internal.IntList;
import org.extremum.expression.internal.structure.ModelFunctions;
import org.extremum.expression.internal.structure.Preparation;
import org.extremum.expression.interval.Slopes;

/** What follows from a model at given parameter values. Nothing is worked out before it is asked for. */
public final class Deductions implements Formula {
    private static final int SWEEPS = 6;

    /** How far data that are meant to agree may differ by rounding. */
    private static final double DATA_ROUNDING = 1e-12;

    private final Outline outline;
    private final Preparation preparation;
    private final ModelFunctions functions;
    private final double[] parameters;
    private final Bounds variableBounds;
    private final Bounds constraintBounds;
    private final Sense sense;
    private @Nullable Implied implied;
    private @Nullable Interval objectiveRange;
    private @Nullable Boolean smooth;
    private @Nullable Enclosure enclosure;
    private double enclosureTolerance;

    private record Implied(Bounds bounds, Interval objective) {}

    /** @param problem gives the bounds and the sense */
    public Deductions(Outline outline, Preparation preparation, double[] parameters, Problem problem) {
        this.outline = outline;
        this.preparation = preparation;
        this.parameters = parameters;
        functions = outline.functions();
        variableBounds = problem.variableBounds();
        constraintBounds = problem.constraintBounds();
        sense = problem.sense();
    }

    @Override
    public double[] termSizes(double[] x) {
        return new TermSizes(outline, parameters, variableBounds).at(x);
    }

    @Override
    public Bounds impliedBounds() {
        return implied().bounds;
    }

    @Override
    public Interval objectiveRange() {
        Interval range = objectiveRange;
        if (range == null) {
            range = declaredObjectiveRange();
            if (Double.isInfinite(sense == Sense.MINIMIZE ? range.lower() : range.upper())) {
                range = implied().objective;
            }
            objectiveRange = range;
        }
        return range;
    }

    private Interval declaredObjectiveRange() {
        return new Ranges(outline, parameters, variableBounds).of(objective());
    }

    private int objective() {
        return functions.roots()[functions.constraintCount()];
    }

    @Override
    public boolean isConvex(double objectiveWeight, double[] weights) {
        BitSet linear = preparation.decomposition().linearRoots();
        IntList roots = new IntList();
        DoubleList factors = new DoubleList();
        for (int i = linear.nextClearBit(0); i < functions.roots().length; i = linear.nextClearBit(i + 1)) {
            double weight = i == functions.constraintCount() ? objectiveWeight : weights[i];
            if (weight != 0) {
                roots.add(functions.roots()[i]);
                factors.add(weight);
            }
        }
        if (roots.isEmpty()) {
            return true;
        }
        Convexity declared = new Convexity(outline, parameters, variableBounds);
        return declared.isConvex(roots.toArray(), factors.toArray())
                || declared.wantsNarrowerBox()
                        && isNarrower(impliedBounds())
                        && new Convexity(outline, parameters, impliedBounds())
                                .isConvex(roots.toArray(), factors.toArray());
    }

    private boolean isNarrower(Bounds box) {
        for (int j = 0; j < box.size(); j++) {
            if (box.lower(j) > variableBounds.lower(j) || box.upper(j) < variableBounds.upper(j)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Optional<Contradiction> contradiction(double tolerance) {
        return enclose(tolerance).contradiction();
    }

    @Override
    public Optional<Enclosure> enclosure(double tolerance) {
        return Optional.of(enclose(tolerance));
    }

    private Enclosure enclose(double tolerance) {
        Enclosure made = enclosure;
        if (made == null || tolerance != enclosureTolerance) {
            made = new GraphEnclosure(outline, parameters, variableBounds, constraintBounds, tolerance);
            enclosure = made;
            enclosureTolerance = tolerance;
        }
        return made;
    }

    @Override
    public boolean isSmooth() {
        Boolean known = smooth;
        if (known == null) {
            known = !hasKink();
            smooth = known;
        }
        return known;
    }

    private boolean hasKink() {
        Nodes nodes = functions.nodes();
        Dependence dependence = null;
        for (int node : outline.used()) {
            if (!Slopes.isSmooth(nodes.operator(node))) {
                dependence = dependence == null ? new Dependence(outline, parameters, variableBounds) : dependence;
                if (!dependence.isConstant(node) && !dependence.isCombination(node)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Implied implied() {
        Implied made = implied;
        if (made == null) {
            made = imply(0);
            made = made == null ? imply(DATA_ROUNDING) : made;
            made = made == null ? new Implied(variableBounds, declaredObjectiveRange()) : made;
            implied = made;
        }
        return made;
    }

    /** Null if no point is left. */
    private @Nullable Implied imply(double tolerance) {
        Propagation propagation = new Propagation(outline, parameters, variableBounds, constraintBounds, tolerance);
        if (propagation.run(functions.roots().length, SWEEPS) >= 0) {
            return null;
        }
        Bounds box = propagation.box();
        double[] lower = new double[box.size()];
        double[] upper = new double[box.size()];
        for (int j = 0; j < lower.length; j++) {
            lower[j] = variableBounds.clamp(j, box.lower(j));
            upper[j] = variableBounds.clamp(j, box.upper(j));
        }
        return new Implied(new Bounds(lower, upper), propagation.ranges.of(objective()));
    }
}

package org.extremum.expression.internal.kinks;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;

/**
 * Reads an expression as it is where one linear form, the argument, has a given value. Kinks that switch with the
 * argument are replaced by the branch that holds there, and all others stay nodes.
 */
final class Segment extends LinearReader {
    private final double place;
    private final boolean beyond;
    private final Set<Integer> resolved;
    private @Nullable Linear argument;
    private double end = Double.POSITIVE_INFINITY;

    /**
     * @param argument empty to take that of the first kink
     * @param beyond whether the argument is just above {@code place}, rather than on it
     * @param resolved gathers the kinks that were replaced
     */
    Segment(Nodes nodes, Optional<Linear> argument, double place, boolean beyond, Set<Integer> resolved) {
        super(nodes, USUAL_EFFORT);
        this.argument = argument.isPresent() ? argument.get() : null;
        this.place = place;
        this.beyond = beyond;
        this.resolved = resolved;
    }

    Optional<Linear> argument() {
        Linear found = argument;
        return found == null ? Optional.empty() : Optional.of(found);
    }

    /** The next value of the argument at which something that was read switches. */
    double end() {
        return end;
    }

    Linear read(Linear sum) {
        Linear form = new Linear();
        for (int node : sum.nodes()) {
            read(node, sum.coefficient(node), form);
        }
        return form;
    }

    @Override
    void readNonlinear(int node, double weight, Linear into) {
        Optional<Linear> branch = branch(node);
        if (branch.isPresent()) {
            resolved.add(node);
            into.add(branch.get(), weight);
        } else {
            into.add(node, weight);
        }
    }

    private Optional<Linear> branch(int node) {
        Operator operator = nodes.operator(node);
        if (!Switches.isRough(operator)) {
            return Optional.empty();
        }
        Linear first = read(nodes.operand(node, 0));
        if (operator == Operator.IF) {
            return first.isConstant()
                    ? Optional.of(read(nodes.operand(node, first.constant() != 0 ? 1 : 2)))
                    : Optional.empty();
        }
        Linear second = operator.arity() == 1 ? new Linear() : read(nodes.operand(node, 1));
        if (!Switches.isKink(operator)) {
            return first.isConstant() && second.isConstant()
                    ? truth(Switches.connect(operator, first.constant(), second.constant()))
                    : Optional.empty();
        }
        double sign = sign(first.minus(second));
        if (Double.isNaN(sign)) {
            return Optional.empty();
        }
        return switch (operator) {
            case ABS -> Optional.of(new Linear().add(first, sign < 0 ? -1 : 1));
            case MAX -> Optional.of(sign < 0 ? second : first);
            case MIN -> Optional.of(sign < 0 ? first : second);
            default -> truth(operator.apply(sign, 0));
        };
    }

    private static Optional<Linear> truth(double value) {
        return Optional.of(new Linear().add(Linear.ONE, value));
    }

    /** NaN if it is not the argument that decides. */
    private double sign(Linear form) {
        if (form.isConstant()) {
            return Math.signum(form.constant());
        }
        Linear direction = argument;
        if (direction == null) {
            direction = form.direction();
            argument = direction;
        }
        double slope = form.multipleOf(direction);
        double root = -form.constant() / slope;
        if (!Double.isFinite(root)) {
            return Double.NaN;
        }
        if (Math.abs(root - place) <= Linear.ROUNDING * Math.abs(root)) {
            return beyond ? Math.signum(slope) : 0;
        }
        if (root > place) {
            end = Math.min(end, root);
        }
        return Math.signum(slope) * Math.signum(place - root);
    }
}

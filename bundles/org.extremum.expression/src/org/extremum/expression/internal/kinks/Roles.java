package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Sense;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Reformulation;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.deduction.Ranges;

/** Decides what becomes of each kink in a piece, in one pass from the objective and the constraints downwards. */
final class Roles {
    /** In place of a side, for a switch that is not to be held. */
    static final byte FREE = 2;

    /** What stands in a kink's place. */
    enum Role {
        /** The kink itself. */
        KEPT,
        /** A new variable that is no better than any branch. */
        LIFTED,
        /** One branch, which is no better than the kink anywhere, and so needs no side constraint. */
        CHOSEN,
        /** One branch, and a side constraint on its switch. */
        HELD
    }

    /** The ranges around a point and the multipliers there, which show more kinks in convex position than bounds do. */
    record Outlook(Ranges ranges, double[] multipliers) {}

    final KinkedModel model;
    final byte[] sides;
    final Optional<Outlook> outlook;
    private final Nodes nodes;
    private final boolean allSides;
    private final Role[] roles;

    /** Zero for a node that the piece does not use. */
    private final byte[] wishes;

    private final byte[] localWishes;
    private final int[] uses;
    private final int[] owners;
    private final boolean[] truths;

    /** For each switch, the kink whose operands make its side constraint, or -1. */
    private final int[] wardens;

    /** @param sides one for each switch, or none at all to hold nothing */
    Roles(KinkedModel model, byte[] sides, Optional<Outlook> outlook, boolean allSides) {
        this.model = model;
        this.sides = sides;
        this.outlook = outlook;
        this.allSides = allSides;
        nodes = model.nodes;
        roles = new Role[nodes.size()];
        wishes = new byte[nodes.size()];
        localWishes = new byte[nodes.size()];
        uses = new int[nodes.size()];
        owners = new int[nodes.size()];
        truths = new boolean[nodes.size()];
        wardens = new int[sides.length];
        Arrays.fill(roles, Role.KEPT);
        Arrays.fill(wardens, -1);
        if (sides.length > 0) {
            settleConditions();
        }
        wishForRoots();
        for (int k = model.used.length - 1; k >= 0; k--) {
            if (isUsed(model.used[k])) {
                visit(model.used[k]);
            }
        }
    }

    boolean isUsed(int node) {
        return wishes[node] != 0;
    }

    Role of(int node) {
        return roles[node];
    }

    boolean isFixed(int node) {
        return roles[node] == Role.CHOSEN || roles[node] == Role.HELD;
    }

    int wish(int node) {
        return wishes[node];
    }

    /** How many operations, constraints and side constraints use a node. */
    int uses(int node) {
        return uses[node];
    }

    /** A constraint that uses the node, or the objective. */
    int owner(int node) {
        return owners[node];
    }

    /** Whether the piece settles its conditions, so that one branch stands for each if-then-else. */
    boolean settlesConditions() {
        return sides.length > 0;
    }

    boolean isTrue(int condition) {
        return truths[condition];
    }

    boolean hasSideConstraint(int number) {
        return wardens[number] >= 0;
    }

    boolean makesSideConstraint(int node) {
        return roles[node] == Role.HELD && wardens[model.switches().of(node)] == node;
    }

    /** The sign of a fixed kink's own function. */
    int sign(int kink) {
        return model.switches().sign(kink, sides[model.switches().of(kink)]);
    }

    /** The position of the operand that stands for a fixed min or max. */
    int branch(int kink) {
        return sign(kink) >= 0 == (nodes.operator(kink) == Operator.MAX) ? 0 : 1;
    }

    private void settleConditions() {
        for (int node : model.used) {
            Operator operator = nodes.operator(node);
            if (operator == Operator.CONSTANT) {
                truths[node] = nodes.constant(node) != 0;
            } else if (operator.isLogical() && model.isKink(node)) {
                truths[node] = operator.apply(sign(node), 0) != 0;
            } else if (operator.isLogical()) {
                double first = truths[nodes.operand(node, 0)] ? 1 : 0;
                double last = truths[nodes.operand(node, operator.arity() - 1)] ? 1 : 0;
                truths[node] = Switches.connect(operator, first, last) != 0;
            }
        }
    }

    private void wishForRoots() {
        for (int i = 0; i < model.roots.length - 1; i++) {
            Interval limits = model.limits(i);
            int wish = (limits.upper() < Double.POSITIVE_INFINITY ? Wishes.SMALL : 0)
                    | (limits.lower() > Double.NEGATIVE_INFINITY ? Wishes.LARGE : 0);
            double multiplier = outlook.isPresent() ? outlook.get().multipliers()[i] : 0;
            int local = wish == Wishes.BOTH && multiplier != 0 ? Wishes.times(Wishes.SMALL, multiplier) : wish;
            if (wish != 0) {
                use(model.roots[i], wish, local, i);
            }
        }
        int wish = model.problem.sense() == Sense.MINIMIZE ? Wishes.SMALL : Wishes.LARGE;
        use(model.objective(), wish, wish, Reformulation.OBJECTIVE);
    }

    private void use(int node, int wish, int local, int owner) {
        wishes[node] |= (byte) wish;
        localWishes[node] |= (byte) local;
        owners[node] = uses[node] == 0 || owners[node] == Reformulation.OBJECTIVE ? owner : owners[node];
        uses[node]++;
    }

    private void use(int node, int position, int wish) {
        use(nodes.operand(node, position), wish, wish, owners[node]);
    }

    /** For an operand that stands in the node's place, but for the sign. */
    private void inherit(int node, int position, int sign) {
        int wish = Wishes.times(wishes[node], sign);
        use(nodes.operand(node, position), wish, Wishes.times(localWishes[node], sign), owners[node]);
    }

    private void visit(int node) {
        Operator operator = nodes.operator(node);
        roles[node] = model.isKink(node) ? role(node) : Role.KEPT;
        if (roles[node] == Role.LIFTED) {
            for (int k = 0; k < operator.arity(); k++) {
                use(node, k, operator == Operator.ABS ? Wishes.BOTH : Wishes.convex(operator));
            }
        } else if (isFixed(node)) {
            fix(node);
        } else if (settlesConditions() && operator == Operator.IF) {
            use(node, 0, Wishes.BOTH);
            inherit(node, truths[nodes.operand(node, 0)] ? 1 : 2, 1);
        } else if (settlesConditions() && (operator == Operator.AND || operator == Operator.OR)) {
            use(node, 0, Wishes.BOTH);
            if (truths[nodes.operand(node, 0)] == (operator == Operator.AND)) {
                use(node, 1, Wishes.BOTH);
            }
        } else {
            for (int k = 0; k < nodes.operandCount(node); k++) {
                passOn(node, k);
            }
        }
    }

    private void passOn(int node, int position) {
        int operand = nodes.operand(node, position);
        if (!model.isKinked(operand)) {
            use(node, position, Wishes.BOTH);
            return;
        }
        int wish = Wishes.pass(nodes, node, position, wishes[node], model.ranges);
        int local = outlook.isPresent()
                ? Wishes.pass(
                        nodes, node, position, localWishes[node], outlook.get().ranges())
                : wish;
        use(operand, wish, local, owners[node]);
    }

    /**
     * A weak wish is not enough for lifting: where the factor vanishes, the new variable could rest far from its true
     * value and make a local optimum that the model lacks.
     */
    private Role role(int kink) {
        Operator operator = nodes.operator(kink);
        boolean sharp = !operator.isLogical() && !model.isGentle(kink);
        int convex = Wishes.convex(operator);
        if (sharp && ((wishes[kink] & ~Wishes.CURVED) == convex || (localWishes[kink] & ~Wishes.CURVED) == convex)) {
            return Role.LIFTED;
        }
        if (!settlesConditions() || sides[model.switches().of(kink)] == FREE) {
            return Role.KEPT;
        }
        return sharp && !allSides && (wishes[kink] & Wishes.BOTH) == Wishes.reverse(convex) ? Role.CHOSEN : Role.HELD;
    }

    private void fix(int kink) {
        Operator operator = nodes.operator(kink);
        int sign = sign(kink);
        if (operator == Operator.ABS) {
            inherit(kink, 0, sign);
        } else if (!operator.isLogical()) {
            inherit(kink, branch(kink), 1);
        }
        int number = model.switches().of(kink);
        if (roles[kink] == Role.HELD && wardens[number] < 0) {
            wardens[number] = kink;
            int wish = sign == 0 ? Wishes.BOTH : Wishes.times(Wishes.LARGE, sign);
            for (int k = 0; k < operator.arity(); k++) {
                use(kink, k, k == 0 ? wish : Wishes.reverse(wish));
            }
        }
    }
}

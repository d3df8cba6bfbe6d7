package org.extremum.expression.internal.kinks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Reformulation;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.IntList;
import org.extremum.expression.internal.kinks.Roles.Role;
import org.extremum.expression.model.ModelBuilder;

/** Compiles a piece as a model of its own, so that whatever is linear or convex in it is seen to be. */
final class PieceWriter {
    /** A new variable's bounds are this much wider than its range, so as not to share the price of another bound. */
    private static final double ROOM = 0.1;

    private final Roles roles;
    private final KinkedModel model;
    private final Nodes nodes;
    private final Map<Integer, Double> margins;
    private final Unfolding unfolding;
    private final Graph graph = new Graph();
    private final int[] images;

    /** In place of an image, for a node that is unfolded. */
    private final Map<Integer, IntList> branches = new HashMap<>();

    private final List<Row> sideRows = new ArrayList<>();
    private final List<Row> epigraphRows = new ArrayList<>();
    private final List<Lift> lifts = new ArrayList<>();

    private record Row(int body, Interval limits, int owner) {}

    private record Lift(int variable, Interval bounds, boolean above, int[] branches, int owner) {}

    /** @param margins the distance to keep from some switches, where zero means to stay on the edge */
    PieceWriter(Roles roles, Map<Integer, Double> margins) {
        this.roles = roles;
        this.margins = margins;
        model = roles.model;
        nodes = model.nodes;
        unfolding = new Unfolding(roles);
        images = new int[nodes.size()];
    }

    Reformulation write() {
        ModelBuilder builder = new ModelBuilder(graph);
        int[] variables = model.outline.functions().variables();
        for (int variable : variables) {
            images[variable] = graph.variable();
        }
        for (int node : model.used) {
            if (roles.isUsed(node) && nodes.operator(node) != Operator.VARIABLE) {
                translate(node);
            }
        }
        Bounds bounds = model.problem.variableBounds();
        double[] start = extend(model.problem.start());
        for (int j = 0; j < variables.length; j++) {
            add(builder, images[variables[j]], new Interval(bounds.lower(j), bounds.upper(j)), start[j]);
        }
        for (int k = 0; k < lifts.size(); k++) {
            add(builder, lifts.get(k).variable(), lifts.get(k).bounds(), start[variables.length + k]);
        }
        List<Row> rows = ownRows();
        int sidesFrom = rows.size();
        rows.addAll(sideRows);
        rows.addAll(epigraphRows);
        for (Row row : rows) {
            builder.addConstraint(
                    row.body(),
                    graph.constant(row.limits().lower()),
                    graph.constant(row.limits().upper()));
        }
        builder.setObjective(model.problem.sense(), images[model.objective()]);
        int[] owners = rows.stream().mapToInt(Row::owner).toArray();
        name(builder, owners);
        return new Reformulation(
                builder.build().problem(), owners, sidesFrom, sidesFrom + sideRows.size(), this::extend);
    }

    private void add(ModelBuilder builder, int variable, Interval bounds, double start) {
        builder.addVariable(
                variable, graph.constant(bounds.lower()), graph.constant(bounds.upper()), graph.constant(start));
    }

    /** New constraints go by the names of their owners, so that a message about one points to the right place. */
    private void name(ModelBuilder builder, int[] owners) {
        List<String> variables = model.problem.variableNames();
        List<String> constraints = model.problem.constraintNames();
        int[] liftOwners = lifts.stream().mapToInt(Lift::owner).toArray();
        int n = variables.size();
        builder.nameVariables(j -> j < n ? variables.get(j) : "a kink in " + name(constraints, liftOwners[j - n]));
        builder.nameConstraints(i -> (owners[i] < 0 ? "at a kink in " : "") + name(constraints, owners[i]));
    }

    private static String name(List<String> constraints, int owner) {
        return owner == Reformulation.OBJECTIVE ? "the objective" : constraints.get(owner);
    }

    /** The model's constraints in their own positions, and then the further branches of those that are unfolded. */
    private List<Row> ownRows() {
        List<Row> rows = new ArrayList<>();
        List<Row> further = new ArrayList<>();
        for (int i = 0; i < model.roots.length - 1; i++) {
            Interval limits = model.limits(i);
            boolean free = model.problem.constraintBounds().isFree(i);
            int[] bodies =
                    free ? new int[] {graph.constant(0)} : take(model.roots[i]).toArray();
            for (int k = 0; k < bodies.length; k++) {
                (k == 0 ? rows : further).add(new Row(bodies[k], limits, i));
            }
        }
        rows.addAll(further);
        return rows;
    }

    private void translate(int node) {
        Operator operator = nodes.operator(node);
        if (roles.makesSideConstraint(node)) {
            addSideRows(node);
        }
        if (roles.of(node) == Role.LIFTED) {
            lift(node);
        } else if (unfolding.isUnfolded(node)) {
            branches.put(node, forEachBranch(node, operator));
        } else if (roles.settlesConditions() && operator.isLogical()) {
            images[node] = graph.constant(roles.isTrue(node) ? 1 : 0);
        } else if (roles.isFixed(node) && operator == Operator.ABS) {
            int operand = images[nodes.operand(node, 0)];
            images[node] = roles.sign(node) < 0 ? graph.apply(Operator.NEGATE, operand) : operand;
        } else if (roles.isFixed(node)) {
            images[node] = images[nodes.operand(node, roles.branch(node))];
        } else {
            images[node] = Copies.of(nodes, node, images, graph);
        }
    }

    /** The branches of an unfolded node, or else its one image. */
    private IntList take(int node) {
        if (branches.containsKey(node)) {
            return branches.remove(node);
        }
        IntList list = new IntList();
        list.add(images[node]);
        return list;
    }

    /** An operation on a node's operands, once for each branch of the one that is unfolded, if one is. */
    private IntList forEachBranch(int node, Operator operator) {
        int position = nodes.operandCount(node) - 1;
        while (position > 0 && !unfolding.isUnfolded(nodes.operand(node, position))) {
            position--;
        }
        int[] operands = Copies.operands(nodes, node, images);
        IntList results = new IntList();
        for (int branch : take(nodes.operand(node, position)).toArray()) {
            operands[position] = branch;
            results.add(Copies.make(graph, operator, operands));
        }
        return results;
    }

    private void addSideRows(int kink) {
        int sign = roles.sign(kink);
        int number = model.switches().of(kink);
        double least = margins.getOrDefault(number, 0.0);
        // An edge is no single equation where a lifted kink stands in the comparison.
        boolean plain = !model.isKinked(nodes.operand(kink, 0))
                && !model.isKinked(nodes.operand(kink, nodes.operandCount(kink) - 1));
        Interval distances = sign == 0 || margins.containsKey(number) && least == 0 && plain
                ? Interval.ZERO
                : new Interval(least, Double.POSITIVE_INFINITY);
        IntList bodies =
                nodes.operandCount(kink) == 1 ? take(nodes.operand(kink, 0)) : forEachBranch(kink, Operator.SUBTRACT);
        for (int body : bodies.toArray()) {
            sideRows.add(new Row(body, sign < 0 ? distances.negate() : distances, roles.owner(kink)));
        }
    }

    private void lift(int kink) {
        IntList all = take(nodes.operand(kink, 0));
        if (nodes.operator(kink) == Operator.ABS) {
            all.add(graph.apply(Operator.NEGATE, all.get(0)));
        } else {
            for (int branch : take(nodes.operand(kink, 1)).toArray()) {
                all.add(branch);
            }
        }
        if (unfolding.isUnfolded(kink)) {
            branches.put(kink, all);
            return;
        }
        boolean above = nodes.operator(kink) != Operator.MIN;
        Interval beyond = above ? Interval.NONNEGATIVE : Interval.NONPOSITIVE;
        Interval bounds = (roles.wish(kink) & Wishes.CURVED) != 0 ? widened(model.ranges.of(kink)) : Interval.ALL;
        int variable = graph.variable();
        for (int branch : all.toArray()) {
            if (graph.isConstant(branch)) {
                double limit = graph.constantValue(branch);
                bounds = bounds.intersect(
                        above
                                ? new Interval(limit, Double.POSITIVE_INFINITY)
                                : new Interval(Double.NEGATIVE_INFINITY, limit));
            } else {
                epigraphRows.add(new Row(graph.apply(Operator.SUBTRACT, variable, branch), beyond, roles.owner(kink)));
            }
        }
        images[kink] = variable;
        lifts.add(new Lift(variable, bounds, above, all.toArray(), roles.owner(kink)));
    }

    /** Each end keeps its sign. */
    private static Interval widened(Interval range) {
        if (range.isEmpty()) {
            return Interval.ALL;
        }
        double width = range.upper() - range.lower();
        return new Interval(
                range.lower() - ROOM * Math.min(width, Math.abs(range.lower())),
                range.upper() + ROOM * Math.min(width, Math.abs(range.upper())));
    }

    /** The point with each new variable at the value of its kink, or at zero where that has none. */
    private double[] extend(double[] x) {
        Nodes written = graph.snapshot();
        double[] values = new double[written.size()];
        for (int node = 0; node < values.length; node++) {
            if (written.operator(node) != Operator.VARIABLE) {
                values[node] = NodeValues.compute(written, node, values);
            } else if (written.ordinal(node) < x.length) {
                values[node] = model.problem.variableBounds().clamp(written.ordinal(node), x[written.ordinal(node)]);
            } else {
                Lift lift = lifts.get(written.ordinal(node) - x.length);
                values[node] = Arrays.stream(lift.branches())
                        .mapToDouble(branch -> values[branch])
                        .reduce(lift.above() ? Math::max : Math::min)
                        .orElseThrow();
            }
        }
        double[] extended = Arrays.copyOf(x, x.length + lifts.size());
        for (int k = 0; k < lifts.size(); k++) {
            double value = values[lifts.get(k).variable()];
            extended[x.length + k] = Double.isFinite(value) ? value : 0;
        }
        return extended;
    }
}

package org.extremum.expression.internal.kinks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;

/**
 * Rewrites a continuous piecewise-linear function of one argument with one hinge for each breakpoint. However a tariff
 * was written, with if-then-else or with min and max that offset each other, its convexity then shows in the signs.
 */
final class Straightener {
    private static final int MOST_BREAKPOINTS = 64;

    /** Sums that many functions share are read again for each, so the model as a whole has a limit. */
    private static final int EFFORT_PER_NODE = 4;

    private final SharingGraph graph;
    private long effort;

    /** Linear on each side of each breakpoint, and so with one more segment than breakpoints. */
    private record Polyline(Linear argument, List<Double> breakpoints, List<Linear> segments, int kinks) {}

    Straightener(SharingGraph graph, int nodeCount) {
        this.graph = graph;
        effort = (long) EFFORT_PER_NODE * nodeCount;
    }

    /** An if-then-else as hinges, or else the same node. */
    int choice(int node) {
        Optional<Polyline> line = trace(new Linear().add(node, 1));
        boolean resolved = line.isPresent() && line.get().segments().get(0).coefficient(node) == 0;
        return resolved ? graph.sum(hinges(line.get())) : node;
    }

    /** A sum with those of its kinks merged that share an argument and a breakpoint, or else the same node. */
    int function(int root) {
        int allowed = (int) Math.min(Integer.MAX_VALUE, effort + LinearReader.USUAL_EFFORT);
        LinearReader reader = new LinearReader(graph.nodes(), allowed);
        Linear sum = reader.read(root);
        effort = Math.min(effort, reader.effortLeft());
        boolean merged = false;
        for (Linear group : byArgument(sum)) {
            int size = group.nodes().size();
            Optional<Polyline> line = size > 1 && size <= MOST_BREAKPOINTS ? trace(group) : Optional.empty();
            if (line.isPresent() && line.get().breakpoints().size() < line.get().kinks()) {
                sum.add(group, -1).add(hinges(line.get()), 1);
                merged = true;
            }
        }
        return merged ? graph.sum(sum) : root;
    }

    private List<Linear> byArgument(Linear sum) {
        Nodes nodes = graph.nodes();
        Map<List<Long>, Linear> groups = new LinkedHashMap<>();
        for (int node : sum.nodes()) {
            Segment first = new Segment(nodes, Optional.empty(), Double.NEGATIVE_INFINITY, true, new HashSet<>());
            first.read(node);
            Optional<Linear> argument = first.argument();
            if (argument.isPresent()) {
                groups.computeIfAbsent(argument.get().key(), key -> new Linear())
                        .add(node, sum.coefficient(node));
            }
        }
        return new ArrayList<>(groups.values());
    }

    /** Walks the argument from minus infinity upwards. Empty if the function jumps, or changes by more than a slope. */
    private Optional<Polyline> trace(Linear function) {
        Nodes nodes = graph.nodes();
        Set<Integer> kinks = new HashSet<>();
        Segment segment = new Segment(nodes, Optional.empty(), Double.NEGATIVE_INFINITY, true, kinks);
        List<Linear> segments = new ArrayList<>(List.of(segment.read(function)));
        List<Double> breakpoints = new ArrayList<>();
        Optional<Linear> argument = segment.argument();
        if (argument.isEmpty()) {
            return Optional.empty();
        }
        for (int step = 0; segment.end() < Double.POSITIVE_INFINITY; step++) {
            double place = segment.end();
            Linear before = segments.get(segments.size() - 1);
            Linear on = new Segment(nodes, argument, place, false, kinks).read(function);
            segment = new Segment(nodes, argument, place, true, kinks);
            Linear after = segment.read(function);
            double bend = bend(before, after, argument.get(), place);
            if (Double.isNaN(bend + bend(before, on, argument.get(), place)) || step == 2 * MOST_BREAKPOINTS) {
                return Optional.empty();
            }
            if (bend != 0) {
                breakpoints.add(place);
                segments.add(after);
            }
        }
        return Optional.of(new Polyline(argument.get(), breakpoints, segments, kinks.size()));
    }

    /** The change of slope between two segments; NaN unless they meet at the breakpoint. */
    private static double bend(Linear before, Linear after, Linear argument, double breakpoint) {
        Linear change = after.minus(before);
        double bend = change.multipleOf(argument);
        return change.add(Linear.ONE, bend * breakpoint).constant() == 0 ? bend : Double.NaN;
    }

    /** The hinges open away from the flattest segment, so that steep ones do not cancel there. */
    private Linear hinges(Polyline line) {
        List<Linear> segments = line.segments();
        int leading = line.argument().nodes().get(0);
        int flattest = 0;
        for (int k = 1; k < segments.size(); k++) {
            double slope = Math.abs(segments.get(k).coefficient(leading));
            flattest = slope < Math.abs(segments.get(flattest).coefficient(leading)) ? k : flattest;
        }
        Linear sum = new Linear().add(segments.get(flattest), 1);
        int argument = graph.sum(line.argument());
        for (int k = 0; k < line.breakpoints().size(); k++) {
            int breakpoint = graph.constant(line.breakpoints().get(k));
            int excess = k < flattest
                    ? graph.make(Operator.SUBTRACT, breakpoint, argument)
                    : graph.make(Operator.SUBTRACT, argument, breakpoint);
            double bend =
                    segments.get(k + 1).coefficient(leading) - segments.get(k).coefficient(leading);
            sum.add(graph.make(Operator.MAX, excess, graph.constant(0)), bend);
        }
        return sum;
    }
}

package org.extremum.algorithms.tree.internal.search;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** The open nodes of a tree. Ties are broken by the order of arrival, so the same calls give the same nodes. */
final class Frontier {
    private final NavigableSet<Entry> byBound = new TreeSet<>(order(Node::bound));
    private final NavigableSet<Entry> byEstimate = new TreeSet<>(order(Node::estimate));
    private final NavigableSet<Entry> byArrival = new TreeSet<>(order(node -> 0));
    private final Deque<Entry> dives = new ArrayDeque<>();
    private long arrivals;
    private long bytes;

    /** Which node to take. */
    enum Choice {
        LOWEST_BOUND,
        /** But a dive that was broken off goes first, or on a large model none would ever reach a point. */
        BEST_ESTIMATE,
        /** Depth first, which stops the frontier from growing. */
        LATEST,
        /** Breadth first, for when the lowest bounds only lead ever further out. */
        EARLIEST
    }

    private record Entry(Node node, long arrival) {}

    private static Comparator<Entry> order(ToDoubleFunction<Node> key) {
        return (one, other) -> {
            int order = Double.compare(key.applyAsDouble(one.node), key.applyAsDouble(other.node));
            return order != 0 ? order : Long.compare(other.arrival, one.arrival);
        };
    }

    void add(Node node) {
        Entry entry = new Entry(node, arrivals++);
        byBound.add(entry);
        byEstimate.add(entry);
        byArrival.add(entry);
        bytes += node.bytes();
    }

    /** @param hunting whether points were sought, so that an unfinished dive is to be resumed */
    void add(Harvest harvest, boolean hunting) {
        harvest.open.forEach(this::add);
        if (hunting && harvest.diving) {
            dives.add(byArrival.first());
        }
    }

    Node take(Choice choice) {
        dives.removeIf(entry -> !byArrival.contains(entry));
        return remove(
                switch (choice) {
                    case LOWEST_BOUND -> byBound.first();
                    case BEST_ESTIMATE -> dives.isEmpty() ? byEstimate.first() : dives.removeFirst();
                    case LATEST -> byArrival.first();
                    case EARLIEST -> byArrival.last();
                });
    }

    private Node remove(Entry entry) {
        byBound.remove(entry);
        byEstimate.remove(entry);
        byArrival.remove(entry);
        bytes -= entry.node.bytes();
        return entry.node;
    }

    /** Drops the nodes that cannot matter any more, and returns the lowest of their bounds. */
    double prune(Goal goal) {
        double lowest = Double.POSITIVE_INFINITY;
        while (!isEmpty() && goal.isMetBy(byBound.last().node.bound())) {
            lowest = remove(byBound.last()).bound();
        }
        return lowest;
    }

    double bound() {
        return isEmpty() ? Double.POSITIVE_INFINITY : byBound.first().node.bound();
    }

    boolean isEmpty() {
        return byBound.isEmpty();
    }

    int size() {
        return byBound.size();
    }

    long bytes() {
        return bytes;
    }
}

package org.extremum.algorithms.tree.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** What came of exploring below one node. It is filled by one thread, and then read by another. */
final class Harvest {
    final List<Node> open = new ArrayList<>();
    final List<Pseudocosts.Lesson> integerLessons = new ArrayList<>();
    final List<Pseudocosts.Lesson> inferenceLessons = new ArrayList<>();
    final List<Pseudocosts.Lesson> spatialLessons = new ArrayList<>();

    /** Feasible points, each better than the last, with a value for each column. */
    final List<double[]> points = new ArrayList<>();

    /** Points that were all that was left of a node, and that the model itself must judge. */
    final List<double[]> leaves = new ArrayList<>();

    /** The rounded points of the nodes that were given up. */
    final List<double[]> stranded = new ArrayList<>();

    /** The solution of a relaxation, whole where it must be, that a local solve might make feasible. */
    double @Nullable [] suggestion;

    double suggestionBound = Double.POSITIVE_INFINITY;

    /** The solution of the first relaxation. */
    double @Nullable [] sample;

    /** The lowest bound of the nodes that came near enough to the best point. */
    double closed = Double.POSITIVE_INFINITY;

    /** Of the nodes that could be neither closed nor split, the one with the lowest bound. */
    Impasse abandoned = Impasse.NONE;

    /** Whether the first dive was broken off, at the last of the open nodes. */
    boolean diving;

    long nodes;
    long work;
    long tighteningWork;
    long probingWork;
}

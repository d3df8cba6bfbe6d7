package org.extremum.algorithms.tree.internal.search;

/**
 * The terms on which a node is explored. What is found depends on these and the node alone, on any thread.
 *
 * @param guide the best point so far, or an empty array
 * @param quota the work after which no further node is begun
 * @param ceiling nodes with a bound above this are left for later, unless they continue a dive
 * @param diving the rule of a search for points alone, in which bounds do not matter
 * @param tightening the work after which no more goes into narrowing ranges by linear programs
 * @param probing the work after which no more goes into probes of branches
 */
record Orders(Goal goal, double[] guide, long quota, double ceiling, Diving diving, long tightening, long probing) {
    boolean hurried() {
        return diving != Diving.NONE;
    }
}

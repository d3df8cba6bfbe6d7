package org.extremum.core;

import java.util.Map;

/** One iteration, as the algorithm itself reports it. Nothing in it has been checked. */
public interface Progress {
    /**
     * The {@linkplain #measures() measure} that marks the reports of a tree search: how many nodes it has finished. Its
     * {@link #objective()} is that of the best feasible point, or NaN while there is none. An iteration is a node.
     */
    String NODES = "nodes";

    /** The measure for how many nodes of a tree search are still open. */
    String OPEN = "open";

    /** The measure for the {@linkplain Result#bound() bound} of a tree search so far. NaN while there is none. */
    String BOUND = "bound";

    /** The measure for the {@linkplain Result#gap() gap} of a tree search so far. NaN while it is unknown. */
    String GAP = "gap";

    /** The id of the algorithm at work. */
    String algorithm();

    /** Counted over all restarts and fallbacks; zero at the starting point. */
    int iteration();

    /** Since the solve began. */
    double seconds();

    /** The objective as written, whether minimised or maximised. */
    double objective();

    double violation();

    double stationarity();

    /** Further figures under the algorithm's own names, in its order, such as Naqvi's P, Q and R. */
    Map<String, Double> measures();

    /** The variables of the original problem, in a new array. Valid only during the listener's call. */
    double[] variables();
}

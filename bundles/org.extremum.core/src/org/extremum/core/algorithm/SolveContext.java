package org.extremum.core.algorithm;

import java.util.List;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Options;

/** What the core offers an algorithm during one solve. Clients do not implement this interface. */
public interface SolveContext {
    /** The validated options. {@code derivatives} is {@code none} whenever the gradients are finite differences. */
    Options options();

    /** Whether the problem's start and multipliers come from the solution of a problem much like it. */
    boolean isWarmStart();

    /** Ends the run by an exception if it is cancelled or out of time. Cheap; call it in every long loop. */
    void checkpoint();

    /**
     * Reports the starting point, and then the point after each iteration. The core counts the iterations, tells the
     * listeners, keeps the best point, and ends the run by an exception when asked for more than the limits allow.
     */
    void report(Iterate iterate);

    /** Adds a sentence to the result's account of what was done, such as a restart. */
    void note(String sentence);

    /**
     * The residuals to aim at. The core can take a descent method's point from there to the end. They cost no
     * evaluation where derivatives were last taken, except that another kind of method has them confirmed once they
     * are small.
     */
    Residuals measure(double[] x, double[] multipliers);

    /** The whole certificate, for an algorithm that directs others. It may cost several factorisations. */
    Verdict certify(Proposal proposal);

    /** The installed algorithms that can take this problem. */
    List<AlgorithmDescriptor> candidates();

    /**
     * Runs another algorithm on this problem. If it throws, or uses up the iterations or the time that {@code options}
     * allow it, the proposal is stalled at its best point. The limits of the whole solve still apply.
     */
    Proposal delegate(AlgorithmDescriptor algorithm, Start start, Options options);

    /**
     * Where a delegated run begins.
     *
     * @param x the variables
     * @param multipliers λ of the Lagrangian f + λ<sup>T</sup>c
     * @param warm whether they are close to a solution
     */
    record Start(double[] x, double[] multipliers, boolean warm) {}
}

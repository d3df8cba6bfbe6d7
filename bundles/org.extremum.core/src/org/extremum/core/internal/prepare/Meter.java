package org.extremum.core.internal.prepare;

/** The limits of a solve, as its evaluations meet them. Running it throws if the solve must end. */
public interface Meter extends Runnable {
    /** Counts evaluations that are about to be made: as many of them as are allowed. Throws if none is. */
    int admit(int wanted);

    /** Whether evaluations can run out. */
    boolean limitsEvaluations();
}

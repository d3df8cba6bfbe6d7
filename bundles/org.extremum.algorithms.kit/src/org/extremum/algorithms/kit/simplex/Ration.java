package org.extremum.algorithms.kit.simplex;

/** Counts the attempts of one solve, so that it ends, and can be cancelled. */
final class Ration {
    private static final int CHECKPOINT_PERIOD = 32;

    private final Tableau tableau;
    private final Runnable checkpoint;
    private long lastIteration;
    private long attemptsLeft;
    private int sinceCheckpoint;

    Ration(Tableau tableau, Runnable checkpoint) {
        this.tableau = tableau;
        this.checkpoint = checkpoint;
    }

    void begin(int mostIterations) {
        lastIteration = (long) tableau.iterations + mostIterations;
        renewAttempts();
    }

    void renewAttempts() {
        attemptsLeft = 2000 + 50L * tableau.variables.count;
    }

    boolean isSpent() {
        return tableau.iterations >= lastIteration;
    }

    /** Counts an attempt at an iteration. Returns false after far more than a sound solve needs. */
    boolean attempt() {
        if (++sinceCheckpoint == CHECKPOINT_PERIOD) {
            sinceCheckpoint = 0;
            checkpoint.run();
        }
        return attemptsLeft-- > 0;
    }
}

package org.extremum.linalg.parallel;

/** Lets a long loop of short steps be cancelled. */
public final class Checkpoints {
    private static final int LAST_STEP_OF_ROUND = 1023;

    private Checkpoints() {}

    public static void atStep(int step, Runnable checkpoint) {
        if ((step & LAST_STEP_OF_ROUND) == LAST_STEP_OF_ROUND) {
            checkpoint.run();
        }
    }
}

package org.extremum.core.internal.certificate;

/** The curvature of the Lagrangian on the tangent space. */
interface Curvature {
    /** The sign of the least curvature. */
    enum Sign {
        POSITIVE,
        FLAT,
        NEGATIVE,
        /** None that is negative was found, but the search was cut short. */
        UNDECIDED
    }

    /**
     * The least curvature found.
     *
     * @param sign its sign
     * @param direction where it was found
     * @param value d<sup>T</sup>Hd for that direction, or NaN if none stands out
     */
    record Least(Sign sign, double[] direction, double value) {}

    /** Call this first. */
    Least least();

    /**
     * Newton's step in the tangent space, with the curvature made positive.
     *
     * @param damping the curvature that is added, as a multiple of what counts as flat
     */
    double[] newtonStep(double[] slopes, double damping);

    /** The change in the multipliers that goes with it. */
    default double[] multiplierStep(double[] slopes) {
        return system().multipliers(slopes);
    }

    /** The system to correct a step with, factored. */
    TangentSystem system();

    /** Whether some direction has positive curvature. Call this last. */
    boolean curvesUpward();
}

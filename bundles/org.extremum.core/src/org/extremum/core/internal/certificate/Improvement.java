package org.extremum.core.internal.certificate;

/**
 * A better point.
 *
 * @param x the variables
 * @param gain by how much the objective is lower
 * @param length how far along the direction it lies
 * @param ending what the objective does beyond it
 */
record Improvement(double[] x, double gain, double length, Ending ending) {
    /** How a walk downhill ends. */
    enum Ending {
        /** The objective rises again, or something is in the way. */
        STOPPED,
        /** It falls ever more slowly, and never rises. */
        LEVELLED,
        /** It falls as fast as ever until the numbers overflow. */
        ENDLESS
    }
}

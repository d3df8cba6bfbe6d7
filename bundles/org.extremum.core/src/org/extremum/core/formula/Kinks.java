package org.extremum.core.formula;

/**
 * The kinks and jumps of a problem that has some: abs, min, max and comparisons. Each has a function whose sign says
 * which formula holds. Steps such as floor are not among them. Like its problem, it serves one solve at a time.
 */
public interface Kinks {
    /** The same model, with a new variable for each kink in convex position. The other kinks stay as they are. */
    Piece whole();

    /** Whether {@link #whole()} has no kink left. */
    boolean areAllLifted();

    /** On which side of each sharp kink that is left in {@link #whole()} a point lies. */
    boolean[] sides(double[] x);

    /**
     * The pieces that meet at a point or pass close by.
     *
     * @param reach the size that each variable has had, against which it may count as zero
     * @param nearness the relative change in the variables that still counts as the same place
     */
    Junction junction(double[] x, double[] reach, double nearness);

    /** All pieces of the model, as if they met at {@code x}. */
    Junction everywhere(double[] x);
}

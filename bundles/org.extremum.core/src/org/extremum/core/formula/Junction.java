package org.extremum.core.formula;

import java.util.List;
import java.util.Optional;

/**
 * A small box around a point, and the pieces that reach into it. A <em>tie</em> is a kink with more than one side in
 * the box, and is known by a number. Kinks that switch together are one tie.
 */
public interface Junction {
    boolean contains(double[] x);

    /** Whether a tie of any kind bears on the objective or on a constraint that is active or violated. */
    boolean isOnKink();

    /** Whether a function may jump at a tie. */
    boolean hasJump();

    /** The piece that holds the point itself. */
    Piece piece();

    /** Whether the piece is the model on its side of the ties, as far as the point's optimality goes. */
    boolean fits(Piece piece);

    /**
     * Whether the piece also has the right side of each kink that has no bearing here. A wrong one may hold the point
     * back by a constraint that the model leaves slack.
     */
    boolean hasRightBranches(Piece piece);

    /** The piece that fits here, and has the given one's side of each tie. */
    Piece adapt(Piece piece);

    /** The ties that a piece holds to one side, and whose other sides may matter. */
    int[] ties(Piece piece);

    /** The piece or two that together have every other side of all these ties. */
    List<Piece> across(Piece piece, int... ties);

    /** Whether only second derivatives change at the tie. */
    boolean isGentle(int tie);

    /** Whether a jump makes {@code other} infeasible throughout the box, or worse than {@code piece}. */
    boolean rulesOut(Piece piece, Piece other);

    /** Whether a jump rules out every piece that has another side of this tie, whatever its other sides. */
    boolean rulesOutCrossing(Piece piece, int tie);

    /** Whether no function jumps at these ties and none lies within another, so that their effects add up. */
    boolean areSeparate(int[] ties);

    /**
     * The piece with new variables also for the kinks that stand in convex position here, if not everywhere. That is a
     * relaxation, whose solution must be checked against the model. Empty if there are no such kinks.
     *
     * @param multipliers of the model's constraints, in the Lagrangian of the problem as one to minimise
     */
    Optional<Piece> relax(Piece piece, double[] multipliers);

    /**
     * The piece with its distance kept from each jump here whose edge belongs to the other side. Empty if there is no
     * such jump.
     *
     * @param margin the least distance, relative to the terms of the comparison; or zero for the edge itself
     */
    Optional<Piece> offOpenEdges(Piece piece, double margin);
}

package org.extremum.core.formula;

/** A model with some kinks held to one side. Pieces that hold the same kinks to the same sides are equal. */
public interface Piece {
    /** Whether no kink is held, so that every feasible point of the model is one of the piece. */
    boolean isWhole();

    /** Whether the piece is the model's own problem, with nothing to reformulate. */
    boolean isAsWritten();

    Reformulation reformulate();

    /** The same with a side constraint for each kink that is held, even where none is needed. */
    Piece withAllSides();
}

package org.extremum.core.internal.kinks;

import org.extremum.core.Point;
import org.extremum.core.Result;
import org.extremum.core.formula.Piece;
import org.extremum.core.formula.Reformulation;

/**
 * The solve of one piece, and what it is worth to the model.
 *
 * @param result in the terms of the reformulation
 * @param point in the model's terms, with the values of its own formulas
 * @param x where the piece's solve ended
 * @param value the objective to be minimised; if it is only approached, its limit
 * @param noise the error that the solve may have left in the value
 * @param strayed whether the solve ended far from its start, and worse, and so says nothing of the start
 */
record Visit(
        Piece piece,
        Reformulation form,
        Result result,
        Standing standing,
        Point point,
        double[] x,
        double value,
        double noise,
        boolean strayed) {

    /** From the best to the worst. */
    enum Standing {
        UNBOUNDED,
        /** Optimal in the piece, and as good in the model. */
        OPTIMAL,
        /** Optimal on an edge of the piece that belongs to another. */
        APPROACHED,
        FEASIBLE,
        VIOLATED,
        /** There is no point, or the piece has none but its open edge. */
        VOID
    }

    Visit with(Standing changed, Point reported, double worth) {
        return new Visit(piece, form, result, changed, reported, x, worth, noise, strayed);
    }

    /** The same point, as one of a piece that holds this one. */
    Visit in(Piece wider, Standing changed) {
        return new Visit(wider, form, result, changed, point, x, value, noise, strayed);
    }

    boolean isFeasible() {
        return standing.compareTo(Standing.FEASIBLE) <= 0;
    }

    /** Whether the piece has been solved to the end, to a feasible point. */
    boolean isSettled() {
        return standing.compareTo(Standing.APPROACHED) <= 0;
    }

    /** Where the piece's own objective ended, to be minimised. */
    double smoothValue() {
        return Audit.sign(form.problem()) * result.lastPoint().objective();
    }

    /** By how much this is lower, beyond the noise of both. Zero if they cannot be told apart. */
    double gainOver(Visit other) {
        double gain = other.value - value;
        return Math.abs(gain) > noise + other.noise ? gain : 0;
    }

    boolean isBetterThan(Visit other) {
        if (isFeasible() && other.isFeasible() && standing != Standing.UNBOUNDED && gainOver(other) != 0) {
            return gainOver(other) > 0 && other.standing != Standing.UNBOUNDED;
        }
        if (standing == Standing.VIOLATED && other.standing == Standing.VIOLATED) {
            return point.violation() < other.point.violation() / 2;
        }
        return standing.compareTo(other.standing) < 0;
    }
}

package org.extremum.expression.internal.structure;

import org.extremum.linalg.arrays.CompressedRows;

/**
 * A sparse matrix in which each row is a linear combination of unit vectors and earlier rows. The chain rule through
 * intermediates has this form, forwards and backwards. The pattern is fixed, and the coefficients come with each
 * evaluation.
 *
 * @param rows the pattern, with ascending columns
 * @param steps for each row what it combines: an earlier row r, or the unit vector of column j, written ~j
 * @param stepCoefficients for each step, the position of its coefficient
 * @param firstResult the first of the rows that are wanted for their own sake
 * @param zeroEntriesWin whether a zero in a row cancels a coefficient that is not finite
 */
public record RowRecurrence(
        CompressedRows rows,
        int columnCount,
        CompressedRows steps,
        int[] stepCoefficients,
        int firstResult,
        boolean zeroEntriesWin) {}

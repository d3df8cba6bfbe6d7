package org.extremum.linalg.internal.numeric;

import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.internal.ordering.Pairing;
import org.extremum.linalg.internal.symbolic.LowerTriangle;
import org.extremum.linalg.internal.symbolic.SymbolicFactor;
import org.extremum.linalg.parallel.Team;

/**
 * The analysis in use and its workspace. The first knows only the pattern and has the least fill. A weighted matching
 * of the loaded values can revise the scaling, and the order too.
 */
final class Plan {
    /** Along a chain, the scales of a matching can grow without bound. */
    private static final int LARGEST_EXPONENT = 100;

    /** Both in the caller's numbering, which outlasts an analysis. */
    private record Matched(int[] mate, double[] scale) {}

    SymbolicFactor analysis;
    Multifrontal method;
    boolean paired;

    private final SparsePattern pattern;
    private final Team team;
    private final Runnable checkpoint;

    Plan(SparsePattern pattern, Team team) {
        this.pattern = pattern;
        this.team = team;
        checkpoint = team.checkpointOf(Team.CALLER);
        analysis = SymbolicFactor.of(pattern, team);
        method = new Multifrontal(analysis, team);
    }

    /** Returns false if a value is not finite. */
    boolean load(double[] values) {
        return method.matrix.load(values, checkpoint);
    }

    void rescale(double[] values) {
        reload(values, match().scale);
    }

    /** Rescales, and keeps likely 2 by 2 pivots together from now on if that costs less than {@code costToBeat}. */
    void pair(double[] values, double costToBeat) {
        Matched matched = match();
        SymbolicFactor candidate = SymbolicFactor.withPairs(pattern, matched.mate, team);
        if (candidate.plannedCost() < costToBeat) {
            method = new Multifrontal(candidate, team);
            analysis = candidate;
            paired = true;
        }
        reload(values, matched.scale);
    }

    private Matched match() {
        LowerTriangle triangle = analysis.matrix();
        ScaledMatrix matrix = method.matrix;
        Pairing pairing = Pairing.of(triangle.start, triangle.rows, matrix.entries, checkpoint);
        int[] original = analysis.tree().original;
        Matched matched = new Matched(new int[original.length], new double[original.length]);
        for (int k = 0; k < original.length; k++) {
            int exponent = Math.getExponent(matrix.scale[k]) + pairing.scaleExponent()[k];
            int bounded = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent));
            matched.mate[original[k]] = original[pairing.mate()[k]];
            matched.scale[original[k]] = Math.scalb(1.0, bounded);
        }
        return matched;
    }

    private void reload(double[] values, double[] scale) {
        int[] original = analysis.tree().original;
        double[] permuted = new double[scale.length];
        for (int k = 0; k < permuted.length; k++) {
            permuted[k] = scale[original[k]];
        }
        method.matrix.startingScale = permuted;
        load(values);
    }
}

package org.extremum.core.internal.kinks;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.extremum.core.formula.Junction;
import org.extremum.core.formula.Kinks;

/** Tells when a smooth method is stuck: it starts on a jump, zigzags across a kink, or keeps being found on one. */
final class Lookout implements BiPredicate<Integer, double[]> {
    /** A method that ends within this many iterates is left alone, at no cost. */
    private static final int GRACE = 10;

    private static final int CROSSINGS = 4;
    private static final int SIGHTINGS = 2;
    private static final int BETWEEN_SIGHTINGS = 10;

    private final PieceSolver solver;
    private final Kinks kinks;
    private boolean[] sides = {};
    private int[] crossings = {};
    private int sightings;
    private boolean stuck;

    Lookout(PieceSolver solver) {
        this.solver = solver;
        kinks = solver.kinks;
    }

    boolean hasRaisedAlarm() {
        return stuck;
    }

    @Override
    public boolean test(Integer iterates, double[] x) {
        stuck |= iterates == 1 && solver.junction(x, PieceSolver.NEAR).hasJump();
        if (iterates >= GRACE) {
            countCrossings(kinks.sides(x));
            sightings += iterates % BETWEEN_SIGHTINGS == 0 && isOnSharpKink(x) ? 1 : 0;
        }
        stuck |= sightings >= SIGHTINGS;
        return stuck;
    }

    private void countCrossings(boolean[] latest) {
        crossings = Arrays.copyOf(crossings, latest.length);
        for (int k = 0; k < sides.length; k++) {
            stuck |= sides[k] != latest[k] && ++crossings[k] >= CROSSINGS;
        }
        sides = latest;
    }

    private boolean isOnSharpKink(double[] x) {
        Junction junction = solver.junction(x, PieceSolver.NEAR);
        return !junction.fits(kinks.whole())
                && !Arrays.stream(junction.ties(junction.piece())).allMatch(junction::isGentle);
    }
}

package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.internal.certificate.Improvement.Ending;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/**
 * Tries to show that a point is no minimum by finding a better one. It walks downhill from the point, bending each
 * step back onto the active constraints, and accepts no point that is less feasible. A suspicion that derivatives raise
 * counts only when function values bear it out.
 */
final class LineProbe {
    private static final double FIRST_STEP = 1e-3;
    private static final double GROWTH = 4;

    /** Far beyond the variables' sizes a walk speeds up, to this factor a step. */
    private static final double LONGEST_STRIDE = 1e16;

    /** A walk that has gained nothing ends at about the variables' sizes. */
    private static final double REACH = 1.1;

    /** A minimum would have shown by a rise within this multiple of the way to it. */
    private static final double LEVEL_STRETCH = 100;

    /** A fall that ends after this many gains fades away. A kink ends one sooner. */
    private static final int GRADUAL = 3;

    /** A fall that keeps this share of its pace, as the distance multiplies, adds up to no finite sum in doubles. */
    static final double UNDIMINISHED = 0.99;

    /** From here on, cubes overflow. */
    static final double END_OF_RANGE = 1e100;

    private static final int MOST_CORRECTIONS = 8;

    /** How much a constraint may worsen, relative to its span. */
    private static final double DRIFT = 1e-10;

    private static final double NOISE = 10 * Linearization.ROUNDING;

    private final Neighbourhood near;
    private final Linearization at;
    private final double[] multipliers;
    private final ActiveSet active;
    private final TangentSystem system;

    // The constraints and the objective at the latest point that was tried.
    private final double[] values;
    private double objective;

    LineProbe(Neighbourhood near, double[] multipliers, ActiveSet active, TangentSystem system) {
        this.near = near;
        this.multipliers = multipliers;
        this.active = active;
        this.system = system;
        at = near.at;
        values = new double[at.rows.length];
    }

    double firstLength(double[] direction) {
        return FIRST_STEP / near.relativeLength(direction);
    }

    /** The end of a step, if it is better by more than {@code enough}. */
    Optional<Improvement> at(double[] step, double enough) {
        double[] x = trial(step, 1);
        double gain = gain(x);
        return gain > enough && Double.isFinite(gain)
                ? Optional.of(new Improvement(x, gain, 1, Ending.STOPPED))
                : Optional.empty();
    }

    Optional<Improvement> bothWays(double[] direction, double length, double enough) {
        return walk(direction, length, enough).or(() -> walk(direction, -length, enough));
    }

    /** Follows a direction for as long as the objective does not rise, to the end of the numbers if need be. */
    Optional<Improvement> walk(double[] direction, double firstLength, double enough) {
        double unit = 1 / near.relativeLength(direction);
        if (!Double.isFinite(unit * firstLength) || firstLength == 0) {
            return Optional.empty();
        }
        Walk walk = new Walk(direction, unit, enough);
        double growth = GROWTH;
        for (double length = firstLength; walk.goesOnTo(length, growth); length *= growth) {
            growth = Math.max(GROWTH, Math.min(LONGEST_STRIDE, Math.cbrt(Math.abs(length) / unit)));
        }
        return walk.best.gain() > enough
                ? Optional.of(new Improvement(walk.best.x(), walk.best.gain(), walk.best.length(), walk.ending))
                : Optional.empty();
    }

    /** The state of one walk. */
    private final class Walk {
        private final double[] direction;
        private final double unit;
        private final double enough;
        private Improvement best = new Improvement(at.x, 0, 0, Ending.STOPPED);
        private Ending ending = Ending.STOPPED;
        private double[] previous = {};
        private int gains;

        /** The latest gain for each e-fold of distance, and the one before. */
        private double pace;

        private double earlierPace;

        Walk(double[] direction, double unit, double enough) {
            this.direction = direction;
            this.unit = unit;
            this.enough = enough;
        }

        boolean goesOnTo(double length, double growth) {
            double[] x = trial(direction, length);
            double gain = Vectors.isFinite(x) ? gain(x) : Double.NaN;
            boolean overflows = !Vectors.isFinite(x) || !Vectors.isFinite(values) || Double.isNaN(objective);
            if (overflows && (Vectors.maxNorm(previous) > END_OF_RANGE || Double.isInfinite(pace))) {
                ending = pace > 0 && pace >= UNDIMINISHED * earlierPace ? Ending.ENDLESS : Ending.LEVELLED;
                return false;
            }
            boolean far = Math.abs(length) >= unit;
            double noise = far && gains > 0 ? Math.max(near.noise, noiseAt(x)) : near.noise;
            double rise = gain - best.gain();
            if (!(rise >= -noise - FIRST_STEP * enough) || (far && Arrays.equals(x, previous))) {
                return false;
            }
            previous = x;
            earlierPace = pace;
            pace = rise > noise ? rise / Math.log(growth) : 0;
            if (pace > 0 && Double.isFinite(gain)) {
                best = new Improvement(x, gain, length, Ending.STOPPED);
                gains++;
            }
            return pace > 0 || goesOnLevel(Math.abs(length));
        }

        private boolean goesOnLevel(double distance) {
            if (gains == 0 || meetsBound(direction, Math.copySign(distance, best.length()))) {
                return distance * GROWTH <= REACH * unit;
            }
            if (distance < LEVEL_STRETCH * Math.max(Math.abs(best.length()), unit / 10)) {
                return true;
            }
            ending = gains >= GRADUAL || near.standard.knowledge().isSmooth() ? Ending.LEVELLED : Ending.STOPPED;
            return false;
        }
    }

    private double noiseAt(double[] x) {
        double terms = near.standard.knowledge().termSizes(at, x, values, objective)[values.length];
        return Double.isFinite(terms) ? Linearization.ROUNDING * terms : 0;
    }

    /** Whether a bound cuts off a fair part of a step. */
    boolean meetsBound(double[] direction, double length) {
        double least = FIRST_STEP * near.relativeLength(direction);
        for (int j = 0; j < direction.length; j++) {
            boolean moves = Math.abs(direction[j]) > least * near.sizes[j];
            if (moves && Math.abs(length * direction[j]) > at.room(j, -length * direction[j])) {
                return true;
            }
        }
        return false;
    }

    /** The point at this length along a direction, bent back so that the held constraints keep their values. */
    double[] trial(double[] direction, double length) {
        double[] x = at.x.clone();
        Vectors.addScaled(length, direction, x);
        // Drift is charged against the gain, and would hide the last gains of a problem that is being finished.
        return bend(x, at.rows, near.isSmall() ? Linearization.ROUNDING : DRIFT, new boolean[0]);
    }

    /**
     * Moves a point, in place, until the held constraints are within {@code accuracy} of their spans from the targets.
     *
     * @param kept the variables that stay as they are, if any
     */
    double[] bend(double[] x, double[] targets, double accuracy, boolean[] kept) {
        double[] drift = new double[values.length];
        double[] before = x;
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; Vectors.isFinite(x); round++) {
            at.problem.constraints(Points.clamp(x, at.variableBounds), values);
            double worst = 0;
            for (int i = 0; i < drift.length; i++) {
                drift[i] = active.isHeld(i) ? values[i] - targets[i] : 0;
                worst = drift[i] == 0 || near.spans[i] == 0
                        ? worst
                        : Math.max(worst, Math.abs(drift[i]) / near.spans[i]);
            }
            if (round > 0 && !(worst <= 10 * previous)) {
                Vectors.copy(before, x);
                at.problem.constraints(x, values);
                break;
            }
            if (round == MOST_CORRECTIONS || worst <= accuracy || !(worst < previous / 1.5)) {
                break;
            }
            previous = worst;
            before = x.clone();
            double[] correction = system.correction(drift);
            for (int j = 0; j < x.length; j++) {
                x[j] += kept.length > 0 && kept[j] ? 0 : correction[j];
            }
        }
        return x;
    }

    /** The constraints at the latest point that was tried. */
    double[] values() {
        return values;
    }

    /** The fall in the objective at the latest trial, less what drift could explain. NaN if it is less feasible. */
    double gain(double[] x) {
        objective = 0;
        double[] leeway = new double[x.length];
        Arrays.setAll(leeway, j -> NOISE * Math.abs(x[j]) + (x[j] == at.x[j] ? 0 : DRIFT * near.sizes[j]));
        double[] allowed = at.rowTerms(leeway);
        double penalty = 0;
        for (int i = 0; i < values.length; i++) {
            double worsening = Math.abs(at.excess(i, values[i])) - Math.abs(at.excess(i));
            if (!(worsening <= allowed[i] + NOISE * near.terms[i])) {
                return Double.NaN;
            }
            penalty += active.isHeld(i) ? Math.abs(multipliers[i] * (values[i] - at.rows[i])) : 0;
        }
        objective = Arrays.equals(x, at.x) ? at.objective : at.problem.objective(x);
        return at.objective - objective - penalty;
    }
}

package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.extremum.core.internal.prepare.Anchoring;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/**
 * The sizes against which everything at one point is measured. Each test of the certificate compares two quantities of
 * the same dimension, and finds one of them here.
 */
final class Neighbourhood {
    /** The share of its size by which each variable moves to sample the objective's variation. */
    private static final double RADIUS = 0.1;

    private static final int MOST_SAMPLES = 6;

    /** A variable stands where it belongs if a Newton step in it alone is less than this share of it. */
    private static final double ESTABLISHED = 0.1;

    /** A function notices a change of this share of its span. */
    static final double NOTICED = 1e-3;

    /** Beyond this many times its typical size, rounding can hide a whole term beside a variable. */
    private static final double FAR = 1e8;

    /** Up to this many variables and constraints, further factorisations and solves cost next to nothing. */
    private static final int SMALL = 600;

    final Linearization at;
    final Standard standard;

    /** How far each variable has to move to count as changed outright. */
    final double[] sizes;

    /** The same, but longer for a variable that is so small that no function would notice that move. */
    final double[] ranges;

    /** The sizes without regard to {@link Anchoring}. Variables that are small here may yet grow that far together. */
    final double[] wideSizes;

    /** What the anchored variables would add to the variation at their typical sizes. */
    final double wideVariation;

    /** The size of the terms of each constraint and, last, of the objective. */
    final double[] terms;

    /** How much each constraint changes when the variables move by their sizes. */
    final double[] spans;

    /** The same for the objective, from its values, which stay modest beside a pole where its slope does not. */
    final double variation;

    /** A change in the objective that rounding could explain. */
    final double noise;

    /** The slope that each variable may keep at a minimum, because the next number already lies beyond it. */
    final double[] grains;

    /** @param curvatures the diagonal of the Lagrangian's Hessian, if sizes may fall below the typical ones.
     *     It has length zero if it is unknown */
    Neighbourhood(Linearization at, double[] multipliers, Optional<double[]> curvatures, Standard standard) {
        this.at = at;
        this.standard = standard;
        terms = standard.knowledge().termSizes(at, at.x, at.rows, at.objective);
        double pricedTerms = Vectors.weightedSize(multipliers, terms);
        double[] reaches = new double[at.x.length];
        Arrays.setAll(reaches, standard.magnitudes()::variable);
        double[] anchored = curvatures.isPresent() ? Anchoring.reaches(at, reaches) : reaches.clone();
        wideVariation = Vectors.weightedSize(at.gradient, cutSizes(reaches, anchored));
        if (curvatures.isPresent()) {
            limitByConstraints(reaches);
        }
        Optional<double[]> known = curvatures.filter(diagonal -> diagonal.length > 0);
        if (known.isPresent()) {
            limitByObjective(reaches, multipliers, known.get(), pricedTerms);
        }
        wideSizes = Points.sizes(at.x, j -> reaches[j]);
        sizes = Points.sizes(at.x, j -> Math.min(reaches[j], anchored[j]));
        spans = at.rowTerms(sizes);
        variation = sampleVariation();
        ranges = known.isPresent() ? ranges(at.slopes(multipliers), known.get()) : sizes;
        grains = new double[sizes.length];
        if (known.isPresent() && !standard.differenced()) {
            Arrays.setAll(grains, j -> grain(at.x[j], known.get()[j]));
        }
        // A black box may cancel terms that nothing reveals, and a variable that should be zero never quite is.
        double curved = known.isPresent() ? curvedVariation(known.get()) : variation;
        double unseen = standard.knowledge().formula().isPresent() ? Linearization.ROUNDING * curved : variation;
        noise = Linearization.ROUNDING * (terms[at.rows.length] + unseen + pricedTerms);
    }

    /** The typical sizes that are cut down, and zero for the others. */
    private static double[] cutSizes(double[] typical, double[] anchored) {
        double[] cut = new double[typical.length];
        Arrays.setAll(cut, j -> anchored[j] < typical[j] ? typical[j] : 0);
        return cut;
    }

    /** Matters in a narrow well far from zero. Where the numbers are too sparse to trace the well, it is no excuse. */
    private double grain(double value, double curvature) {
        double slope = curvature * Math.ulp(value);
        double negligible = standard.tolerance() * Math.min(variation, Math.abs(at.objective));
        return slope > 0 && slope * Math.ulp(value) < negligible ? slope : 0;
    }

    private double curvedVariation(double[] curvatures) {
        double sum = 0;
        for (int j = 0; j < sizes.length; j++) {
            sum += Math.abs(curvatures[j]) * sizes[j] * sizes[j];
        }
        return Math.min(sum, variation);
    }

    /** A start of one says little about a current that turns out to be microamperes. Its equations say more. */
    private void limitByConstraints(double[] reaches) {
        for (int k = 0; k < at.jacobian.length; k++) {
            int i = at.pattern.row(k);
            int j = at.pattern.column(k);
            if (at.rowBounds.isFixed(i) && at.rowBounds.lower(i) != 0) {
                double reach = Math.max(terms[i], Math.abs(at.rowBounds.lower(i))) / Math.abs(at.jacobian[k]);
                reaches[j] = reach > 0 ? Math.min(reaches[j], reach) : reaches[j];
            }
        }
    }

    private void limitByObjective(double[] reaches, double[] multipliers, double[] curvatures, double pricedTerms) {
        double[] slopes = at.slopes(multipliers);
        double established = 0;
        for (int j = 0; j < reaches.length; j++) {
            double force = Math.abs(curvatures[j] * at.x[j]);
            if (Math.abs(slopes[j]) < ESTABLISHED * force) {
                established = Math.max(established, force * Math.abs(at.x[j]));
            }
        }
        // Huge multipliers, where none exists, lend their curvature to variables that are only vanishing. And what
        // is lost in the objective's rounding error establishes nothing.
        double least = Math.max(
                standard.tolerance() * pricedTerms, Plateau.FAINT * Linearization.ROUNDING * terms[at.rows.length]);
        if (!(established > least)) {
            return;
        }
        double[] probe = at.x.clone();
        double[] limited = reaches.clone();
        for (int j = 0; j < reaches.length; j++) {
            double reach = Math.sqrt(established / Math.abs(curvatures[j]));
            limited[j] = reach > 0 ? Math.min(reaches[j], reach) : reaches[j];
            boolean suspect = limited[j] < NOTICED * reaches[j]
                    && Math.abs(slopes[j]) > Math.abs(curvatures[j] * at.x[j])
                    && Math.abs(slopes[j]) * reaches[j] > standard.tolerance() * established
                    && at.room(j, slopes[j]) > limited[j];
            probe[j] -= suspect ? Math.copySign(limited[j], slopes[j]) : 0;
        }
        // The curvature of x log x near zero is huge, and gone a step further. If the slope keeps its sign, it lied.
        double[] there = Arrays.equals(probe, at.x) ? slopes : new Linearization(at.problem, probe).slopes(multipliers);
        for (int j = 0; j < reaches.length; j++) {
            boolean misleading = probe[j] != at.x[j] && there[j] * slopes[j] > 0;
            reaches[j] = misleading ? reaches[j] : limited[j];
        }
    }

    private double[] ranges(double[] slopes, double[] curvatures) {
        double[] noticed = new double[sizes.length];
        Arrays.setAll(
                noticed, j -> Math.min(variation / Math.abs(at.gradient[j]), Math.abs(slopes[j] / curvatures[j])));
        for (int k = 0; k < at.jacobian.length; k++) {
            double reach = spans[at.pattern.row(k)] / Math.abs(at.jacobian[k]);
            noticed[at.pattern.column(k)] =
                    reach > 0 ? Math.min(noticed[at.pattern.column(k)], reach) : noticed[at.pattern.column(k)];
        }
        Arrays.setAll(noticed, j -> Double.isFinite(noticed[j]) ? Math.max(sizes[j], NOTICED * noticed[j]) : sizes[j]);
        return noticed;
    }

    /**
     * One sample lies uphill in every variable, one anywhere, and one moves only half of them, in case their effects
     * cancel. More are taken, nearer, where those are undefined.
     */
    private double sampleVariation() {
        if (at.problem.isObjectiveLinear()) {
            return Vectors.weightedSize(at.gradient, sizes);
        }
        SplittableRandom random = new SplittableRandom(Points.SEED);
        double largest = Double.NaN;
        for (int k = 0; k < MOST_SAMPLES && (k < 3 || Double.isNaN(largest)); k++) {
            double radius = RADIUS / Math.pow(100, Math.max(0, k - 2));
            boolean uphill = k != 1;
            boolean sparse = k == 2;
            IntToDoubleFunction shares = j -> {
                double share = sparse && j % 2 == 1 ? 0 : Points.randomShare(radius, random);
                return uphill && at.gradient[j] != 0 ? Math.copySign(share, at.gradient[j]) : share;
            };
            double[] x = Points.shift(at.x, sizes, shares, at.variableBounds);
            double rise = at.problem.objective(x) - at.objective;
            double curved = Math.min(Math.abs(rise), Math.abs(rise - Vectors.dot(at.gradient, towards(x))));
            double change = (Math.abs(rise) + (Double.isNaN(curved) ? 0 : curved / RADIUS)) / radius;
            largest = Double.isFinite(change) && !(largest > change) ? change : largest;
        }
        return Double.isNaN(largest) ? 0 : largest;
    }

    /** The largest change in a variable, relative to its size. */
    double relativeLength(double[] direction) {
        double largest = 0;
        for (int j = 0; j < sizes.length; j++) {
            largest = Math.max(largest, Math.abs(direction[j]) / sizes[j]);
        }
        return largest;
    }

    /** The way from here to another point. */
    double[] towards(double[] x) {
        double[] direction = x.clone();
        Vectors.addScaled(-1, at.x, direction);
        return direction;
    }

    /** How far a variable is from the bound that a slope of this sign pushes it against, relative to its size. */
    double room(int variable, double slope) {
        return at.room(variable, slope) / sizes[variable];
    }

    /** The same for the upper (sign 1) or lower bound of a constraint. */
    double rowRoom(int row, double sign) {
        double slack = Math.signum(sign) * (at.side(row, sign) - at.rows[row]);
        return slack <= 0 ? 0 : slack / Math.max(spans[row], terms[row]);
    }

    boolean isFarOut() {
        for (int j = 0; j < sizes.length; j++) {
            if (Math.abs(at.x[j]) > FAR * standard.magnitudes().variable(j)) {
                return true;
            }
        }
        return swallowsData();
    }

    /** Whether a constraint passes only because its data are lost in the rounding of its terms. */
    boolean swallowsData() {
        double tolerance = standard.tolerance();
        double[] least = {};
        for (int i = 0; i < at.rows.length; i++) {
            if (Math.abs(at.excess(i)) > tolerance
                    && Feasibility.violation(at.rowBounds, i, at.rows[i], terms[i], tolerance) <= tolerance) {
                least = least.length > 0 ? least : Feasibility.leastTerms(at, j -> true);
                double data = Math.abs(at.rowBounds.clamp(i, at.rows[i])) + least[i];
                if (Feasibility.swallows(at.excess(i), data, tolerance)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isSmall() {
        return at.x.length + at.rows.length <= SMALL
                && SecondDifferences.of(at).filter(SecondDifferences::isFrugal).isEmpty();
    }
}

package org.extremum.core.internal.prepare;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.GivenScales;
import org.extremum.core.toolkit.Points;
import org.extremum.core.toolkit.ScaledProblem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * The typical size of each variable around a point, and how much each function varies when they move that far. Nothing
 * here is compared with one, so the figures follow any change of units, and ignore an added constant.
 */
public final class Magnitudes {
    /** The share of its size by which a sample moves each variable. */
    private static final double RADIUS = 0.1;

    private static final int SAMPLES = 2;

    /** A guessed size is too large if it changes a function by this much more than its derivatives foretold. */
    private static final double EXPLOSION = 100;

    /** A function notices this share of its variation. */
    private static final double NOTICED = 1e-3;

    /** A start that has less influence than this on every function may be rounding error. */
    private static final double UNNOTICED = 1e-10;

    private static final double CUT = 8;
    private static final int MOST_CUTS = 20;

    /** After this many samples, guesses are no longer cut one by one. */
    private static final int MOST_SAMPLES = 200;

    /** This near a bound, as a share of its earlier size, a variable is held by it and shows no size of its own. */
    private static final double HELD = 1e-6;

    /** And this small it is what rounding left of a zero. */
    private static final double VANISHED = 1e-13;

    /** How much a scaled function varies. Algorithms take errors below one for absolute, and scale down beyond 100. */
    private static final double SCALED_VARIATION = 32;

    private final Problem problem;
    private final double[] x;
    private final double[] variables;

    /** One for each constraint, and last the objective's. */
    private final double[] variations;

    private final double objectiveSize;
    private int samples;

    /** @param variables zero where the size is to be guessed */
    private Magnitudes(Linearization at, double[] variables) {
        problem = at.problem;
        x = at.x;
        this.variables = variables;
        double[] here = Arrays.copyOf(at.rows, at.rows.length + 1);
        here[at.rows.length] = at.objective;
        boolean[] known = new boolean[x.length];
        for (int j = 0; j < x.length; j++) {
            known[j] = variables[j] > 0;
        }
        Subset guessed = new Subset(known);
        double[] foretold = guessed.size() == 0 ? new double[0] : guess(at);
        double[] sampled = sample(here, j -> true);
        boolean doubtful =
                guessed.size() > 0 && explodes(sampled, foretold) && explodes(sample(here, j -> !known[j]), foretold);
        if (doubtful) {
            retreat(here, guessed, foretold, 0, guessed.size());
        }
        sampled = doubtful ? sample(here, j -> true) : sampled;
        variations = lift(at, here, sampled, known) ? sample(here, j -> true) : sampled;
        objectiveSize = objectiveSize(at.gradient);
    }

    /**
     * A start of 2e-16, which rounding has left of a zero, is no size. Raises each such size until some function
     * notices it, and says whether there were any.
     */
    private boolean lift(Linearization at, double[] here, double[] sampled, boolean[] known) {
        int objective = here.length - 1;
        double[] scales = new double[here.length];
        for (int i = 0; i < here.length; i++) {
            double rest = i < objective ? here[i] - problem.constraintBounds().clamp(i, here[i]) : NOTICED * here[i];
            scales[i] = Math.max(sampled[i], Math.abs(rest));
        }
        double[] influences = new double[x.length];
        Arrays.setAll(influences, j -> at.gradient[j] == 0 ? 0 : Math.abs(at.gradient[j]) / scales[objective]);
        for (int k = 0; k < at.jacobian.length; k++) {
            double influence = at.jacobian[k] == 0 ? 0 : Math.abs(at.jacobian[k]) / scales[at.pattern.row(k)];
            influences[at.pattern.column(k)] = Math.max(influences[at.pattern.column(k)], influence);
        }
        boolean any = false;
        for (int j = 0; j < x.length && samples < MOST_SAMPLES; j++) {
            if (known[j] && influences[j] > 0 && influences[j] * variables[j] < UNNOTICED) {
                any |= lift(j, here, scales);
            }
        }
        return any;
    }

    private boolean lift(int variable, double[] here, double[] scales) {
        double given = variables[variable];
        for (int k = 0; k < MOST_CUTS; k++) {
            double[] sampled = sample(here, j -> j == variable);
            if (IntStream.range(0, here.length).anyMatch(i -> sampled[i] > NOTICED * scales[i])) {
                // What grows faster than a fourth power is the edge of a plateau, and no size.
                if (IntStream.range(0, here.length)
                        .anyMatch(i -> sampled[i] > Math.pow(CUT, 8) * NOTICED * scales[i])) {
                    break;
                }
                return k > 0;
            }
            variables[variable] *= CUT * CUT;
        }
        variables[variable] = given;
        return false;
    }

    /**
     * Around the problem's start.
     *
     * @param guess the start that the model gives, which shows the variables' sizes as a warm start does not
     */
    public static Magnitudes atStart(Problem problem, double[] guess) {
        double[] x = problem.start();
        Bounds bounds = problem.variableBounds();
        double[] sizes = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            // A start on a bound is mostly a default, kept from zero by a guard such as 1e-8.
            boolean chosen = Math.abs(guess[j]) > Equilibration.DIED_AWAY
                    && guess[j] > bounds.lower(j)
                    && guess[j] < bounds.upper(j);
            sizes[j] = chosen ? Math.max(Math.abs(guess[j]), Math.abs(x[j])) : 0;
        }
        return new Magnitudes(new Linearization(problem, x), sizes);
    }

    /** Around another point, whose values are taken for sizes unless they are as good as zero. */
    public Magnitudes around(double[] point) {
        if (isAround(point)) {
            return this;
        }
        Bounds bounds = problem.variableBounds();
        double[] sizes = new double[point.length];
        Linearization at = new Linearization(problem, point);
        double[] reaches = Anchoring.reaches(at, variables);
        for (int j = 0; j < point.length; j++) {
            double room = Math.min(point[j] - bounds.lower(j), bounds.upper(j) - point[j]);
            boolean shown = room > HELD * variables[j] && Math.abs(point[j]) > VANISHED * variables[j];
            sizes[j] = Math.max(shown ? 0 : Math.min(variables[j], reaches[j]), Math.abs(point[j]));
        }
        return new Magnitudes(at, sizes);
    }

    public boolean isAround(double[] point) {
        return Arrays.equals(point, x);
    }

    /** Whether the objective is a constant. */
    public boolean lacksObjective() {
        return problem.isObjectiveLinear() && objectiveSize == 0;
    }

    private double[] guess(Linearization at) {
        double[] foretold = Equilibration.complete(at, variables);
        Bounds bounds = problem.variableBounds();
        for (int j = 0; j < x.length; j++) {
            double widest = Math.max(Math.abs(bounds.lower(j)), Math.abs(bounds.upper(j)));
            variables[j] = Math.max(Math.abs(x[j]), Math.min(widest, variables[j]));
        }
        return foretold;
    }

    private double[] values(double[] point) {
        double[] rows = new double[problem.constraintCount()];
        problem.constraints(point, rows);
        double[] values = Arrays.copyOf(rows, rows.length + 1);
        values[rows.length] = problem.objective(point);
        return values;
    }

    /** Infinite where a function overflows, and zero where it is undefined at every sample. */
    private double[] sample(double[] here, IntPredicate moves) {
        samples++;
        SplittableRandom random = new SplittableRandom(Points.SEED);
        double[] largest = new double[here.length];
        for (int k = 0; k < SAMPLES; k++) {
            double[] there = values(Points.shift(
                    x,
                    variables,
                    j -> moves.test(j) ? Points.randomShare(RADIUS, random) : 0,
                    problem.variableBounds()));
            for (int i = 0; i < here.length; i++) {
                double change = Math.abs(there[i] - here[i]);
                boolean seen = change > Linearization.ROUNDING * Math.abs(here[i]);
                largest[i] = seen ? Math.max(largest[i], change / RADIUS) : largest[i];
            }
        }
        return largest;
    }

    private static boolean explodes(double[] sampled, double[] foretold) {
        for (int i = 0; i < sampled.length; i++) {
            if (foretold[i] > 0 && sampled[i] > EXPLOSION * foretold[i]) {
                return true;
            }
        }
        return false;
    }

    /**
     * The slope at the foot of an exponential promises a huge size. Finds such guesses by halving the list, and cuts
     * them down. Where no cut helps, it was the function's size that was foretold wrongly.
     */
    private void retreat(double[] here, Subset guessed, double[] foretold, int from, int to) {
        IntPredicate moves = j -> guessed.inPart(j) >= from && guessed.inPart(j) < to;
        if (to - from > 1 && samples < MOST_SAMPLES) {
            if (!explodes(sample(here, moves), foretold)) {
                return;
            }
            retreat(here, guessed, foretold, from, (from + to) / 2);
            retreat(here, guessed, foretold, (from + to) / 2, to);
        }
        boolean allowed = samples < MOST_SAMPLES || to - from == guessed.size();
        double[] before = variables.clone();
        for (int cuts = 0; allowed && explodes(sample(here, moves), foretold); cuts++) {
            if (cuts == MOST_CUTS) {
                Vectors.copy(before, variables);
                double[] sampled = sample(here, moves);
                Arrays.setAll(foretold, i -> Math.max(foretold[i], sampled[i]));
                return;
            }
            for (int k = from; k < to; k++) {
                int j = guessed.inWhole(k);
                variables[j] = Math.max(Math.abs(x[j]), variables[j] / CUT);
            }
        }
    }

    /** The entries on the diagonal of a square matrix. */
    public static double[] diagonal(SparsePattern pattern, double[] values) {
        double[] diagonal = new double[pattern.rowCount()];
        for (int k = 0; k < values.length; k++) {
            diagonal[pattern.row(k)] += pattern.row(k) == pattern.column(k) ? values[k] : 0;
        }
        return diagonal;
    }

    /** How much a constraint varies. */
    public double constraint(int index) {
        return Double.isFinite(variations[index]) ? variations[index] : 0;
    }

    public double variable(int index) {
        return variables[index];
    }

    /** A problem with these variables and functions, in units that suit an algorithm, or in those that are given. */
    public ScaledProblem scale(Problem started) {
        double[] units = new double[variables.length];
        double[] factors = new double[problem.constraintCount()];
        GivenScales given = problem.part(GivenScales.class).orElse(GivenScales.none(units.length, factors.length));
        Arrays.setAll(units, j -> unit(given.variables()[j], variables[j], 1));
        Arrays.setAll(factors, i -> 1 / unit(given.constraints()[i], variations[i], SCALED_VARIATION));
        double objectiveUnit = unit(given.objective(), objectiveSize, SCALED_VARIATION);
        return new ScaledProblem(started, units, 1 / objectiveUnit, factors);
    }

    /** What one variable can do to the objective. What all can do would dwarf each slope of a large problem. */
    private double objectiveSize(double[] gradient) {
        double[] slopes = gradient.clone();
        Arrays.setAll(slopes, j -> Double.isFinite(slopes[j]) ? slopes[j] * variables[j] : 0);
        double variation = variations[variations.length - 1];
        double share = Math.max(Vectors.maxNorm(slopes), variation / x.length);
        // Beside a singularity the slope overstates it, and under a huge constant the values show nothing.
        return variation > 0 ? Math.min(share, variation) : share;
    }

    private static double unit(double givenFactor, double size, double wanted) {
        return givenFactor > 0 ? unit(1, givenFactor) : unit(size, wanted);
    }

    /** A power of two, so that scaling by it adds no rounding error. */
    private static double unit(double size, double wanted) {
        boolean usable = size / wanted >= Double.MIN_NORMAL && size < Double.POSITIVE_INFINITY;
        return usable ? Math.scalb(1.0, Math.getExponent(Math.sqrt(2) * size / wanted)) : 1;
    }
}

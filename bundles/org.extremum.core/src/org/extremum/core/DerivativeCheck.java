package org.extremum.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.extremum.core.toolkit.FiniteDifferences;
import org.extremum.core.toolkit.FiniteDifferences.Slopes;
import org.extremum.core.toolkit.LagrangianGradient;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * Compares a problem's derivatives with central differences, and names each entry that is wrong or is missing from its
 * sparsity pattern. It moves many variables at once and looks closer only where something disagrees, so right
 * derivatives take few evaluations however large the problem is. It stays within the bounds.
 */
public final class DerivativeCheck {
    private static final double STEP = 1e-5;
    private static final double SCATTER = 0.05;
    private static final double RELATIVE_TOLERANCE = 1e-5;

    /** An error must exceed this multiple of the difference's own before it is believed. */
    private static final double MARGIN = 20;

    /** So few variables are moved one by one. */
    private static final int SMALLEST_GROUP = 16;

    /**
     * A derivative that differences contradict.
     *
     * @param entry which one, in words
     * @param given what the problem says; zero if its pattern lacks the entry
     * @param estimated what the differences say
     */
    public record Mismatch(String entry, double given, double estimated) {
        @Override
        public String toString() {
            return entry + " is given as " + given + ", but differences give " + (float) estimated;
        }
    }

    private final Problem problem;
    private final double[] x;
    private final List<Mismatch> mismatches = new ArrayList<>();

    private DerivativeCheck(Problem problem, double[] point) {
        this.problem = problem;
        x = point.clone();
        Bounds bounds = problem.variableBounds();
        for (int j = 0; j < x.length; j++) {
            double margin = Math.min(2 * STEP * Math.max(1, Math.abs(x[j])), (bounds.upper(j) - bounds.lower(j)) / 2);
            x[j] = Math.max(bounds.lower(j) + margin, Math.min(bounds.upper(j) - margin, x[j]));
        }
    }

    /** Checks at a seeded point near the start, whose zeros and ones would hide many mistakes. */
    public static List<Mismatch> of(Problem problem) {
        SplittableRandom random = new SplittableRandom(Points.SEED);
        double[] point = problem.start();
        for (int j = 0; j < point.length; j++) {
            point[j] += SCATTER * Math.max(1, Math.abs(point[j])) * random.nextDouble(0.2, 1);
        }
        return at(problem, point);
    }

    /**
     * Checks at a point. The Hessian is checked against the first derivatives, so only once those are right.
     *
     * @return empty if all agree
     * @throws IllegalArgumentException if the problem offers no derivatives, or is undefined around the point
     */
    public static List<Mismatch> at(Problem problem, double[] point) {
        if (problem.derivatives() == Derivatives.NONE || point.length != problem.variableCount()) {
            throw new IllegalArgumentException(
                    point.length == problem.variableCount()
                            ? "The problem offers no derivatives to check. Every function needs its own."
                            : "The point has " + point.length + " values for " + problem.variableCount()
                                    + " variables.");
        }
        DerivativeCheck check = new DerivativeCheck(problem, point);
        check.checkFirst();
        if (check.mismatches.isEmpty() && problem.derivatives() == Derivatives.SECOND) {
            check.checkSecond();
        }
        return List.copyOf(check.mismatches);
    }

    private void checkFirst() {
        double[] gradient = new double[x.length];
        problem.gradient(x, gradient);
        compare(
                SparsePattern.dense(1, x.length),
                gradient,
                at -> new double[] {problem.objective(at)},
                row -> "The derivative of the objective by ",
                false);
        SparsePattern pattern = problem.jacobianPattern();
        double[] jacobian = new double[pattern.size()];
        problem.jacobian(x, jacobian);
        UnaryOperator<double[]> constraints = at -> {
            double[] values = new double[problem.constraintCount()];
            problem.constraints(at, values);
            return values;
        };
        compare(
                pattern,
                jacobian,
                constraints,
                row -> "The derivative of " + problem.constraintNames().get(row) + " by ",
                false);
    }

    /** Weights other than one, and all different, also catch a weight that was forgotten or misplaced. */
    private void checkSecond() {
        double[] multipliers = new double[problem.constraintCount()];
        checkHessian("objective", 2, multipliers);
        SplittableRandom random = new SplittableRandom(Points.SEED);
        for (int i = 0; i < multipliers.length; i++) {
            multipliers[i] = random.nextDouble(2, 3);
        }
        checkHessian("weighted constraints", 0, multipliers);
    }

    private void checkHessian(String part, double weight, double[] multipliers) {
        SparsePattern pattern = problem.hessianPattern().orElseThrow();
        double[] hessian = new double[pattern.size()];
        problem.hessian(x, weight, multipliers, hessian);
        LagrangianGradient lagrangian = new LagrangianGradient(problem);
        UnaryOperator<double[]> slopes = at -> {
            double[] gradient = new double[at.length];
            lagrangian.evaluate(at, weight, multipliers, gradient);
            return gradient;
        };
        String subject = "The second derivative of the " + part + (weight == 0 ? "" : ", at weight " + weight + ",");
        compare(
                pattern,
                hessian,
                slopes,
                row -> subject + " by " + problem.variableNames().get(row) + " and ",
                true);
    }

    private void compare(
            SparsePattern pattern,
            double[] entries,
            UnaryOperator<double[]> functions,
            IntFunction<String> subject,
            boolean lowerTriangle) {
        new MatrixCheck(pattern, entries, functions, subject, lowerTriangle).check(0, x.length);
    }

    /** One matrix of derivatives, and the functions that it claims to differentiate. */
    private final class MatrixCheck {
        private final SparsePattern pattern;
        private final double[] entries;
        private final UnaryOperator<double[]> functions;
        private final IntFunction<String> subject;
        private final boolean lowerTriangle;
        private final double[] centre;
        /** The rounding error in each function, judged by its value and by the sizes of its terms. */
        private final double[] rounding;

        private final SplittableRandom random = new SplittableRandom(Points.SEED);

        MatrixCheck(
                SparsePattern pattern,
                double[] entries,
                UnaryOperator<double[]> functions,
                IntFunction<String> subject,
                boolean lowerTriangle) {
            this.pattern = pattern;
            this.entries = entries;
            this.functions = functions;
            this.subject = subject;
            this.lowerTriangle = lowerTriangle;
            centre = functions.apply(x);
            double[] terms = product(
                    Arrays.stream(entries).map(Math::abs).toArray(),
                    Arrays.stream(x).map(value -> Math.max(1, Math.abs(value))).toArray());
            rounding = new double[centre.length];
            Arrays.setAll(rounding, i -> Math.ulp(Math.abs(centre[i]) + terms[i]));
        }

        void check(int from, int to) {
            if (to - from <= SMALLEST_GROUP) {
                IntStream.range(from, to).filter(j -> step(j) > 0).forEach(this::checkColumn);
            } else if (!agreesAlongRandomDirection(from, to)) {
                check(from, (from + to) >>> 1);
                check((from + to) >>> 1, to);
            }
        }

        /** Allows for rounding alone, lest the truncation error of one variable hide a mistake in another. */
        private boolean agreesAlongRandomDirection(int from, int to) {
            double[] direction = new double[x.length];
            for (int j = from; j < to; j++) {
                direction[j] = step(j) * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
            }
            double[] given = product(entries, direction);
            Slopes slopes = along(direction);
            return IntStream.range(0, given.length)
                    .allMatch(i -> Double.isFinite(rounding[i])
                            && Math.abs(given[i] - slopes.extrapolated(i)) <= MARGIN * rounding[i]);
        }

        private void checkColumn(int j) {
            double step = step(j);
            double[] direction = new double[x.length];
            direction[j] = 1;
            double[] given = product(entries, direction);
            direction[j] = step;
            Slopes slopes = along(direction);
            for (int i = lowerTriangle ? j : 0; i < given.length; i++) {
                double estimate = slopes.fine()[i] / step;
                double uncertainty = (slopes.disagreement(i) + Math.ulp(centre[i])) / step;
                if (Math.abs(given[i] - estimate) <= MARGIN * uncertainty + RELATIVE_TOLERANCE * Math.abs(estimate)) {
                    continue;
                }
                String entry = subject.apply(i) + problem.variableNames().get(j);
                if (!Double.isFinite(uncertainty)) {
                    throw new IllegalArgumentException(
                            entry + " cannot be checked, as the function is undefined there. Choose another point.");
                }
                mismatches.add(new Mismatch(entry, given[i], estimate));
            }
        }

        private double step(int j) {
            Bounds bounds = problem.variableBounds();
            double room = Math.min(x[j] - bounds.lower(j), bounds.upper(j) - x[j]);
            return Math.min(STEP * Math.max(1, Math.abs(x[j])), room / 2);
        }

        /** The slopes along a direction, from points up to twice its length away. */
        private Slopes along(double[] direction) {
            DoubleFunction<double[]> line = length -> {
                double[] point = x.clone();
                Vectors.addScaled(length, direction, point);
                return functions.apply(Points.clamp(point, problem.variableBounds()));
            };
            return new FiniteDifferences(line, 0, centre, -2, 2).twice(2);
        }

        /** Passes over the variables that stay, so that an entry that is not finite spoils only its own column. */
        private double[] product(double[] values, double[] direction) {
            double[] product = new double[pattern.rowCount()];
            for (int k = 0; k < values.length; k++) {
                int row = pattern.row(k);
                int column = pattern.column(k);
                product[row] += direction[column] == 0 ? 0 : values[k] * direction[column];
                if (lowerTriangle && row != column && direction[row] != 0) {
                    product[column] += values[k] * direction[row];
                }
            }
            return product;
        }
    }
}

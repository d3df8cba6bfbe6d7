package org.extremum.algorithms.tree.internal.form;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extremum.expression.graph.Operator;
import org.extremum.linalg.arrays.Vectors;

/**
 * Rewrites the convex parts of a quadratic as sums of squares, by Cholesky's method with pivoting. Tangents to each
 * square close in far sooner than tangents to the whole, and need no branching.
 */
final class SquareForm {
    private static final int LARGEST = 300;

    /** What is left of a matrix with a unit diagonal counts as rounding error up to here, for each row. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /** A pivot must exceed the rounding error by far, or its square would be made of noise. */
    private static final double LEAST_PIVOT = 1e-11;

    private static final int BISECTIONS = 7;

    private final int[] members;
    private final double[] roots;
    private final double[][] matrix;

    private SquareForm(List<PowerProduct> block, Polynomial polynomial, int side) {
        members = block.stream()
                .flatMapToInt(term -> Arrays.stream(term.columns))
                .sorted()
                .distinct()
                .toArray();
        roots = new double[members.length];
        Arrays.setAll(roots, i -> Math.sqrt(side * polynomial.coefficient(PowerProduct.of(members[i], 2))));
        boolean possible = members.length <= LARGEST && Arrays.stream(roots).allMatch(root -> root > 0);
        matrix = new double[possible ? members.length : 0][members.length];
        for (PowerProduct term : possible ? block : List.<PowerProduct>of()) {
            int i = Arrays.binarySearch(members, term.columns[0]);
            int j = Arrays.binarySearch(members, term.columns[term.size() - 1]);
            matrix[i][j] = i == j ? 1 : side * polynomial.coefficient(term) / (2 * roots[i] * roots[j]);
            matrix[j][i] = matrix[i][j];
        }
    }

    /** @param side +1 if the polynomial must be estimated from below, -1 if from above, and 0 if from both sides */
    static Polynomial rewrite(Polynomial polynomial, int side, ColumnMaker columns, Operations operations) {
        Polynomial rewritten = polynomial.times(1);
        for (List<PowerProduct> block : blocks(polynomial)) {
            int sign = (int) Math.signum(polynomial.coefficient(PowerProduct.of(block.get(0).columns[0], 2)));
            SquareForm squares = new SquareForm(block, polynomial, sign);
            boolean discrete = !Arrays.stream(squares.members).allMatch(columns::isContinuous);
            double diagonal = discrete && sign == side ? squares.spareDiagonal() : 0;
            List<double[]> factor = squares.factor(diagonal);
            // On the side that needs branching, squares pay only if there are fewer of them than variables.
            if (!factor.isEmpty() && (sign == side || factor.size() < squares.members.length)) {
                block.forEach(rewritten.terms::remove);
                rewritten.add(sign, squares.sum(factor, diagonal, operations));
            }
        }
        return rewritten;
    }

    /** The quadratic terms, grouped by the columns that connect them. Lone squares are left out. */
    private static List<List<PowerProduct>> blocks(Polynomial polynomial) {
        Map<Integer, List<PowerProduct>> touching = new LinkedHashMap<>();
        for (PowerProduct term : polynomial.terms.keySet()) {
            for (int column : term.isQuadratic() ? term.columns : new int[0]) {
                touching.computeIfAbsent(column, none -> new ArrayList<>()).add(term);
            }
        }
        List<List<PowerProduct>> blocks = new ArrayList<>();
        Set<PowerProduct> seen = new HashSet<>();
        for (int first : List.copyOf(touching.keySet())) {
            List<PowerProduct> block = new ArrayList<>();
            Deque<Integer> open = new ArrayDeque<>(List.of(first));
            while (!open.isEmpty()) {
                List<PowerProduct> terms = touching.remove(open.pop());
                for (PowerProduct term : terms == null ? List.<PowerProduct>of() : terms) {
                    if (seen.add(term)) {
                        block.add(term);
                        Arrays.stream(term.columns).forEach(open::push);
                    }
                }
            }
            if (block.size() > 1) {
                blocks.add(block);
            }
        }
        return blocks;
    }

    /** The share of the diagonal that can be split off. A lone square of an integer has chords, which are tighter. */
    private double spareDiagonal() {
        double spare = 0;
        for (int step = 1; step <= BISECTIONS; step++) {
            double more = spare + Math.scalb(1.0, -step);
            spare = factor(more).isEmpty() ? spare : more;
        }
        return spare;
    }

    /** Vectors whose squares add up to the matrix less this much on its diagonal. Empty if there are none. */
    private List<double[]> factor(double diagonal) {
        int order = matrix.length;
        double[][] rest = new double[order][];
        for (int i = 0; i < order; i++) {
            rest[i] = matrix[i].clone();
            rest[i][i] -= diagonal;
        }
        List<double[]> factor = new ArrayList<>();
        while (factor.size() < order) {
            int pivot = 0;
            for (int i = 1; i < order; i++) {
                pivot = rest[i][i] > rest[pivot][pivot] ? i : pivot;
            }
            if (!(rest[pivot][pivot] > LEAST_PIVOT)) {
                break;
            }
            double[] vector = rest[pivot].clone();
            Vectors.scale(1 / Math.sqrt(vector[pivot]), vector);
            for (int i = 0; i < order; i++) {
                Vectors.addScaled(-vector[i], vector, rest[i]);
                rest[i][pivot] = 0;
            }
            Vectors.clear(rest[pivot]);
            factor.add(vector);
        }
        return Arrays.stream(rest).allMatch(row -> Vectors.maxNorm(row) <= ROUNDING * order) ? factor : List.of();
    }

    private Polynomial sum(List<double[]> factor, double diagonal, Operations operations) {
        Polynomial sum = new Polynomial();
        for (int i = 0; i < members.length; i++) {
            sum.add(diagonal * roots[i] * roots[i], PowerProduct.of(members[i], 2));
        }
        for (double[] vector : factor) {
            int lead = 0;
            for (int i = 1; i < vector.length; i++) {
                lead = Math.abs(vector[i]) > Math.abs(vector[lead]) ? i : lead;
            }
            double scale = vector[lead] * roots[lead];
            Polynomial line = new Polynomial();
            for (int i = 0; i < vector.length; i++) {
                line.add(
                        Math.abs(vector[i]) <= ROUNDING ? 0 : vector[i] * roots[i] / scale,
                        PowerProduct.of(members[i]));
            }
            sum.add(scale * scale, operations.apply(Operator.POWER, line, Polynomial.constant(2), false));
        }
        return sum;
    }
}

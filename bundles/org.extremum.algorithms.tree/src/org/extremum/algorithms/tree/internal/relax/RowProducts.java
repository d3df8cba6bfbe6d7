package org.extremum.algorithms.tree.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.CurveTerm;
import org.extremum.algorithms.tree.internal.term.CutList;
import org.extremum.algorithms.tree.internal.term.ProductTerm;
import org.extremum.algorithms.tree.internal.term.QuotientTerm;
import org.extremum.algorithms.tree.internal.term.Term;

/**
 * Cuts from the product of a linear row with a bound of a column, after Sherali and Adams. A product that has no column
 * is replaced by its estimate of McCormick's, so only rows for which most products exist are tried. Immutable.
 */
final class RowProducts {
    private static final int LONGEST_ROW = 60;
    private static final int MOST_PAIRS = 2000;

    private final List<Pair> pairs = new ArrayList<>();

    /** @param products the column for the factor times each entry of the row, or -1 */
    private record Pair(LinearRow row, int factor, int[] products) {}

    RowProducts(Form form, Box box) {
        Map<Integer, Map<Integer, Integer>> partners = partners(form);
        for (LinearRow row : partners.isEmpty() ? List.<LinearRow>of() : form.rows()) {
            int[] columns = row.columns();
            Map<Integer, Integer> counts = new TreeMap<>();
            for (int k = 0; k < columns.length && columns.length <= LONGEST_ROW; k++) {
                partners.getOrDefault(columns[k], Map.of()).keySet().forEach(j -> counts.merge(j, 1, Integer::sum));
            }
            counts.forEach((factor, count) -> {
                Map<Integer, Integer> with = partners.getOrDefault(factor, Map.of());
                int[] products = Arrays.stream(columns)
                        .map(j -> j == factor && box.isBinary(j) ? j : with.getOrDefault(j, -1))
                        .toArray();
                long missing = Arrays.stream(products).filter(j -> j < 0).count();
                if (count >= 2 && missing <= count && pairs.size() < MOST_PAIRS) {
                    pairs.add(new Pair(row, factor, products));
                }
            });
        }
    }

    /** For each factor, the other factors that it has a product with, and that product. */
    private static Map<Integer, Map<Integer, Integer>> partners(Form form) {
        Map<Integer, Map<Integer, Integer>> partners = new HashMap<>();
        for (Term term : form.terms()) {
            int[] operands = term.operands();
            int[] triple = {};
            if (term instanceof ProductTerm) {
                triple = new int[] {operands[0], operands[1], term.result()};
            } else if (term instanceof QuotientTerm) {
                triple = new int[] {term.result(), operands[1], operands[0]};
            } else if (term instanceof CurveTerm curved && curved.isPlainSquare()) {
                triple = new int[] {operands[0], operands[0], term.result()};
            }
            for (int k = 0; k < triple.length - 1; k++) {
                partners.computeIfAbsent(triple[k], none -> new HashMap<>()).put(triple[1 - k], triple[2]);
            }
        }
        return partners;
    }

    /** Returns the work. */
    long offer(Box box, double[] point, CutList cuts, RowSum sum) {
        long work = 0;
        for (Pair pair : pairs) {
            LinearRow row = pair.row();
            int factor = pair.factor();
            work += 4L * row.columns().length;
            if (box.isThin(factor) || isExact(pair, point)) {
                continue;
            }
            for (int sign = -1; sign <= 1; sign += 2) {
                double limit = sign > 0 ? row.lower() : row.upper();
                if (row.lower() == row.upper()) {
                    multiply(pair, sign, limit, 1, 0, box, point, sum);
                    sum.offerTo(cuts);
                } else if (Double.isFinite(limit)) {
                    multiply(pair, sign, limit, 1, box.lower(factor), box, point, sum);
                    sum.offerTo(cuts);
                    multiply(pair, sign, limit, -1, box.upper(factor), box, point, sum);
                    sum.offerTo(cuts);
                }
                work += 30L * row.columns().length;
            }
        }
        return work;
    }

    private static boolean isExact(Pair pair, double[] point) {
        for (int k = 0; k < pair.products().length; k++) {
            int product = pair.products()[k];
            double value = point[pair.factor()] * point[pair.row().columns()[k]];
            if (product >= 0 && Math.abs(point[product] - value) > 1e-7 * Math.abs(value) + 1e-12) {
                return false;
            }
        }
        return true;
    }

    /** Adds up {@code sign (limit - row) side (factor - end)}, which is not positive. */
    private static void multiply(
            Pair pair, int sign, double limit, int side, double end, Box box, double[] point, RowSum sum) {
        int factor = pair.factor();
        sum.add(factor, sign * side * limit);
        sum.addConstant(-sign * side * limit * end);
        for (int k = 0; k < pair.products().length; k++) {
            int column = pair.row().columns()[k];
            double value = -sign * side * pair.row().values()[k];
            sum.add(column, -value * end);
            if (pair.products()[k] >= 0) {
                sum.add(pair.products()[k], value);
                continue;
            }
            // Of the two corners at which the estimate errs on the safe side, the one that errs less at the point.
            double a = box.lower(factor);
            double b = value < 0 ? box.upper(column) : box.lower(column);
            double otherA = box.upper(factor);
            double otherB = value < 0 ? box.lower(column) : box.upper(column);
            double error = Math.abs((point[factor] - a) * (point[column] - b));
            if (!Double.isFinite(error) || Math.abs((point[factor] - otherA) * (point[column] - otherB)) < error) {
                a = otherA;
                b = otherB;
            }
            sum.add(column, value * a);
            sum.add(factor, value * b);
            sum.addConstant(-value * a * b);
        }
    }
}

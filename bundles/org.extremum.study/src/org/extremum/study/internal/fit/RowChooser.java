package org.extremum.study.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.ampl.data.RowFormula;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;
import org.extremum.core.toolkit.Observations;

/** Takes from the columns the rows that a fit can use, with their observed values and weights. */
final class RowChooser {
    private final DataColumns data;
    private final Map<String, double[]> read = new HashMap<>();
    private final BitSet missing = new BitSet();
    private final List<String> warnings;

    RowChooser(DataColumns data) {
        this.data = data;
        warnings = new ArrayList<>(data.warnings());
    }

    List<String> warnings() {
        return warnings;
    }

    /** @param predictors the names of the columns that the curve takes */
    Prepared.Rows choose(RowFormula response, List<String> predictors, Optional<Weighting> weighting) {
        int count = column(response.columns().get(0)).length;
        double[][] columns = columns(predictors);
        double[] observed = evaluate(response, count);
        double[] factors = new double[count];
        Arrays.fill(factors, 1);
        if (weighting.isPresent()) {
            weigh(weighting.get(), factors);
        }
        int[] kept = new int[count];
        int size = 0;
        for (int row = missing.nextClearBit(0); row < count; row = missing.nextClearBit(row + 1)) {
            if (factors[row] > 0 && !Double.isFinite(observed[row])) {
                throw data.error(row, response.text() + " is not a finite number in this row.");
            }
            kept[size] = row;
            size += factors[row] > 0 ? 1 : 0;
        }
        if (size == 0) {
            throw new IllegalArgumentException("There is no row with all the values that the fit needs.");
        }
        warnOfMissing();
        int[] rows = Arrays.copyOf(kept, size);
        Arrays.setAll(columns, k -> gather(columns[k], rows));
        boolean plain =
                response.columns().size() == 1 && data.has(response.text().replaceAll("^[\"']|[\"']$", ""));
        return new Prepared.Rows(
                new Observations(gather(observed, rows), gather(factors, rows)),
                plain ? data.heading(response.columns().get(0)) : response.text(),
                Arrays.stream(rows).map(data::number).toArray(),
                data.counted(),
                columns,
                predictors.stream().map(data::heading).toList());
    }

    private void weigh(Weighting weighting, double[] factors) {
        double[] figures = weighting.values();
        String text = weighting.expression();
        if (!text.isEmpty()) {
            figures = data.has(text)
                    ? column(text)
                    : evaluate(
                            RowFormula.ofColumns(weighting.noun(), text, data::has, data.headings()), factors.length);
        } else if (figures.length != factors.length) {
            throw new IllegalArgumentException("There are " + Numbers.count(factors.length, "row") + " but "
                    + Numbers.count(figures.length, weighting.noun()) + ".");
        }
        for (int row = 0; row < factors.length; row++) {
            factors[row] = weighting.factor(figures[row]);
            if (text.isEmpty() && Double.isNaN(figures[row])) {
                missing.set(row);
            }
            if (!missing.get(row) && !Double.isFinite(factors[row])) {
                throw data.error(
                        row,
                        "The " + weighting.noun() + " is " + Numbers.general(figures[row]) + " in this row. It must be "
                                + (weighting.sigmas() ? "positive." : "finite, and not negative."));
            }
        }
    }

    private void warnOfMissing() {
        List<String> numbers = missing.stream()
                .mapToObj(row -> Integer.toString(data.number(row)))
                .toList();
        if (!numbers.isEmpty()) {
            warnings.add("Left out for a missing value: " + listed(data.counted(), numbers) + ".");
        }
    }

    /** Such as "lines 4, 9 and 12". */
    static String listed(String noun, List<String> numbers) {
        List<Integer> all = IntStream.range(0, numbers.size()).boxed().toList();
        return noun + (numbers.size() == 1 ? " " : "s ") + Prose.names(numbers, all);
    }

    private double[] evaluate(RowFormula formula, int count) {
        double[] values = new double[count];
        formula.function().values(new double[0], columns(formula.columns()), values);
        return values;
    }

    private double[][] columns(List<String> names) {
        return names.stream().map(this::column).toArray(double[][]::new);
    }

    private double[] column(String name) {
        double[] column = read.computeIfAbsent(name, data::numbers);
        for (int row = 0; row < column.length; row++) {
            if (Double.isNaN(column[row])) {
                missing.set(row);
            } else if (Double.isInfinite(column[row])) {
                throw data.error(row, name + " is infinite.");
            }
        }
        return column;
    }

    /** The values at some rising positions; the same array if those are all. */
    static double[] gather(double[] whole, int[] positions) {
        if (positions.length == whole.length) {
            return whole;
        }
        double[] part = new double[positions.length];
        Arrays.setAll(part, k -> whole[positions[k]]);
        return part;
    }
}

package org.extremum.study;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.data.ScenarioSheet;
import org.extremum.study.internal.cases.CaseLayout;
import org.extremum.study.internal.cases.Listed;
import org.extremum.study.internal.cases.Product;
import org.extremum.study.internal.cases.Range;

/**
 * The parameter values that a {@link Sweep} tries. Ranges, grids and samples work out each case from its index, so
 * they take no more memory for a billion cases than for ten. Immutable.
 *
 * <p>A method that is given values which make no cases throws {@link IllegalArgumentException}. The serial form is for
 * sending to another process of the same release, not for storing.
 */
public final class Cases implements Serializable {
    private static final long serialVersionUID = 1L;

    private final CaseLayout layout;
    private final List<String> parameters;

    private Cases(CaseLayout layout) {
        this.layout = layout;
        parameters = layout.parameters();
    }

    /** {@code count} values in equal steps, both ends included. */
    public static Cases range(String parameter, double from, double to, long count) {
        return new Cases(new Range(parameter, from, to, count, false));
    }

    /** {@code count} values in equal ratios, both ends included. */
    public static Cases logarithmicRange(String parameter, double from, double to, long count) {
        return new Cases(new Range(parameter, from, to, count, true));
    }

    public static Cases values(String parameter, double... values) {
        return new Cases(new Listed(List.of(parameter), List.of(values.clone()), List.of()));
    }

    /**
     * A Monte Carlo sample, with the parameters in alphabetical order. A larger sample with the same seed begins with
     * the smaller one.
     */
    public static Cases sample(Map<String, Distribution> distributions, long count, long seed) {
        Map<String, Distribution> sorted = new TreeMap<>(distributions);
        return new Cases(new Sampled(List.copyOf(sorted.keySet()), List.copyOf(sorted.values()), count, seed));
    }

    /**
     * Reads a CSV file with a row for each scenario and a column for some of a model's parameters.
     *
     * @throws ModelException if the file cannot be used, with the line and the column
     */
    public static Cases read(Path scenarios, Model model) {
        return read(scenarios, model, Optional.empty(), warning -> {});
    }

    /**
     * As {@link #read(Path, Model)}.
     *
     * @param legacy the file's encoding, if it is not in Unicode
     * @param warnings hears of rows that are left out, and of text that is in doubt
     */
    public static Cases read(Path scenarios, Model model, Optional<Charset> legacy, Consumer<Diagnostic> warnings) {
        ScenarioSheet sheet = ScenarioSheet.read(
                scenarios.toString(),
                ScenarioSheet.parametersOf(model.sources()),
                legacy.isPresent() ? legacy.get() : null);
        sheet.warnings().forEach(warnings);
        return new Cases(new Listed(sheet.parameters(), sheet.columns(), sheet.labels()));
    }

    /**
     * Reads a CSV file with a column for each of the given parameters. The cases have them in this order, whatever the
     * file's.
     *
     * @throws ModelException if the file cannot be used, with the line and the column
     */
    public static Cases read(Path scenarios, List<String> parameters) {
        ScenarioSheet sheet = ScenarioSheet.read(scenarios.toString(), parameters, null);
        List<double[]> columns = new ArrayList<>();
        for (String parameter : parameters) {
            int column = sheet.parameters().indexOf(parameter);
            if (column < 0) {
                throw new ModelException(
                        Diagnostic.error(scenarios.toString(), "No column is headed " + parameter + "."));
            }
            columns.add(sheet.columns().get(column));
        }
        return new Cases(new Listed(parameters, columns, sheet.labels()));
    }

    /** A grid: all of these cases with the first of the others, then all with the second, and so on. */
    public Cases by(Cases others) {
        return new Cases(new Product(layout, others.layout));
    }

    public List<String> parameters() {
        return parameters;
    }

    public long size() {
        return layout.size();
    }

    /** The values of a case in the order of {@link #parameters()}, in a new array. The first case has index 0. */
    public double[] get(long index) {
        return layout.values(Objects.checkIndex(index, size()));
    }

    /**
     * How many cases in a row differ only in the first parameter, as it rises or falls through the same values each
     * time. In a range that is all of them, and in a grid its first side. It is 1 if the cases are in no such order.
     */
    public long lineLength() {
        return layout.lineLength();
    }

    /** Whether the cases have names, as scenarios may. */
    public boolean isLabelled() {
        return layout.isLabelled();
    }

    /** The name of a case, or empty. */
    public String label(long index) {
        return layout.label(Objects.checkIndex(index, size()));
    }

    @Override
    public String toString() {
        return layout.toString();
    }
}

package org.extremum.ui.study.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.extremum.ampl.data.ColumnSheet;
import org.extremum.ampl.data.RowFormula;
import org.extremum.core.text.Numerals;
import org.extremum.study.Regression;
import org.extremum.study.job.StudyText;
import org.extremum.ui.launch.EncodingChoice;

/**
 * Makes a regression of what was entered in its dialog. Each method reads the file, and throws a mistake as a
 * {@link ModelException} or an {@link IllegalArgumentException}.
 *
 * @param file the data
 * @param entered the text under each of the keys here
 */
record FormulaEntries(Path file, Map<String, String> entered) {
    static final String SHEET = "sheet";
    static final String ENCODING = "encoding";
    static final String FORMULA = "formula";
    static final String STARTS = "starts";
    static final String BOUNDS = "bounds";
    static final String SIGMAS = "sigmas";
    static final String WEIGHTS = "weights";

    /** The file's name, with the sheet if it is a workbook. */
    String source() {
        return file.getFileName() + sheet();
    }

    String formula() {
        return entered.get(FORMULA);
    }

    List<String> headings() {
        Optional<Charset> encoding = encoding();
        return ColumnSheet.read(
                        file + sheet(), RowFormula.names(formula()), encoding.isPresent() ? encoding.get() : null)
                .headings()
                .stream()
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    Regression regression() {
        if (formula().isEmpty()) {
            throw new IllegalArgumentException("Write a formula, as in y = a * exp(-b * x).");
        }
        Regression regression = weighted(Regression.formula(formula(), file + sheet(), encoding()));
        for (String start : StudyText.names(entered.get(STARTS))) {
            String[] sides = sides(start, "=", "Write a start as rate=0.1");
            regression = regression.withStart(sides[0], number(sides[1]));
        }
        for (String range : StudyText.names(entered.get(BOUNDS))) {
            String advice = "Write bounds as rate=0..1, or rate=0.. for one end";
            String[] sides = sides(range, "=", advice);
            String[] ends = sides(sides[1], "\\.\\.", advice);
            regression = regression.withBounds(
                    sides[0],
                    ends[0].isEmpty() ? Double.NEGATIVE_INFINITY : number(ends[0]),
                    ends[1].isEmpty() ? Double.POSITIVE_INFINITY : number(ends[1]));
        }
        return regression;
    }

    private Regression weighted(Regression regression) {
        String sigmas = entered.get(SIGMAS);
        String weights = entered.get(WEIGHTS);
        if (sigmas.isEmpty() && weights.isEmpty()) {
            return regression;
        }
        if (!sigmas.isEmpty() && !weights.isEmpty()) {
            throw new IllegalArgumentException("Give sigmas or weights, not both.");
        }
        // The regression reads the expression only once it runs, when the dialog has gone.
        List<String> headings = headings();
        Predicate<String> isColumn = name -> headings.stream()
                .anyMatch(heading ->
                        name.equalsIgnoreCase(heading) || name.equalsIgnoreCase(ColumnSheet.nameOf(heading)));
        RowFormula.ofColumns(sigmas.isEmpty() ? WEIGHTS : SIGMAS, sigmas + weights, isColumn, headings);
        return sigmas.isEmpty() ? regression.withWeights(weights) : regression.withSigmas(sigmas);
    }

    private String sheet() {
        return entered.containsKey(SHEET) ? "#" + entered.get(SHEET) : "";
    }

    private Optional<Charset> encoding() {
        return EncodingChoice.parse(entered.getOrDefault(ENCODING, ""));
    }

    private static String[] sides(String text, String separator, String advice) {
        String[] sides = text.split("\\s*" + separator + "\\s*", -1);
        if (sides.length != 2) {
            throw new IllegalArgumentException(advice + ", not '" + text + "'.");
        }
        return sides;
    }

    private static double number(String text) {
        double number = Numerals.parse(text);
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException("'" + text + "' is not a number.");
        }
        return number;
    }
}

package org.extremum.tables;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** What a row may say about the figures above it, and the labels by which it says so. */
enum SummaryRow {
    TOTAL(
            "totals",
            "(grand |sub-?)?totals?|sum|summe|gesamt\\w*|insgesamt|zwischensumme|totaal|"
                    + "totale?|totalt|somme|suma|soma|summa|razem|\u0438\u0442\u043E\u0433\u043E|"
                    + "\u0432\u0441\u0435\u0433\u043E|\u5408\u8BA1|\u5408\u8A08"),
    AVERAGE("averages", "averages?|avg|mean|mittelwert|durchschnitt|moyenne|media|promedio"),
    MEDIAN("medians", "medians?|m[e\u00E9]dian[ae]|mediaan"),
    DEVIATION(
            "standard deviations",
            "(standard|std?)\\.? ?dev(iations?)?(\\.?[sp])?|s\\.?d|standardabweichung|stabw|"
                    + "[e\u00E9]cart[- ]type|desviaci[o\u00F3]n"),
    VARIANCE("variances", "variances?|varianza?"),
    MINIMUM("minima", "min|minimum|minima|m[i\u00ED]nimo|lowest|smallest"),
    MAXIMUM("maxima", "max|maximum|maxima|m[a\u00E1]ximo|highest|largest"),
    COUNT("counts", "counts?|anzahl|recuento");

    /** A total is often rounded, or made of figures that are. */
    private static final double ROUNDING = 0.005;

    private final String plural;
    private final Pattern words;

    SummaryRow(String plural, String alternatives) {
        this.plural = plural;
        this.words = Pattern.compile("(?iu)(?<![\\p{L}_])(" + alternatives + ")(?![\\p{L}\\d_])");
    }

    String plural() {
        return plural;
    }

    boolean isMentionedIn(Field cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.text().charAt(0))
                && words.matcher(cell.text()).find();
    }

    boolean isAllOf(Field cell) {
        return words.matcher(cell.text()).matches();
    }

    /** Whether it is one of the figures or their number, which a row of data easily meets in one column by chance. */
    boolean isMetByChance() {
        return this == MEDIAN || this == MINIMUM || this == MAXIMUM || this == COUNT;
    }

    /** Whether a figure is this summary of a column. */
    boolean agrees(double figure, ColumnFigures column) {
        int count = column.count();
        double sample = column.squares() / (count - 1);
        double population = column.squares() / count;
        return switch (this) {
            case TOTAL -> isRounded(figure, column.sum());
            case AVERAGE -> isShownAs(figure, column.sum() / count);
            case MEDIAN -> figure == column.median() || isShownAs(figure, column.median());
            case DEVIATION -> isShownAs(figure, Math.sqrt(sample)) || isShownAs(figure, Math.sqrt(population));
            case VARIANCE -> isShownAs(figure, sample) || isShownAs(figure, population);
            case MINIMUM -> figure == column.min();
            case MAXIMUM -> figure == column.max();
            case COUNT -> figure == count;
        };
    }

    /** A quotient is also cut to the decimals that its cell shows, as 2.3 for 7 / 3. */
    private static boolean isShownAs(double figure, double exact) {
        if (!Double.isFinite(figure)) {
            return false;
        }
        int decimals = BigDecimal.valueOf(figure).scale();
        return isRounded(figure, exact) || (figure != 0 && Math.abs(figure - exact) <= Math.pow(10, -decimals) / 2);
    }

    private static boolean isRounded(double figure, double exact) {
        return exact != 0 && Math.abs(figure - exact) <= ROUNDING * Math.abs(exact);
    }
}

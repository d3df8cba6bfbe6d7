package org.extremum.tables;

import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;

/** What a row may say about the figures above it, and the labels by which it says so. */
enum SummaryRow {
    TOTAL(
            "totals",
            "(grand |sub-?)?totals?|sum|summe|gesamt\\w*|insgesamt|zwischensumme|totaal|"
                    + "totale?|totalt|somme|suma|soma|summa|razem|\u0438\u0442\u043E\u0433\u043E|"
                    + "\u0432\u0441\u0435\u0433\u043E|\u5408\u8BA1|\u5408\u8A08"),
    AVERAGE("averages", "averages?|avg|mean|mittelwert|durchschnitt|moyenne|media|promedio"),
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

    /** Whether a figure is this summary of a column. */
    boolean agrees(double figure, DoubleSummaryStatistics column) {
        return switch (this) {
            case TOTAL -> isRounded(figure, column.getSum());
            case AVERAGE -> isRounded(figure, column.getAverage());
            case MINIMUM -> figure == column.getMin();
            case MAXIMUM -> figure == column.getMax();
            case COUNT -> figure == column.getCount();
        };
    }

    private static boolean isRounded(double figure, double exact) {
        return exact != 0 && Math.abs(figure - exact) <= ROUNDING * Math.abs(exact);
    }
}

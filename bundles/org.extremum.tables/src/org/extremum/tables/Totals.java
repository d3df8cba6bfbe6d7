package org.extremum.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.extremum.core.text.Fault;

/** Finds the rows of totals and averages that people put below their figures. The arithmetic must bear them out. */
public final class Totals {
    private static final Pattern SUM =
            words("(grand |sub-?)?totals?|sum|summe|gesamt\\w*|insgesamt|zwischensumme|totaal|"
                    + "totale?|totalt|somme|suma|soma|summa|razem|\u0438\u0442\u043E\u0433\u043E|"
                    + "\u0432\u0441\u0435\u0433\u043E|\u5408\u8BA1|\u5408\u8A08");
    private static final Pattern MEAN = words("average|avg|mean|mittelwert|durchschnitt|moyenne|media|promedio");

    /** A total is often rounded, or made of figures that are. */
    private static final double ROUNDING = 0.005;

    private final Sheet sheet;
    private final Notation notation;
    private final Consumer<Fault> warnings;
    private final List<List<Field>> kept = new ArrayList<>();

    /** For each column, the sum of the rows kept, and of those since the last subtotal. */
    private final double[] sums;

    private final double[] subtotals;

    private Totals(Sheet sheet, Notation notation, Consumer<Fault> warnings) {
        this.sheet = sheet;
        this.notation = notation;
        this.warnings = warnings;
        sums = new double[sheet.header().size()];
        subtotals = new double[sums.length];
    }

    /** The sheet without such rows and any footnotes below them, each of which gets a warning. */
    public static Sheet removed(Sheet whole, Notation notation, Consumer<Fault> warnings) {
        Sheet sheet = whole.withoutFootnotes(warnings);
        Totals totals = new Totals(sheet, notation, warnings);
        for (int row = 0; row < sheet.rows().size(); row++) {
            totals.take(row);
        }
        return new Sheet(sheet.delimiter(), sheet.header(), totals.kept);
    }

    /** Whether a label or a heading says that it stands for a total. */
    public static boolean isLabel(Field cell) {
        return says(SUM, cell);
    }

    /** Whether a figure is a total, but for rounding. */
    public static boolean agree(double figure, double total) {
        return Math.abs(figure - total) <= ROUNDING * Math.abs(total);
    }

    private static boolean says(Pattern words, Field cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.text().charAt(0))
                && words.matcher(cell.text()).find();
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?iu)(?<![\\p{L}_])(" + alternatives + ")(?![\\p{L}\\d_])");
    }

    private void take(int row) {
        boolean labelled = false;
        boolean averaged = false;
        for (Field cell : sheet.rows().get(row)) {
            labelled |= isLabel(cell);
            averaged |= says(MEAN, cell);
        }
        boolean last = row == sheet.rows().size() - 1;
        boolean summary = (labelled
                        && (matches(row, sums, 1) > 0 || matches(row, subtotals, 1) > 0 || (row == 0 && sumsTheRest())))
                || (averaged && kept.size() > 1 && isBelowAllFigures(row) && matches(row, sums, kept.size()) > 0)
                || (last && isUnlabelledTotal(row));
        if (summary) {
            warnings.accept(new Fault(
                    sheet.cell(row, 0),
                    "This row is taken for " + (averaged ? "averages" : "totals") + ", and left out."));
            Arrays.fill(subtotals, 0);
            return;
        }
        if (last && (labelled || (kept.size() > 2 && figures(row) > 1 && matches(row, sums, 1) == figures(row)))) {
            warnings.accept(new Fault(
                    sheet.cell(row, 0), "This row looks like totals, but is kept as data. Delete it if it is not."));
        }
        kept.add(sheet.rows().get(row));
        for (int column = 0; column < sums.length; column++) {
            double number = number(row, column);
            sums[column] += Double.isNaN(number) ? 0 : number;
            subtotals[column] += Double.isNaN(number) ? 0 : number;
        }
    }

    /** At most a row of totals can follow. "Average" is also a common name for a scenario between others. */
    private boolean isBelowAllFigures(int row) {
        int after = sheet.rows().size() - 1 - row;
        return after == 0 || (after == 1 && isLabel(sheet.cell(row + 1, 0)));
    }

    private boolean sumsTheRest() {
        double[] rest = new double[sums.length];
        for (int row = 1; row < sheet.rows().size(); row++) {
            for (int column = 0; column < rest.length; column++) {
                rest[column] += Double.isNaN(number(row, column)) ? 0 : number(row, column);
            }
        }
        return sheet.rows().size() > 2 && matches(0, rest, 1) > 0;
    }

    private boolean isUnlabelledTotal(int row) {
        if (kept.size() < 2
                || !sheet.cell(row, 0).isEmpty()
                || kept.stream().anyMatch(cells -> cells.get(0).isEmpty())) {
            return false;
        }
        int matches = matches(row, sums, 1);
        return matches > 0 && (Double.isNaN(number(0, 0)) || matches == figures(row));
    }

    private int matches(int row, double[] totals, int divisor) {
        int matches = 0;
        for (int column = 0; column < totals.length; column++) {
            double expected = totals[column] / divisor;
            matches += expected != 0 && agree(number(row, column), expected) ? 1 : 0;
        }
        return matches;
    }

    private int figures(int row) {
        int figures = 0;
        for (int column = 0; column < sums.length; column++) {
            figures += Double.isNaN(number(row, column)) ? 0 : 1;
        }
        return figures;
    }

    private double number(int row, int column) {
        try {
            return notation.amount(sheet.cell(row, column));
        } catch (Fault ambiguous) {
            // Whoever needs the cell reports it.
            return Double.NaN;
        }
    }
}

package org.extremum.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extremum.core.text.Fault;

/** Finds the totals and other summaries that people put below their figures. The arithmetic must bear them out. */
public final class Totals {
    /** Too common in names to confirm a total, but enough to doubt a row that adds up. */
    private static final Pattern ALL = Pattern.compile("(?i)(all|alle|overall|everything|combined|whole)\\b");

    private final Sheet sheet;
    private final Notation notation;
    private final Consumer<Fault> warnings;
    private final List<List<Field>> kept = new ArrayList<>();
    private final Set<String> doubted = new HashSet<>();

    /** From this row on, all are labelled as summaries or not at all. */
    private final int foot;

    /** For each column, the figures of the rows kept, and of those since the last subtotal. */
    private final List<ColumnFigures> above;

    private List<ColumnFigures> group;

    /** The last row of totals for rows above it, and the first row of figures that is kept after that; or -1. */
    private int lastTotal = -1;

    private int straggler = -1;

    private Totals(Sheet sheet, Notation notation, Consumer<Fault> warnings) {
        this.sheet = sheet;
        this.notation = notation;
        this.warnings = warnings;
        above = noFigures();
        group = noFigures();
        int row = sheet.rows().size();
        while (row > 0 && (!claims(row - 1).isEmpty() || isUnlabelledLast(row - 1))) {
            row--;
        }
        foot = row;
    }

    /** The sheet without such rows and any footnotes below them, each of which gets a warning. */
    public static Sheet removed(Sheet whole, Notation notation, Consumer<Fault> warnings) {
        Sheet sheet = whole.withoutFootnotes(warnings);
        Totals totals = new Totals(sheet, notation, warnings);
        for (int row = 0; row < sheet.rows().size(); row++) {
            totals.take(row);
        }
        totals.judgeStraggler();
        return new Sheet(sheet.header(), totals.kept);
    }

    /** The sheet without the columns that sum up those to their left, and without blank ones. */
    public static Sheet removedColumns(Sheet whole, Notation notation, Consumer<Fault> warnings) {
        Sheet filled = whole.withColumns(IntStream.range(0, whole.header().size())
                .filter(column -> column == 0
                        || !whole.header().get(column).isEmpty()
                        || !whole.column(column).stream().allMatch(Field::isEmpty))
                .toArray());
        return removed(filled.transposed(), notation, warnings).transposed();
    }

    /** Whether a label or a heading says that it stands for a summary. */
    public static boolean isLabel(Field cell) {
        return Stream.of(SummaryRow.values()).anyMatch(summary -> summary.isMentionedIn(cell));
    }

    private void take(int row) {
        List<SummaryRow> claims = claims(row);
        Optional<SummaryRow> confirmed = isUnlabelledTotal(row)
                ? Optional.of(SummaryRow.TOTAL)
                : claims.stream().filter(claim -> isBorneOut(claim, row)).findFirst();
        if (confirmed.isPresent()) {
            warn(row, "is taken for " + confirmed.get().plural() + ", and left out.");
            group = noFigures();
            if (confirmed.get() == SummaryRow.TOTAL && !kept.isEmpty()) {
                lastTotal = row;
                straggler = -1;
            }
            return;
        }
        if (lastTotal >= 0 && straggler < 0 && claims.isEmpty() && figures(row) > 0) {
            straggler = row;
        }
        Optional<SummaryRow> suspected = resemblesTotal(row)
                ? Optional.of(SummaryRow.TOTAL)
                : claims.stream()
                        .filter(claim -> row >= foot || isSpeltOut(claim, label(row)))
                        .findFirst();
        if (suspected.isPresent() && doubted.add(label(row).text())) {
            warn(row, "looks like " + suspected.get().plural() + ", but is kept as data. Delete it if it is not.");
        }
        kept.add(sheet.rows().get(row));
        add(row, above);
        add(row, group);
    }

    /** What follows the totals, such as a share or a budget, is seldom one more item. After a subtotal it may be. */
    private void judgeStraggler() {
        if (straggler < 0) {
            return;
        }
        Field label = label(lastTotal);
        if (!sheet.isTurned()
                && (!SummaryRow.TOTAL.isAllOf(label) || label.text().matches("(?i)(sub|zwischen).*"))) {
            warn(straggler, "comes after the last totals, but is kept as data. Delete it if it is not.");
            return;
        }
        throw new Fault(
                sheet.cell(straggler, 0),
                (sheet.isTurned() ? "This column" : "This row")
                        + " comes after the totals, which leave it out. Delete it if it is not data, or else delete "
                        + "the totals.");
    }

    /** Among the data, SD is more likely a state or a code. */
    private static boolean isSpeltOut(SummaryRow claim, Field label) {
        return claim.isAllOf(label) && !label.text().equalsIgnoreCase("SD");
    }

    private void warn(int row, String verdict) {
        warnings.accept(new Fault(sheet.cell(row, 0), (sheet.isTurned() ? "This column " : "This row ") + verdict));
    }

    /** What a row says that it is. Beyond the label, "min" is more likely a unit and "max" a remark. */
    private List<SummaryRow> claims(int row) {
        Field label = label(row);
        return Stream.of(SummaryRow.values())
                .filter(summary -> summary == SummaryRow.TOTAL || summary == SummaryRow.AVERAGE
                        ? sheet.rows().get(row).stream().anyMatch(summary::isMentionedIn)
                        : summary.isMentionedIn(label))
                .toList();
    }

    /** The first cell that begins with a letter, or else the first of all. */
    private Field label(int row) {
        return sheet.rows().get(row).stream()
                .filter(cell -> !cell.isEmpty()
                        && Character.isLetter(cell.text().charAt(0))
                        && !CellNumber.of(cell).isNumber())
                .findFirst()
                .orElse(sheet.cell(row, 0));
    }

    /**
     * Only totals may stand among the figures, since "Average" is also a common name for a scenario between others.
     * Where one column could agree by chance, all must.
     */
    private boolean isBorneOut(SummaryRow claim, int row) {
        if (claim != SummaryRow.TOTAL && row < foot) {
            return false;
        }
        int matches = matches(claim, row, above);
        if (claim == SummaryRow.TOTAL) {
            return kept.size() == 1
                    ? matches > 0 && (matches == figures(row) || claim.isAllOf(label(row)))
                    : matches > 0 || matches(claim, row, group) > 0 || (row == 0 && sumsTheRest());
        }
        return kept.size() > 1 && matches > 0 && (!claim.isMetByChance() || matches == figures(row));
    }

    private boolean sumsTheRest() {
        List<ColumnFigures> rest = noFigures();
        for (int row = 1; row < sheet.rows().size(); row++) {
            add(row, rest);
        }
        return sheet.rows().size() > 2 && matches(SummaryRow.TOTAL, 0, rest) > 0;
    }

    private boolean isUnlabelledLast(int row) {
        return row == sheet.rows().size() - 1 && sheet.cell(row, 0).isEmpty();
    }

    private boolean isUnlabelledTotal(int row) {
        if (kept.size() < 2
                || !isUnlabelledLast(row)
                || kept.stream().anyMatch(cells -> cells.get(0).isEmpty())) {
            return false;
        }
        int matches = matches(SummaryRow.TOTAL, row, above);
        return matches > 0 && (Double.isNaN(number(0, 0)) || matches == figures(row));
    }

    /** The fewer the figures, the likelier it is that they add up by chance, and the more is asked of them. */
    private boolean resemblesTotal(int row) {
        boolean last = row == sheet.rows().size() - 1;
        if ((last || row == 0) && ALL.matcher(label(row).text()).lookingAt()) {
            return last ? kept.size() > 1 && matches(SummaryRow.TOTAL, row, above) > 0 : sumsTheRest();
        }
        if (!last || kept.size() < 2 || matches(SummaryRow.TOTAL, row, above) < Math.max(1, figures(row))) {
            return false;
        }
        return figures(row) > 1
                ? kept.size() > 2 || figures(row) > 2
                : kept.size() > 2 && Double.isNaN(number(row, 0)) && isExactSum(row);
    }

    private boolean isExactSum(int row) {
        return IntStream.range(0, above.size())
                .anyMatch(column ->
                        (float) number(row, column) == (float) above.get(column).sum());
    }

    private List<ColumnFigures> noFigures() {
        return Stream.generate(ColumnFigures::new).limit(sheet.header().size()).toList();
    }

    private void add(int row, List<ColumnFigures> columns) {
        for (int column = 0; column < columns.size(); column++) {
            double number = number(row, column);
            if (!Double.isNaN(number)) {
                columns.get(column).add(number);
            }
        }
    }

    private int matches(SummaryRow summary, int row, List<ColumnFigures> columns) {
        int matches = 0;
        for (int column = 0; column < columns.size(); column++) {
            matches += summary.agrees(number(row, column), columns.get(column)) ? 1 : 0;
        }
        return matches;
    }

    private int figures(int row) {
        int figures = 0;
        for (int column = 0; column < above.size(); column++) {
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

package org.extremum.ampl.data;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;
import org.extremum.tables.CellNumber;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;
import org.extremum.tables.SheetText;
import org.extremum.tables.SplitNumbers;
import org.extremum.tables.Totals;
import org.extremum.tables.UnitsRow;

/** A sheet of readings, with a column for each quantity. Only the columns that are asked for need hold numbers. */
public final class ColumnSheet {
    /** One heading that is wanted outweighs any number of others. */
    private static final int WANTED = 10_000;

    private final SourceFile file;
    private final Sheet sheet;
    private final Notation notation;
    private final Findings findings;

    private ColumnSheet(SourceSet sources, SourceFile file, List<String> wanted, Findings findings) {
        this.findings = findings;
        this.file = file;
        sources.doubts().forEach(findings::warn);
        SheetText text = SheetFiles.text(file, row -> score(row, wanted));
        Sheet whole = Sheet.read(
                text,
                row -> score(row, wanted),
                () -> "No row names the columns. Put headings such as x,y above the numbers, and separate"
                        + " the cells by commas, semicolons or tabs.");
        whole.requireRectangular();
        boolean named = score(whole.header(), wanted) >= WANTED;
        IntPredicate numeric = column -> !named || score(List.of(whole.header().get(column)), wanted) > 0;
        notation = new Notation(text, () -> whole.columns(numeric), findings::warn);
        SplitNumbers.check(whole, notation, column -> named && numeric.test(column), findings::warn);
        Sheet body = UnitsRow.removed(whole, numeric, findings::warn);
        boolean mayHaveTotals =
                body.rows().stream().anyMatch(row -> !row.stream().allMatch(ColumnSheet::hasFigure));
        sheet = mayHaveTotals ? Totals.removed(body, notation, findings::warn) : body;
    }

    /**
     * Reads a CSV file, or the one sheet of a workbook that has the most of the wanted columns.
     *
     * @param name a file, or a sheet as in {@code runs.xlsx#March}
     * @param wanted names that are likely to be headings
     * @throws ModelException here and below, with the place of the fault
     */
    public static ColumnSheet read(String name, List<String> wanted, @Nullable Charset legacy) {
        SourceSet sources = new SourceSet(Map.of(), legacy);
        Findings findings = new Findings(sources);
        try {
            return new ColumnSheet(sources, choose(sources.sheets(sources.open(name)), wanted), wanted, findings);
        } catch (IOException unreadable) {
            throw new ModelException(Diagnostic.error(name, String.valueOf(unreadable.getMessage())));
        } catch (Fault fault) {
            throw findings.failure(fault);
        }
    }

    private static SourceFile choose(List<SourceFile> sheets, List<String> wanted) throws IOException {
        List<SourceFile> best = new ArrayList<>();
        int most = -1;
        for (SourceFile sheet : sheets) {
            int matches = sheets.size() == 1
                    ? 0
                    : Sheet.find(SheetFiles.text(sheet), row -> score(row, wanted))
                            .map(found -> score(found.header(), wanted) / WANTED)
                            .orElse(0);
            if (matches > most) {
                best.clear();
                most = matches;
            }
            if (matches == most) {
                best.add(sheet);
            }
        }
        if (best.size() != 1) {
            List<String> names = best.stream().map(SourceFile::name).toList();
            throw new IOException(
                    best.isEmpty()
                            ? "The workbook has no sheet that is not hidden."
                            : "Name the sheet to fit, as one of " + String.join(", ", names) + ".");
        }
        return best.get(0);
    }

    /** A row of words does as the header even if none is wanted, so that a message can list them. */
    private static int score(List<Field> row, List<String> wanted) {
        int score = 0;
        int words = 0;
        for (Field cell : row) {
            for (String name : wanted) {
                score += name.equalsIgnoreCase(cell.text()) || name.equalsIgnoreCase(Headings.name(cell)) ? WANTED : 0;
            }
            words += cell.isEmpty() || hasFigure(cell) ? 0 : 1;
        }
        return score + (words > 1 ? words : 0);
    }

    private static boolean hasFigure(Field cell) {
        String text = cell.text();
        return CellNumber.of(cell).isNumber()
                || (!text.isEmpty()
                        && !Character.isLetter(text.charAt(0))
                        && Character.isDigit(text.charAt(text.length() - 1)));
    }

    /** The file, with the sheet if it is a workbook. */
    public String name() {
        return file.name();
    }

    public List<String> headings() {
        return sheet.header().stream().map(Field::text).toList();
    }

    /** A heading as a name: without its unit, and with underscores for spaces. */
    public static String nameOf(String heading) {
        return Headings.name(new Field(heading, 0, 0));
    }

    public List<Diagnostic> warnings() {
        return findings.warnings();
    }

    /** A number for each row, or NaN where it is missing. */
    public double[] numbers(int column) {
        double[] numbers = new double[sheet.rows().size()];
        try {
            for (int row = 0; row < numbers.length; row++) {
                Field cell = sheet.cell(row, column);
                boolean missing = cell.isMissing() || "NaN".equalsIgnoreCase(cell.text());
                numbers[row] = missing
                        ? Double.NaN
                        : notation.amount(cell, sheet.header().get(column).text());
                if (!missing && !Double.isFinite(numbers[row])) {
                    throw new Fault(cell, "This is not a number. Leave the cell empty if the value is missing.");
                }
            }
        } catch (Fault fault) {
            throw findings.failure(fault);
        }
        return numbers;
    }

    /** The line of the file on which a row begins, counted from one. */
    public int line(int row) {
        return file.lineOf(sheet.cell(row, 0).start() - file.base()) + 1;
    }

    /** An error that points to a row. */
    public ModelException error(int row, String cause) {
        List<Field> cells = sheet.rows().get(row);
        Span place = new Span(cells.get(0).start(), cells.get(cells.size() - 1).end());
        return findings.failure(new Fault(place, cause));
    }
}

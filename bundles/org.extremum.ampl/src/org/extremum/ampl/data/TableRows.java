package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Spelling;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;
import org.extremum.tables.SheetText;
import org.extremum.tables.SplitNumbers;
import org.extremum.tables.Totals;
import org.extremum.tables.UnitsRow;

/** The rows of a sheet under the headings that a table declaration asks for. */
public final class TableRows {
    /** MathProg's name for the number of a row. */
    private static final String ROW_NUMBER = "RECNO";

    private final Sheet sheet;
    private final Notation notation;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, MemberColumn> labels = new HashMap<>();

    /**
     * @param numbers those of the values that are read as numbers, which alone decide the decimal mark
     * @param wide whether one key runs along the top, above the one kind of value
     * @throws Fault if a column is missing
     */
    public TableRows(
            SourceFile file,
            List<String> keys,
            List<String> values,
            List<String> numbers,
            boolean wide,
            Findings findings) {
        List<String> wanted = new ArrayList<>(keys);
        wanted.addAll(values);
        ToIntFunction<List<Field>> fit = row ->
                (int) wanted.stream().filter(name -> find(name, row) >= 0).count();
        SheetText text = SheetFiles.text(file, fit);
        Sheet found = Sheet.read(text, fit, () -> "No row has the headings " + String.join(", ", wanted) + ".");
        found.requireRectangular();
        IntPredicate valued = wide ? headed(keys, found).negate() : headed(values, found);
        IntPredicate numeric = wide ? valued.and(column -> !numbers.isEmpty()) : headed(numbers, found);
        notation = new Notation(text, () -> found.columns(numeric), findings::warn);
        SplitNumbers.check(found, notation, numeric, findings::warn);
        Sheet body = Totals.removed(UnitsRow.removed(found, numeric, findings::warn), notation, findings::warn);
        if (!values.isEmpty() && !valued.test(0)) {
            body.warnOfCaptions(label -> false, findings::warn);
        }
        sheet = wide ? inLongForm(Totals.removedColumns(body, notation, findings::warn), keys, values) : body;
        for (String name : wanted) {
            columns.put(name, find(name, sheet.header()));
            if (columns.get(name) < 0 && !(name.equals(ROW_NUMBER) && keys.contains(name))) {
                throw new Fault(
                        sheet.header().get(0),
                        "There is no column " + name + ".",
                        Spelling.suggest(
                                        name,
                                        sheet.header().stream().map(Field::text).toList())
                                .orElse(""));
            }
        }
    }

    private static IntPredicate headed(List<String> names, Sheet sheet) {
        Set<Integer> named =
                names.stream().map(name -> find(name, sheet.header())).collect(Collectors.toSet());
        return named::contains;
    }

    private static Sheet inLongForm(Sheet wide, List<String> keys, List<String> values) {
        Field corner = wide.header().get(0);
        List<String> across =
                keys.stream().filter(key -> find(key, wide.header()) < 0).toList();
        if (across.size() != 1 || values.size() != 1) {
            throw new Fault(corner, "A 2D table has one parameter, and a column for each of its keys but one.");
        }
        List<Integer> down = keys.stream()
                .map(key -> find(key, wide.header()))
                .filter(column -> column >= 0)
                .toList();
        List<Field> header =
                new ArrayList<>(down.stream().map(wide.header()::get).toList());
        header.add(new Field(across.get(0), corner.start(), corner.end()));
        header.add(new Field(values.get(0), corner.start(), corner.end()));
        List<List<Field>> rows = new ArrayList<>();
        for (int row = 0; row < wide.rows().size(); row++) {
            for (int column = 0; column < wide.header().size(); column++) {
                if (!down.contains(column) && !wide.cell(row, column).isMissing()) {
                    List<Field> cells = new ArrayList<>();
                    for (int key : down) {
                        cells.add(wide.cell(row, key));
                    }
                    cells.addAll(List.of(wide.header().get(column), wide.cell(row, column)));
                    rows.add(cells);
                }
            }
        }
        return new Sheet(header, rows);
    }

    private static int find(String name, List<Field> header) {
        int alike = -1;
        for (int column = header.size() - 1; column >= 0; column--) {
            if (header.get(column).text().equals(name)) {
                return column;
            }
            alike = Headings.name(header.get(column)).equalsIgnoreCase(name) ? column : alike;
        }
        return alike;
    }

    public int size() {
        return sheet.rows().size();
    }

    public Field cell(int row, String heading) {
        return sheet.cell(row, Math.max(0, columns.get(heading)));
    }

    /** A subscript, or the value of a symbolic parameter. */
    public Object member(int row, String heading) {
        int column = columns.get(heading);
        if (column < 0) {
            return Double.valueOf(row + 1);
        }
        if (cell(row, heading).isEmpty()) {
            throw new Fault(cell(row, heading), "This row has no " + heading + ".");
        }
        return labels.computeIfAbsent(heading, key -> new MemberColumn(sheet.column(column), notation))
                .member(cell(row, heading), member -> false);
    }

    public Object value(int row, String heading, Symbol symbol) {
        return symbol.is(Symbol.Trait.SYMBOLIC)
                ? member(row, heading)
                : CsvData.number(cell(row, heading), symbol, notation);
    }
}

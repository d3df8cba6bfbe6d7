package org.extremum.ampl.data;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.extremum.ampl.internal.parse.DataParser;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;
import org.extremum.tables.SplitNumbers;
import org.extremum.tables.Totals;
import org.extremum.tables.UnitsRow;

/** Works out what each column of one sheet holds: the values of a parameter, or their subscripts. */
final class ColumnBinder {
    private Sheet sheet;
    private final Headings headings;
    private final CsvData data;
    private final Findings findings;
    private final Map<Integer, MemberColumn> labels = new HashMap<>();
    private final Notation notation;
    private final Map<Symbol, Integer> values = new LinkedHashMap<>();
    private final Map<Symbol, Integer> sets = new LinkedHashMap<>();
    private final BitSet used = new BitSet();

    ColumnBinder(Sheet sheet, Notation notation, Headings headings, CsvData data, Findings findings) {
        this.sheet = sheet;
        this.headings = headings;
        this.data = data;
        this.findings = findings;
        this.notation = notation;
    }

    void bind() {
        sheet.requireRectangular();
        classify();
        SplitNumbers.check(sheet, notation, this::takesNumbers, findings::warn);
        sheet = UnitsRow.removed(sheet, this::takesNumbers, findings::warn);
        sheet = Totals.removed(sheet, notation, findings::warn);
        fillAll();
    }

    /** Whether every parameter finds its subscripts, with what is known of the sets. It fills nothing. */
    boolean hasKeys() {
        try {
            classify();
            sheet = Totals.removed(UnitsRow.removed(sheet, this::takesNumbers, doubt -> {}), notation, doubt -> {});
            if (!sheet.rows().isEmpty()) {
                values.forEach(this::keys);
            }
            return true;
        } catch (Fault reportedOnReading) {
            return false;
        }
    }

    /** For a table whose summaries are already left out. */
    void bindAll() {
        classify();
        fillAll();
    }

    private void fillAll() {
        if (sheet.rows().isEmpty()) {
            throw new Fault(sheet.header().get(0), "There are no rows below this header.");
        }
        for (Map.Entry<Symbol, Integer> column : values.entrySet()) {
            fill(column.getKey(), column.getValue());
        }
        for (Map.Entry<Symbol, Integer> column : sets.entrySet()) {
            fillSet(column.getKey(), column.getValue());
        }
        for (int column = used.nextClearBit(0);
                column < sheet.header().size();
                column = used.nextClearBit(column + 1)) {
            Field heading = sheet.header().get(column);
            warnOfValuesIn(column);
            if (heading.headsRemarks() && sheet.column(column).stream().noneMatch(SheetArea::isFigure)) {
                continue;
            }
            if (!heading.isEmpty()) {
                findings.warn(new Fault(
                        heading, "The column " + heading.text() + " is not used.", headings.suggest(heading)));
            } else if (column > 0) {
                sheet.column(column).stream()
                        .filter(SheetArea::isFigure)
                        .findFirst()
                        .ifPresent(
                                cell -> findings.warn(new Fault(cell, "This column has no heading, and is not used.")));
            }
        }
    }

    /** A name with a number beside it, in a column that is not used, was probably meant to be read. */
    private void warnOfValuesIn(int column) {
        for (int row = 0; row < sheet.rows().size() && !used.get(column + 1); row++) {
            Field label = sheet.cell(row, column);
            Symbol symbol = label.isEmpty() || sheet.cell(row, column + 1).isEmpty() ? null : headings.list(label);
            if (symbol != null && symbol.arity() == 0 && data.lacksData(symbol)) {
                findings.warn(new Fault(
                        label,
                        "This value of " + symbol.name()
                                + " is not read. Move it below the table, after an empty row."));
                return;
            }
        }
    }

    private void classify() {
        for (int column = 0; column < sheet.header().size(); column++) {
            Field heading = sheet.header().get(column);
            Symbol symbol = headings.symbol(heading);
            if (symbol == null) {
                continue;
            }
            if (symbol.kind() == Symbol.Kind.SET) {
                sets.putIfAbsent(symbol, column);
            } else if (symbol.definition() != null) {
                throw new Fault(heading, DataParser.computed(symbol));
            } else if (values.put(symbol, column) != null) {
                throw new Fault(heading, "There are two columns for " + symbol.name() + ".");
            }
            used.set(column);
        }
    }

    private boolean takesNumbers(int column) {
        return headings.takesNumbers(sheet.header().get(column));
    }

    private void fillSet(Symbol set, int column) {
        for (int row = 0; row < sheet.rows().size() && set.dimension() == 1; row++) {
            Field cell = sheet.cell(row, column);
            if (!cell.isEmpty()) {
                data.offerMember(set, List.of(labels(column).member(cell, member -> false)), cell);
            }
        }
    }

    private int[] keys(Symbol symbol, int column) {
        return new KeyColumns(sheet, symbol, values, this::labels, data)
                .find(sheet.header().get(column), sets::containsValue);
    }

    private void fill(Symbol symbol, int column) {
        int[] keys = keys(symbol, column);
        IntStream.of(keys).filter(key -> key != KeyColumns.NUMBERED).forEach(used::set);
        if (keys.length == 1 && keys[0] <= 0 && !values.containsValue(0)) {
            data.warnOfCaptions(sheet, labels(0), symbol, 0);
        }
        if (keys.length == 1 && keys[0] != KeyColumns.NUMBERED) {
            requireDistinct(keys[0], column);
        } else if (keys.length == 1 && sheet.header().size() == 1) {
            warnOfEmptyLine();
        }
        DataRows rows = new DataRows(keys.length + 1);
        Object[] cells = new Object[keys.length + 1];
        for (int row = 0; row < sheet.rows().size() && !findings.isStopped(); row++) {
            Field cell = sheet.cell(row, column);
            try {
                if (subscripts(symbol, keys, row, cells, cell) && data.holdsValue(cell, symbol)) {
                    cells[keys.length] = symbol.is(Symbol.Trait.SYMBOLIC)
                            ? labels(column).member(cell, member -> false)
                            : CsvData.number(cell, symbol, notation);
                    // A single value may be repeated down its column.
                    if (keys.length > 0 || rows.size() == 0 || !rows.cell(0, 0).equals(cells[0])) {
                        rows.add(cells, cell);
                    }
                }
            } catch (Fault fault) {
                findings.error(fault);
            }
        }
        data.addValues(symbol, rows, sheet.header().get(column));
    }

    /** In a single column, a missing value looks like an empty line, and skipping it moves all the later ones. */
    private void warnOfEmptyLine() {
        int lineBreak = sheet.cell(0, 0).start() - sheet.header().get(0).end();
        IntStream.range(1, sheet.rows().size())
                .filter(row ->
                        sheet.cell(row, 0).start() - sheet.cell(row - 1, 0).end() > lineBreak)
                .findFirst()
                .ifPresent(row -> findings.warn(new Fault(
                        sheet.cell(row, 0), "The empty line above is not counted. For a missing value, write a dot.")));
    }

    private void requireDistinct(int keys, int values) {
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < sheet.rows().size(); row++) {
            Field label = sheet.cell(row, keys);
            if (!label.isEmpty() && !sheet.cell(row, values).isMissing() && !seen.add(label.text())) {
                throw new Fault(
                        label,
                        label.text()
                                + " names an earlier row too. Give each row its own name, or put a column that "
                                + "numbers the rows first.");
            }
        }
    }

    private MemberColumn labels(int column) {
        return labels.computeIfAbsent(column, key -> new MemberColumn(sheet.column(column), notation));
    }

    /** Reads a row's subscripts and offers them to their sets; false if the row has none. */
    private boolean subscripts(Symbol symbol, int[] keys, int row, Object[] into, Field value) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] == KeyColumns.NUMBERED) {
                into[i] = Double.valueOf(row + KeyColumns.firstNumber(symbol));
            } else if (!sheet.cell(row, keys[i]).isEmpty()) {
                into[i] = labels(keys[i]).member(sheet.cell(row, keys[i]), data.members(symbol, i));
            } else if (value.isMissing()) {
                return false;
            } else if (into[i] != null && continuesGroup(keys, i, row)) {
                // The subscript of the row above is still in place.
                findings.warn(new Fault(
                        sheet.header().get(keys[i]), "An empty cell in this column is taken to repeat the one above."));
            } else {
                throw new Fault(
                        sheet.cell(row, keys[i]), "This row has a value for " + symbol.name() + ", but no subscript.");
            }
        }
        data.offerSubscripts(symbol, into, value);
        return true;
    }

    /** Whether a row leaves out only its outer subscripts, as under merged cells or in a pivot table. */
    private boolean continuesGroup(int[] keys, int subscript, int row) {
        return IntStream.of(keys).anyMatch(key -> !sheet.cell(row, key).isEmpty())
                && IntStream.of(keys).filter(key -> key < keys[subscript]).allMatch(key -> sheet.cell(row, key)
                        .isEmpty());
    }
}

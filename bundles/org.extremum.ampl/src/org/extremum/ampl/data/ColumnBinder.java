package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.extremum.ampl.internal.parse.DataParser;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numerals;
import org.extremum.tables.CellNumber;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;
import org.extremum.tables.Totals;

/** Works out what each column of one sheet holds: the values of a parameter, or their subscripts. */
final class ColumnBinder {
    /** In place of a column of subscripts: the rows are numbered. */
    private static final int NUMBERED = -1;

    /** Such as kg, (m/s), 1/K or %, but not a number, a mistyped one or a spreadsheet's error. */
    private static final Pattern UNIT =
            Pattern.compile("(?!(?i:nan|inf)|\\p{Sc} ?\\d)(?:1/)?[\\p{L}\\p{Sc}(\\[%\\u00B0].{0,15}");

    private static final List<String> LABEL_HEADINGS = List.of("id", "name", "code", "label", "key");

    private static final Pattern REMARKS = Pattern.compile("(?i)(note|remark|comment)s?");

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
        if (beginsWithUnits()) {
            findings.warn(new Fault(sheet.cell(0, 0), "This row is taken for units, and left out."));
            sheet = sheet.withoutFirstRow();
        }
        sheet = Totals.removed(sheet, notation, findings::warn);
        fillAll();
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
            if (!heading.isEmpty()) {
                findings.warn(new Fault(
                        heading, "The column " + heading.text() + " is not used.", headings.suggest(heading)));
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

    /** Whether the first row has units, and nothing else, in the columns of numbers. */
    private boolean beginsWithUnits() {
        boolean words = false;
        for (Map.Entry<Symbol, Integer> column : values.entrySet()) {
            if (sheet.rows().size() > 1 && !column.getKey().is(Symbol.Trait.SYMBOLIC)) {
                Field cell = sheet.cell(0, column.getValue());
                boolean blank = cell.isMissing() || cell.text().matches("\\p{Pd}");
                if (!blank
                        && !(UNIT.matcher(cell.text()).matches()
                                && !CellNumber.of(cell).isNumber())) {
                    return false;
                }
                words |= !blank;
            }
        }
        return words;
    }

    private void fillSet(Symbol set, int column) {
        for (int row = 0; row < sheet.rows().size() && set.dimension() == 1; row++) {
            Field cell = sheet.cell(row, column);
            if (!cell.isEmpty()) {
                data.offerMember(set, List.of(labels(column).member(cell, member -> false)), cell);
            }
        }
    }

    private void fill(Symbol symbol, int column) {
        int[] keys = keyColumns(symbol, sheet.header().get(column));
        if (keys.length == 1 && keys[0] != NUMBERED) {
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
            if (keys[i] == NUMBERED) {
                into[i] = Double.valueOf(row + firstNumber(symbol));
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

    private static double firstNumber(Symbol symbol) {
        return CsvData.written(symbol.indexing().terms()[0].set()) instanceof Tree.Range range
                        && range.from() instanceof Tree.Numeral from
                ? from.value()
                : 1;
    }

    private int[] keyColumns(Symbol symbol, Field heading) {
        List<Integer> keys = namedKeys(symbol);
        if (keys.size() < symbol.arity()) {
            keys.clear();
            for (int column = 0; column < sheet.header().size() && keys.size() < symbol.arity(); column++) {
                if (!values.containsValue(column)) {
                    keys.add(column);
                }
            }
            int naming = symbol.arity() == 1 && !isOverRange(symbol) && !keys.contains(0) ? namingColumn() : -1;
            if (symbol.arity() == 1 && namesFollowRowNumbers(symbol)) {
                keys = List.of(1);
            } else if (naming >= 0) {
                keys = List.of(naming);
            } else if (symbol.arity() == 1 && (keys.isEmpty() || keys.get(0) > 0 || !firstColumnLabels(symbol))) {
                return new int[] {NUMBERED};
            }
        }
        if (keys.size() < symbol.arity()) {
            throw new Fault(heading, symbol.name() + " needs " + symbol.arity() + " columns of subscripts beside it.");
        }
        int[] columns = new int[keys.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = keys.get(i);
            used.set(columns[i]);
        }
        return columns;
    }

    /** Whether the first column only counts the rows, without a heading, as pandas and R write it. */
    private boolean namesFollowRowNumbers(Symbol symbol) {
        if (sheet.header().size() < 3
                || !sheet.header().get(0).isEmpty()
                || values.containsValue(1)
                || isOverRange(symbol)
                || REMARKS.matcher(sheet.header().get(1).text()).matches()) {
            return false;
        }
        int first = sheet.cell(0, 0).text().equals("0") ? 0 : 1;
        Set<String> names = new HashSet<>();
        for (int row = 0; row < sheet.rows().size(); row++) {
            Field name = sheet.cell(row, 1);
            if (!sheet.cell(row, 0).text().equals(String.valueOf(first + row))
                    || name.isEmpty()
                    || !names.add(name.text())) {
                return false;
            }
        }
        return labels(1).holdsNames() && !data.members(symbol, 0).test(Double.valueOf(first));
    }

    private static boolean isOverRange(Symbol symbol) {
        return CsvData.written(symbol.indexing().terms()[0].set()) instanceof Tree.Range;
    }

    /** The first column whose heading says that it names the rows, or -1. */
    private int namingColumn() {
        for (int column = 0; column < sheet.header().size(); column++) {
            if (LABEL_HEADINGS.contains(
                            Headings.name(sheet.header().get(column)).toLowerCase(Locale.ROOT))
                    && !values.containsValue(column)
                    && isMostlyFilled(column)) {
                return column;
            }
        }
        return -1;
    }

    private boolean isMostlyFilled(int column) {
        return sheet.column(column).stream().filter(Field::isEmpty).count() * 2
                < sheet.rows().size();
    }

    /** The columns headed by the names of the symbol's dummy indices or index sets. */
    private List<Integer> namedKeys(Symbol symbol) {
        List<Integer> keys = new ArrayList<>();
        for (Indexing.Term term : symbol.indexing().terms()) {
            String set = term.set() instanceof Tree.Reference reference
                    ? reference.symbol().name()
                    : "";
            for (Indexing.Component component : term.components()) {
                int column = column(component.name(), keys);
                column = column >= 0 ? column : column(set, keys);
                if (column >= 0 && component.given() == null) {
                    keys.add(column);
                }
            }
        }
        return keys;
    }

    private int column(String name, List<Integer> taken) {
        for (int column = 0; column < sheet.header().size() && !name.isEmpty(); column++) {
            if (Headings.name(sheet.header().get(column)).equalsIgnoreCase(name)
                    && !taken.contains(column)
                    && !values.containsValue(column)) {
                return column;
            }
        }
        return -1;
    }

    /**
     * Whether a first column with another heading gives the subscripts: it must hold names, or distinct whole numbers.
     */
    private boolean firstColumnLabels(Symbol symbol) {
        boolean range = isOverRange(symbol);
        boolean naming = namingColumn() == 0;
        if (!range
                && isMostlyFilled(0)
                && !REMARKS.matcher(sheet.header().get(0).text()).matches()
                && (naming || labels(0).holdsNames())) {
            return true;
        }
        Set<String> labels = new HashSet<>();
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < sheet.rows().size(); row++) {
            String text = sheet.cell(row, 0).text();
            double number = Numerals.parse(text);
            if (!labels.add(text) || text.isEmpty() || (Double.isNaN(number) ? range : number != Math.rint(number))) {
                return false;
            }
            least = Math.min(least, number);
            most = Math.max(most, number);
        }
        if (CsvData.written(symbol.indexing().terms()[0].set()) instanceof Tree.Range known
                && known.from() instanceof Tree.Numeral from
                && known.to() instanceof Tree.Numeral to) {
            return least >= from.value() && most <= to.value();
        }
        // Over a range that the data may end, the numbers must be those that counting the rows would give, in any
        // order.
        return !range || (least == firstNumber(symbol) && labels.contains(Members.text(least + labels.size() - 1)));
    }
}

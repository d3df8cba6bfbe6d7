package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numerals;
import org.extremum.tables.Field;
import org.extremum.tables.Sheet;

/** Finds the columns that give one parameter its subscripts, and refuses to choose among columns that all could. */
final class KeyColumns {
    /** In place of a column of subscripts: the rows are numbered. */
    static final int NUMBERED = -1;

    private static final List<String> LABEL_HEADINGS = List.of("id", "name", "code", "label", "key");
    private static final Pattern REMARKS = Pattern.compile("(?i)(note|remark|comment)s?");

    private final Sheet sheet;
    private final Symbol symbol;
    private final Collection<Integer> values;
    private final IntFunction<MemberColumn> labels;
    private final CsvData data;
    private final boolean inLongForm;

    /** @param values the columns that fill parameters */
    KeyColumns(
            Sheet sheet, Symbol symbol, Map<Symbol, Integer> values, IntFunction<MemberColumn> labels, CsvData data) {
        this.sheet = sheet;
        this.symbol = symbol;
        this.values = values.values();
        this.inLongForm = values.keySet().stream().anyMatch(other -> other.arity() > 1);
        this.labels = labels;
        this.data = data;
    }

    static double firstNumber(Symbol symbol) {
        return CsvData.written(symbol.indexing().terms()[0].set()) instanceof Tree.Range range
                        && range.from() instanceof Tree.Numeral from
                ? from.value()
                : 1;
    }

    /**
     * A column for each subscript.
     *
     * @param claimed the columns that the model names
     */
    int[] find(Field heading, IntPredicate claimed) {
        List<String> sets = indexSets();
        List<Integer> keys = namedKeys();
        if (keys.contains(NUMBERED)) {
            List<Integer> guessed = keys.size() == 1 ? List.of(onlyKey()) : completed(keys, sets, heading);
            for (int i = 0; i < keys.size(); i++) {
                if (keys.get(i) == NUMBERED && !holdsMembers(guessed.get(i), i)) {
                    requireNoRival(guessed, claimed, sets);
                }
            }
            keys = guessed;
        }
        return keys.stream().mapToInt(Integer::intValue).toArray();
    }

    private int onlyKey() {
        if (sheet.beginsWithRowNumbers()
                && sheet.header().size() > 2
                && !values.contains(1)
                && !holdsMembers(0, 0)
                && (inLongForm || isDistinct(1))
                && labelsRows(1)) {
            return 1;
        }
        if (!values.contains(0)) {
            return labelsRows(0) ? 0 : NUMBERED;
        }
        return isOverRange() ? NUMBERED : namingColumn();
    }

    /** The subscripts that no heading names take the first spare columns. */
    private List<Integer> completed(List<Integer> named, List<String> sets, Field heading) {
        List<Integer> keys = new ArrayList<>(named);
        for (int i = 0; i < keys.size(); i++) {
            // The name of a set does not tell which of its two subscripts a column is for.
            if (Collections.frequency(sets, sets.get(i)) > 1) {
                keys.set(i, NUMBERED);
            }
        }
        int wanted = Collections.frequency(keys, NUMBERED);
        List<Integer> spare = new ArrayList<>(spare(keys));
        if (spare.stream().filter(column -> !isRemarks(column)).count() >= wanted) {
            spare.removeIf(this::isRemarks);
        }
        if (spare.size() > wanted && sheet.beginsWithRowNumbers()) {
            spare.remove(Integer.valueOf(0));
        }
        if (spare.size() < wanted) {
            throw new Fault(heading, symbol.name() + " needs " + symbol.arity() + " columns of subscripts beside it.");
        }
        keys.replaceAll(key -> key == NUMBERED ? spare.remove(0) : key);
        return keys;
    }

    private List<Integer> spare(List<Integer> keys) {
        return IntStream.range(0, sheet.header().size())
                .filter(column -> !values.contains(column) && !keys.contains(column))
                .filter(column -> !sheet.column(column).stream().allMatch(Field::isEmpty))
                .boxed()
                .toList();
    }

    private void requireNoRival(List<Integer> keys, IntPredicate claimed, List<String> sets) {
        for (int column : spare(keys)) {
            if (!claimed.test(column) && !isRemarks(column) && isMostlyFilled(column) && isRival(column, keys)) {
                String names = sets.contains("") ? "its indices" : String.join(" and ", sets);
                throw new Fault(
                        sheet.header().get(column),
                        "This column could hold subscripts of " + symbol.name() + ", but would be left unused. Head "
                                + (keys.size() == 1 ? "the column that does " : "the columns that do ") + names
                                + ", or head this one Notes.");
            }
        }
    }

    private boolean isRival(int column, List<Integer> keys) {
        boolean names = labels.apply(column).holdsNames();
        if (keys.size() > 1) {
            // A key that tells the rows apart by itself may only count them, and push out a year or a number.
            return names
                    || (column > 0
                            && values.stream().allMatch(value -> column < value)
                            && sheet.column(column).stream()
                                    .allMatch(cell -> cell.text().matches("\\d+"))
                            && keys.stream()
                                    .anyMatch(key -> isDistinct(key)
                                            && !labels.apply(key).holdsNames()));
        }
        int key = keys.get(0);
        boolean evident =
                key != NUMBERED && (key == namingColumn() || labels.apply(key).holdsNames());
        return !evident && !isOverRange() && names && isDistinct(column);
    }

    /** Whether data from elsewhere bears out that a column is for a subscript. */
    private boolean holdsMembers(int column, int subscript) {
        Predicate<Object> known = data.members(symbol, subscript);
        return column != NUMBERED
                && sheet.column(column).stream()
                        .allMatch(cell -> cell.isEmpty()
                                || known.test(labels.apply(column).member(cell, known)))
                && (symbol.arity() > 1 || !isOverRange() || labelsRows(column));
    }

    private boolean isRemarks(int column) {
        return sheet.header().get(column).headsRemarks();
    }

    private boolean isDistinct(int column) {
        Set<String> seen = new HashSet<>();
        return sheet.column(column).stream().allMatch(cell -> cell.isEmpty() || seen.add(cell.text()));
    }

    private boolean isOverRange() {
        return CsvData.written(symbol.indexing().terms()[0].set()) instanceof Tree.Range;
    }

    /** The first column whose heading says that it names the rows, if any. */
    private int namingColumn() {
        for (int column = 0; column < sheet.header().size(); column++) {
            if (LABEL_HEADINGS.contains(
                            Headings.name(sheet.header().get(column)).toLowerCase(Locale.ROOT))
                    && !values.contains(column)
                    && isMostlyFilled(column)) {
                return column;
            }
        }
        return NUMBERED;
    }

    private boolean isMostlyFilled(int column) {
        return sheet.column(column).stream().filter(Field::isEmpty).count() * 2
                < sheet.rows().size();
    }

    /** For each subscript the name of its set, which may be empty. */
    private List<String> indexSets() {
        List<String> sets = new ArrayList<>();
        for (Indexing.Term term : symbol.indexing().terms()) {
            for (Indexing.Component component : term.components()) {
                if (component.given() == null) {
                    sets.add(
                            term.set() instanceof Tree.Reference set
                                    ? set.symbol().name()
                                    : "");
                }
            }
        }
        return sets;
    }

    /** For each subscript the column headed by the name of its dummy index or its set, if any. */
    private List<Integer> namedKeys() {
        List<String> sets = indexSets();
        List<Integer> keys = new ArrayList<>();
        for (Indexing.Term term : symbol.indexing().terms()) {
            for (Indexing.Component component : term.components()) {
                if (component.given() == null) {
                    int column = column(component.name(), keys);
                    keys.add(column == NUMBERED ? column(sets.get(keys.size()), keys) : column);
                }
            }
        }
        return keys;
    }

    private int column(String name, List<Integer> taken) {
        for (int column = 0; column < sheet.header().size() && !name.isEmpty(); column++) {
            if (Headings.name(sheet.header().get(column)).equalsIgnoreCase(name)
                    && !taken.contains(column)
                    && !values.contains(column)) {
                return column;
            }
        }
        return NUMBERED;
    }

    /**
     * Whether a column with another heading gives the one subscript: it must hold names, or distinct whole numbers.
     */
    private boolean labelsRows(int column) {
        boolean range = isOverRange();
        boolean naming = namingColumn() == column;
        if (!range
                && isMostlyFilled(column)
                && !REMARKS.matcher(sheet.header().get(column).text()).matches()
                && (naming || labels.apply(column).holdsNames())) {
            return true;
        }
        Set<String> seen = new HashSet<>();
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < sheet.rows().size(); row++) {
            String text = sheet.cell(row, column).text();
            double number = Numerals.parse(text);
            if (!seen.add(text) || text.isEmpty() || (Double.isNaN(number) ? range : number != Math.rint(number))) {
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
        return !range || (least == firstNumber(symbol) && seen.contains(Members.text(least + seen.size() - 1)));
    }
}

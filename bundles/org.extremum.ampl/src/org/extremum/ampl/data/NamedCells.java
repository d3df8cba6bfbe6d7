package org.extremum.ampl.data;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;
import org.extremum.tables.SheetText;

/** A cell or a range of a workbook that has the name of a parameter. */
record NamedCells(Symbol parameter, SourceFile file) {
    /** A single value is always looked at, so that none is given twice unnoticed. A range only fills a gap. */
    void bind(CsvData data, Headings headings) {
        SheetText text = SheetFiles.text(file);
        List<List<Field>> rows = text.rows();
        // A single cell comes with its name as a label.
        boolean single = rows.size() == 1
                && rows.get(0).size() == 2
                && rows.get(0).get(0).text().equalsIgnoreCase(SheetFiles.title(file));
        if (parameter.arity() == 0 && single) {
            Field cell = rows.get(0).get(1);
            bindValue(cell, new Notation(text, () -> List.of(List.of(cell)), data::warn), data);
            return;
        }
        if (data.lacksData(parameter) && parameter.arity() > 0 && rows.size() > 1) {
            bindTable(text, data, headings);
        }
        if (data.lacksData(parameter)) {
            data.warn(new Fault(
                    new Span(file.base(), file.base()),
                    "The cells with this name do not fill " + parameter.name() + ". They must "
                            + (parameter.arity() == 0 ? "be one cell with a value." : "include the labels.")));
        }
    }

    private void bindTable(SheetText text, CsvData data, Headings headings) {
        Sheet table = Sheet.find(text, row -> 1).orElseThrow();
        List<Field> first = table.header();
        // In a block of bare numbers, the first row and column would pass for labels.
        if (SheetArea.isFigure(first.get(0))) {
            return;
        }
        if (parameter.arity() == 1 && first.size() == 2) {
            Field corner = first.get(0);
            Sheet named = new Sheet(
                    List.of(
                            new Field("", corner.start(), corner.end()),
                            new Field(parameter.name(), corner.start(), corner.end())),
                    Stream.concat(Stream.of(first), table.rows().stream())
                            .skip(skipsAsHeadings(corner, first.get(1), data) ? 1 : 0)
                            .toList());
            data.bindColumns(named, new Notation(text, () -> List.of(named.column(1)), data::warn), Set.of());
        } else if (parameter.arity() == 2 && first.stream().skip(1).noneMatch(SheetArea::isFigure)) {
            SheetArea.of(file, headings, data).forEach(area -> data.bindSheet(area, Set.of(), false));
        }
    }

    /** A range need not include headings, so its first row is data unless something shows otherwise. */
    private boolean skipsAsHeadings(Field label, Field value, CsvData data) {
        if (SheetArea.isFigure(value) || data.members(parameter, 0).test(label.text())) {
            return false;
        }
        if (names(value, parameter)
                || (parameter.indexing().terms()[0].set() instanceof Tree.Reference set
                        && names(label, set.symbol()))) {
            return true;
        }
        boolean worded = !value.isMissing() && value.text().chars().noneMatch(Character::isDigit);
        if (!worded || (parameter.is(Symbol.Trait.SYMBOLIC) && !label.isEmpty())) {
            return false;
        }
        data.warn(new Fault(value, "This row is taken for headings, and left out of " + parameter.name() + "."));
        return true;
    }

    /** A letter or two in another case would agree by chance, as the member a does with the set A. */
    private static boolean names(Field cell, Symbol symbol) {
        String name = Headings.name(cell);
        return name.length() > 2 ? name.equalsIgnoreCase(symbol.name()) : name.equals(symbol.name());
    }

    private void bindValue(Field cell, Notation notation, CsvData data) {
        if (!data.holdsValue(cell, parameter)) {
            return;
        }
        Object value = parameter.is(Symbol.Trait.SYMBOLIC)
                ? new MemberColumn(List.of(cell), notation).member(cell, member -> false)
                : CsvData.number(cell, parameter, notation);
        Optional<Object> labelled = data.singleValue(parameter);
        if (labelled.isEmpty()) {
            DataRows rows = new DataRows(1);
            rows.add(new Object[] {value}, cell);
            data.addValues(parameter, rows, cell);
        } else if (!labelled.get().equals(value)) {
            throw new Fault(
                    cell,
                    "The cell named " + SheetFiles.title(file) + " holds " + cell.text() + ", but " + parameter.name()
                            + " is also given as " + Members.quote(labelled.get()) + ". Remove one of the two.");
        }
    }
}

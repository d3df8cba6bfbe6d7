package org.extremum.ampl.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numerals;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;

/** A column of subscripts or names. Codes such as 007, 1.10 and 3E2 stay as they are written. */
final class MemberColumn {
    /** No spreadsheet writes a number with a leading zero, or with an exponent that has no sign. */
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d+[A-Za-z]\\d+|\\d{16,}");

    private final Notation notation;
    private final boolean names;

    MemberColumn(List<Field> cells, Notation notation) {
        this.notation = notation;
        Map<Double, String> spellings = new HashMap<>();
        boolean found = false;
        for (int row = 0; row < cells.size() && !found; row++) {
            String text = cells.get(row).text();
            if (!cells.get(row).isMissing()) {
                double number = number(cells.get(row));
                found = Double.isNaN(number)
                        || CODE.matcher(text).matches()
                        || !spellings.computeIfAbsent(number, key -> text).equals(text);
            }
        }
        names = found;
    }

    /** Whether any cell is not simply a number. */
    boolean holdsNames() {
        return names;
    }

    /** A number or a string: whichever of the two is known already, and else as the column suggests. */
    Object member(Field cell, Predicate<Object> known) {
        double number = names ? number(cell) : notation.number(cell);
        if (Double.isNaN(number) || known.test(cell.text())) {
            return cell.text();
        }
        Object numeric = Double.valueOf(number);
        return !names || Members.text(number).equals(cell.text()) || known.test(numeric) ? numeric : cell.text();
    }

    private double number(Field cell) {
        try {
            return notation.number(cell);
        } catch (Fault ambiguous) {
            return Numerals.parse(cell.text().replace(',', '.'));
        }
    }
}

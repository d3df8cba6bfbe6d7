package org.extremum.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;

/**
 * Decides whether 1,234 and 1.234 have decimals or thousands in a file. Its values show that best. Failing them the
 * delimiter may, and the other cells can only support it or cast doubt: 1.1 may be a label, and 1,2 a list.
 */
final class DecimalMark {
    /** For each mark, the first value that shows it. */
    private final Map<Character, Field> witnesses;

    private final char mark;

    /** Whether only the delimiter speaks, which is too little to take a mark for a thousands separator. */
    private final boolean weak;

    DecimalMark(SheetText file, List<List<Field>> values, Consumer<Fault> warnings) {
        witnesses = witnesses(values);
        Map<Character, Field> others = witnesses.isEmpty() ? witnesses(file.rows()) : Map.of();
        char usual = file.usualMark();
        weak = witnesses.isEmpty() && !(others.size() == 1 && others.containsKey(usual));
        if (witnesses.isEmpty()) {
            mark = usual;
        } else {
            mark = witnesses.size() == 1 ? witnesses.keySet().iterator().next() : CellNumber.NO_MARK;
        }

        Field objection = others.get(mark == '.' ? ',' : '.');
        for (List<Field> column : values) {
            Optional<Fault> doubt = column.stream()
                    .filter(cell -> CellNumber.of(cell).isAmbiguous() && settles(CellNumber.of(cell)))
                    .findFirst()
                    .flatMap(cell -> objection == null
                            ? doubt(cell, column, file)
                            : Optional.of(doubt(cell, "the file also holds " + objection.text())));
            doubt.ifPresent(warnings);
        }
    }

    private static Map<Character, Field> witnesses(List<List<Field>> lines) {
        Map<Character, Field> found = new LinkedHashMap<>();
        for (List<Field> line : lines) {
            line.forEach(cell -> found.putIfAbsent(CellNumber.of(cell).shownMark(), cell));
        }
        found.remove(CellNumber.NO_MARK);
        return found;
    }

    private Optional<Fault> doubt(Field cell, List<Field> column, SheetText file) {
        if (file.typed()) {
            return Optional.of(doubt(cell, "it is stored as text"));
        }
        if (!weak) {
            return Optional.empty();
        }
        // No format pads 1.200 with zeros and leaves 950 without decimals.
        Optional<Field> padded = column.stream()
                .filter(other -> CellNumber.of(other).isAmbiguous()
                        && settles(CellNumber.of(other))
                        && CellNumber.of(other).digits().endsWith("0"))
                .findFirst();
        return padded.flatMap(suspect -> column.stream()
                .filter(other -> CellNumber.of(other).digits().matches("-?[1-9]\\d{0,2}"))
                .findFirst()
                .map(whole -> doubt(suspect, whole.text() + " in its column has no decimals")));
    }

    private Fault doubt(Field cell, String reason) {
        CellNumber figure = CellNumber.of(cell);
        return new Fault(
                cell,
                cell.text() + " is taken for " + Numbers.exact(figure.value(mark)) + ", but " + reason + ". "
                        + advice(figure));
    }

    private boolean settles(CellNumber figure) {
        return mark != CellNumber.NO_MARK && (!weak || figure.digits().indexOf(mark) >= 0);
    }

    /** The mark by which to read an ambiguous number. */
    char in(Field cell, CellNumber figure) {
        if (settles(figure)) {
            return mark;
        }
        String conflict = witnesses.isEmpty()
                ? ""
                : witnesses.values().stream()
                        .map(Field::text)
                        .collect(Collectors.joining(" and ", ", since the file has both ", ""));
        throw new Fault(
                cell,
                cell.text() + " could have a decimal mark or a thousands separator" + conflict + ". " + advice(figure));
    }

    private static String advice(CellNumber figure) {
        return "Write it as " + figure.digits().replaceAll("[.,]", "") + ", or with a fourth decimal as "
                + figure.digits() + "0.";
    }
}

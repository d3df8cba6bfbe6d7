package org.extremum.ampl.difference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numerals;
import org.extremum.tables.Field;
import org.extremum.tables.Sheet;
import org.extremum.tables.SheetText;

/**
 * A sheet's cells, without the delimiters, quotes and spaces around them.
 *
 * @param preamble what stands above the headings
 */
record SheetCells(String preamble, List<String> headings, List<List<String>> rows) {
    private static final int MOST_LABEL_COLUMNS = 3;

    /** A cell is named by its heading and by the first cells of its row, or else by the row's number. */
    static List<Difference> between(String file, String before, String after) {
        Optional<SheetCells> earlier = of(before);
        Optional<SheetCells> later = of(after);
        if (earlier.isPresent() && earlier.equals(later)) {
            return List.of();
        }
        List<Difference> found =
                earlier.isPresent() && later.isPresent() ? earlier.get().towards(later.get(), file) : List.of();
        return found.isEmpty() ? List.of(Difference.edited(file)) : found;
    }

    private static Optional<SheetCells> of(String text) {
        try {
            return Sheet.find(SheetText.of(text, 0, false), SheetCells::fitAsHeader)
                    .map(sheet -> {
                        int start = sheet.header().get(0).start();
                        return new SheetCells(
                                text.substring(0, text.lastIndexOf('\n', start - 1) + 1)
                                        .strip(),
                                texts(sheet.header()),
                                sheet.rows().stream().map(SheetCells::texts).toList());
                    });
        } catch (Fault unclosedQuote) {
            return Optional.empty();
        }
    }

    /** Headings are words. Counting all cells would split numbers at their decimal commas. */
    private static int fitAsHeader(List<Field> row) {
        long words = row.stream()
                .filter(cell -> cell.text().chars().anyMatch(Character::isLetter))
                .count();
        return (int) (2 * words) + Math.min(2, row.size());
    }

    private static List<String> texts(List<Field> row) {
        return row.stream().map(cell -> canonical(cell.text().strip())).toList();
    }

    /** 2.50 is 2.5. But 2.500 may have a thousands separator, and 007 may be a label. */
    private static String canonical(String cell) {
        return cell.matches("-?(0|[1-9]\\d{0,11})\\.(\\d{1,2}|\\d{4,})")
                ? Members.text(Numerals.parseSigned(cell, 0, cell.length()))
                : cell;
    }

    private List<Difference> towards(SheetCells later, String file) {
        List<Difference> found = new ArrayList<>();
        later.headings.stream()
                .filter(heading -> !headings.contains(heading))
                .forEach(heading -> found.add(Difference.added("column " + heading + " of " + file)));
        headings.stream()
                .filter(heading -> !later.headings.contains(heading))
                .forEach(heading -> found.add(Difference.removed("column " + heading + " of " + file)));
        int labels = labelColumns(later);
        Map<String, List<String>> unmatched = byLabel(labels);
        later.byLabel(labels).forEach((label, row) -> {
            if (unmatched.containsKey(label)) {
                compare(
                        unmatched.remove(label),
                        later,
                        row,
                        labels == 0 ? " in row " + label : "[" + label + "]",
                        found);
            } else {
                found.add(Difference.added("row " + label + " of " + file));
            }
        });
        unmatched.keySet().forEach(label -> found.add(Difference.removed("row " + label + " of " + file)));
        return found;
    }

    private void compare(List<String> was, SheetCells later, List<String> now, String place, List<Difference> found) {
        for (int column = 0; column < later.headings.size(); column++) {
            String heading = later.headings.get(column);
            int former = headings.equals(later.headings) ? column : headings.indexOf(heading);
            if (former >= 0 && !cell(was, former).equals(cell(now, column))) {
                found.add(Difference.ofValue(heading + place, cell(was, former), cell(now, column)));
            }
        }
    }

    /** The fewest leading columns that tell the rows apart in both versions, or none. */
    private int labelColumns(SheetCells later) {
        int most = Math.min(MOST_LABEL_COLUMNS, Math.min(headings.size(), later.headings.size()) - 1);
        for (int count = 1; count <= most; count++) {
            Set<String> labels = new HashSet<>(byLabel(count).keySet());
            Set<String> laterLabels = later.byLabel(count).keySet();
            if (labels.size() == rows.size() && laterLabels.size() == later.rows.size()) {
                // Among as many rows as before, a new label is an edited cell.
                return rows.size() == later.rows.size() && !labels.equals(laterLabels) ? 0 : count;
            }
        }
        return 0;
    }

    private Map<String, List<String>> byLabel(int columns) {
        Map<String, List<String>> labelled = new LinkedHashMap<>();
        for (List<String> row : rows) {
            String label = String.join(",", row.subList(0, Math.min(columns, row.size())));
            labelled.put(columns == 0 ? String.valueOf(labelled.size() + 1) : label, row);
        }
        return labelled;
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() && !row.get(column).isEmpty() ? row.get(column) : "empty";
    }
}

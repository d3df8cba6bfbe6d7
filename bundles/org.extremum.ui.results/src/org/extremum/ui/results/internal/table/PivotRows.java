package org.extremum.ui.results.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;

/** A declaration as a grid. A cell is empty where it has no member, and a row or a column of such cells is left out. */
final class PivotRows implements NamedRows {
    /** Native tables crawl with more. */
    static final int MOST_COLUMNS = 200;

    private final Tabulation values;
    private final Subscripts subscripts;
    private final int[] leading;
    private final List<String> headings = new ArrayList<>();
    private final int columnCount;

    /** For each row, the member in each of its columns. Under zero is one that gives the row its subscripts. */
    private final List<Map<Integer, Integer>> lines;

    PivotRows(Tabulation values, Pivot pivot) {
        this.values = values;
        subscripts = values.subscripts();
        leading = IntStream.concat(
                        IntStream.of(pivot.rows()),
                        IntStream.range(0, subscripts.arity())
                                .filter(axis -> axis != pivot.rows()
                                        && axis != pivot.columns()
                                        && !pivot.held().containsKey(axis)))
                .toArray();
        IntStream.of(leading).forEach(axis -> headings.add(values.indices().get(axis)));
        int[] members = IntStream.range(0, values.size())
                .filter(member -> pivot.held().entrySet().stream()
                        .allMatch(
                                hold -> subscripts.member(member, hold.getKey()).equals(hold.getValue())))
                .toArray();

        int across = pivot.columns();
        Map<Integer, Integer> columnByCode = new HashMap<>();
        List<Integer> codes = across == Pivot.NONE ? List.of() : inOrder(across, members);
        columnCount = codes.size();
        for (int code : codes.subList(0, Math.min(MOST_COLUMNS, columnCount))) {
            columnByCode.put(code, headings.size());
            headings.add(Subscripts.plain(subscripts.members(across).get(code)));
        }
        int[][] ranks =
                IntStream.of(leading).mapToObj(axis -> ranks(axis, members)).toArray(int[][]::new);
        Map<int[], Map<Integer, Integer>> byKey = new TreeMap<>(Arrays::compare);
        for (int member : members) {
            int[] key = new int[leading.length];
            Arrays.setAll(key, k -> ranks[k][subscripts.code(member, leading[k])]);
            Map<Integer, Integer> line = byKey.computeIfAbsent(key, first -> new HashMap<>(Map.of(0, member)));
            if (across != Pivot.NONE && columnByCode.containsKey(subscripts.code(member, across))) {
                line.put(columnByCode.get(subscripts.code(member, across)), member);
            }
        }
        lines = List.copyOf(byKey.values());
    }

    /** Names keep the model's order. Numbers are sorted, since a sparse set meets them in any order. */
    private List<Integer> inOrder(int axis, int[] members) {
        List<Object> all = subscripts.members(axis);
        boolean numeric = subscripts.arity() > 1 && all.stream().allMatch(Double.class::isInstance);
        return IntStream.of(members)
                .map(member -> subscripts.code(member, axis))
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(code -> numeric ? (Double) all.get(code) : (double) code))
                .toList();
    }

    private int[] ranks(int axis, int[] members) {
        int[] ranks = new int[subscripts.members(axis).size()];
        int rank = 0;
        for (int code : inOrder(axis, members)) {
            ranks[code] = rank++;
        }
        return ranks;
    }

    /** What has been left out, in sentences. */
    String omission() {
        String cut = values.omission().isEmpty() ? "" : values.name() + ": " + values.omission() + ". ";
        return columnCount <= MOST_COLUMNS
                ? cut
                : cut + "Only the first " + MOST_COLUMNS + " of " + Numbers.count(columnCount) + " columns are shown.";
    }

    @Override
    public String name(int row) {
        return values.name();
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public int size() {
        return lines.size();
    }

    @Override
    public boolean isNumeric(int column) {
        return column >= leading.length;
    }

    @Override
    public Cell cell(int row, int column) {
        Map<Integer, Integer> line = lines.get(row);
        if (column < leading.length) {
            Object member = subscripts.member(line.get(0), leading[column]);
            String text = Subscripts.plain(member);
            return member instanceof Double number && Double.isFinite(number) ? Cell.of(number, text) : Cell.of(text);
        }
        return line.containsKey(column) ? ValueRows.cell(values, line.get(column)) : Cell.EMPTY;
    }
}

package org.extremum.ui.editor.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.ampl.editing.DeclaredName;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.editing.OutlineEntry;
import org.extremum.ampl.editing.Region;
import org.extremum.core.Quantities;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Activity;
import org.extremum.run.IndexedVariable;
import org.extremum.run.history.Entry;

/**
 * What a run found for one name.
 *
 * @param caption says which run, and whether the text has changed since
 * @param table the values and duals, in columns for a font of fixed width
 */
public record Readings(String caption, String table) {
    static final int MOST_ROWS = 10;

    private static final int DUAL_DIGITS = 5;
    private static final Pattern SUBSCRIPTS = Pattern.compile("\\[[^\\[\\]\\n]*]");

    /**
     * Empty unless the word is a variable, a constraint or the objective of the run. Constant subscripts after it
     * single out one member.
     */
    public static Optional<Readings> of(Entry entry, Path file, String text, ModelAnalysis analysis, Region word) {
        Optional<DeclaredName> declaration = analysis.declarationAt(word.start());
        if (declaration.isEmpty() || !entry.run().hasPoint()) {
            return Optional.empty();
        }
        String name = declaration.get().name();
        String member = member(name, text, word);
        String table =
                switch (declaration.get().kind()) {
                    case VARIABLE -> table(entry, entry.variables(), name, member);
                    case CONSTRAINT -> table(entry, entry.constraints(), name, member);
                    case OBJECTIVE -> objective(entry, analysis, name);
                    default -> "";
                };
        return table.isEmpty() ? Optional.empty() : Optional.of(new Readings(caption(entry, file, text), table));
    }

    /** The name with any subscripts that follow the word. */
    static String member(String name, String text, Region word) {
        Matcher written = SUBSCRIPTS.matcher(text).region(word.end(), text.length());
        return written.lookingAt()
                ? name + written.group().replace('"', '\'').replaceAll(" *([\\[,\\]]) *", "$1")
                : name;
    }

    static String caption(Entry entry, Path file, String text) {
        String solved = entry.origin().texts().getOrDefault(file.toString(), text);
        return "Last solve: " + entry.run().result().status().key()
                + (solved.equals(text) ? "" : " (this file has changed since)");
    }

    /** A run does not record which of several objectives it had. */
    private static String objective(Entry entry, ModelAnalysis analysis, String name) {
        List<OutlineEntry> objectives = analysis.outline().stream()
                .filter(found -> found.kind() == Kind.OBJECTIVE)
                .toList();
        boolean sole = objectives.size() == 1 && objectives.get(0).detail().isEmpty();
        return sole
                ? name + " = "
                        + Numbers.general(entry.run().result().lastPoint().objective())
                : "";
    }

    private static String table(Entry entry, Quantities quantities, String name, String member) {
        int single = quantities.indexOf(member);
        int[] members = single >= 0
                ? new int[] {single}
                : IntStream.range(0, quantities.size())
                        .filter(i ->
                                IndexedVariable.declaredName(quantities.name(i)).equals(name))
                        .toArray();
        if (members.length == 0) {
            return "";
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "value", "dual", ""));
        IntStream.of(members)
                .limit(MOST_ROWS)
                .forEach(i -> rows.add(List.of(
                        quantities.name(i),
                        Numbers.general(quantities.value(i)),
                        Numbers.significant(quantities.dual(i), DUAL_DIGITS),
                        Activity.of(quantities, i, entry.run().tolerance()).label())));
        int left = members.length - MOST_ROWS;
        return aligned(rows) + (left > 0 ? "\nand " + Numbers.count(left) + " more" : "");
    }

    static String aligned(List<List<String>> rows) {
        IntUnaryOperator width = column -> Math.max(
                1, rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1));
        String format =
                "%-" + width.applyAsInt(0) + "s  %" + width.applyAsInt(1) + "s  %" + width.applyAsInt(2) + "s  %s";
        return rows.stream()
                .map(row -> String.format(format, row.toArray()).stripTrailing())
                .collect(Collectors.joining("\n"));
    }
}

package org.extremum.ampl.difference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.Sources;
import org.extremum.ampl.data.SheetFiles;
import org.extremum.ampl.internal.parse.Observer;
import org.extremum.ampl.internal.parse.ProgramReader;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.value.Members;

/** What a model's data says, value by value, whichever way its tables are laid out. */
final class DataValues {
    /** A script may give a name data more than once. */
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    private final Map<String, String> fromSheets = new LinkedHashMap<>();
    private final Set<String> members = new LinkedHashSet<>();

    private DataValues(ParsedModel model) {
        for (Statement statement : model.statements()) {
            if (statement instanceof Statement.Values given) {
                add(given, isInSheet(statement, model));
            } else if (statement instanceof Statement.Default given) {
                put("the default of " + given.symbol().name(), Members.quote(given.value()));
            } else if (statement instanceof Statement.Contents given && !isInSheet(statement, model)) {
                add(given);
            }
        }
    }

    /** Empty if the model cannot be parsed. */
    static Optional<DataValues> of(Sources sources) {
        try {
            ProgramReader reader = new ProgramReader(sources.texts(), Observer.NONE);
            reader.readModel(sources.model());
            sources.data().forEach(reader::readData);
            reader.findings().throwIfFailed();
            ParsedModel model = reader.program();
            reader.findings().throwIfFailed();
            return Optional.of(new DataValues(model));
        } catch (ModelException unreadable) {
            return Optional.empty();
        }
    }

    /** @param name such as {@code rate['coal']} */
    Optional<String> value(String name) {
        return Optional.ofNullable(values.containsKey(name) ? values.get(name).get(0) : fromSheets.get(name));
    }

    /** Sheets are left out, since they are compared cell by cell. */
    List<Difference> towards(DataValues later) {
        List<Difference> found = new ArrayList<>();
        later.members.stream().filter(one -> !members.contains(one)).forEach(one -> found.add(Difference.added(one)));
        members.stream().filter(one -> !later.members.contains(one)).forEach(one -> found.add(Difference.removed(one)));
        Set<String> names = new LinkedHashSet<>(later.values.keySet());
        names.addAll(values.keySet());
        for (String name : names) {
            if (!text(name).equals(later.text(name))) {
                found.add(Difference.ofValue(name, text(name), later.text(name)));
            }
        }
        return found;
    }

    private String text(String name) {
        return values.containsKey(name) ? String.join(", ", values.get(name)) : "none";
    }

    private void add(Statement.Values given, boolean inSheet) {
        int arity = given.symbol().arity();
        for (int row = 0; row < given.rows().size(); row++) {
            String name = given.symbol().name() + (arity == 0 ? "" : "[" + cells(given.rows(), row, arity) + "]");
            String value = Members.quote(given.rows().cell(row, arity));
            if (inSheet) {
                fromSheets.put(name, value);
            } else {
                put(name, value);
            }
        }
    }

    private void add(Statement.Contents given) {
        String subscripts = given.subscripts().stream().map(Members::quote).collect(Collectors.joining(","));
        String set = given.symbol().name() + (subscripts.isEmpty() ? "" : "[" + subscripts + "]");
        int width = given.rows().width();
        for (int row = 0; row < given.rows().size(); row++) {
            String member = cells(given.rows(), row, width);
            members.add((width == 1 ? member : "(" + member + ")") + " in " + set);
        }
    }

    private void put(String name, String value) {
        values.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
    }

    private static boolean isInSheet(Statement statement, ParsedModel model) {
        return SheetFiles.isSheet(model.sources().fileAt(statement.start()));
    }

    private static String cells(DataRows rows, int row, int count) {
        return IntStream.range(0, count)
                .mapToObj(column -> Members.quote(rows.cell(row, column)))
                .collect(Collectors.joining(","));
    }
}

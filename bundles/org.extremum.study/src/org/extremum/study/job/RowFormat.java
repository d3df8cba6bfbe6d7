package org.extremum.study.job;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extremum.core.Status;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.study.Cases;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.extremum.tables.CsvLine;

/**
 * A sweep's rows as lines of CSV or JSON. Each line says which version of the format and which sweep it belongs to, so
 * the file needs no preamble that a spreadsheet would trip over.
 */
public final class RowFormat {
    private static final int VERSION = 1;

    private static final String ACTIVE_SEPARATOR = "; ";

    /** A subscript may hold the separator too, but never straight after the suffix. */
    private static final Pattern BETWEEN_ACTIVE = Pattern.compile("(?<=\\.[lu]b)" + ACTIVE_SEPARATOR);

    private final Cases cases;
    private final List<String> outcomes;
    private final String fingerprint;

    public RowFormat(Sweep sweep) {
        cases = sweep.cases();
        outcomes = sweep.outcomes();
        fingerprint = sweep.fingerprint();
    }

    /** With its line end, as are the rows. */
    public String csvHeader() {
        List<String> headings = new ArrayList<>(cases.isLabelled() ? List.of("case", "scenario") : List.of("case"));
        headings.addAll(cases.parameters());
        headings.addAll(List.of("status", "objective"));
        headings.addAll(outcomes);
        headings.addAll(List.of("iterations", "active", "message", "format", "fingerprint"));
        CsvLine line = new CsvLine();
        headings.forEach(heading -> line.add(Escapes.line(heading)));
        return line + "\n";
    }

    /** Its texts keep to one line, so that a line end always marks a whole row. */
    public String csv(Row row) {
        CsvLine line = opening(row.index(), row.parameters().values());
        line.add(row.status().key()).add(row.objective());
        row.outcomes().values().forEach(line::add);
        line.add(row.iterations()).add(Escapes.line(String.join(ACTIVE_SEPARATOR, row.active())));
        return line.add(Escapes.line(row.message())) + closing() + "\n";
    }

    public void writeJson(Row row, Writer destination) throws IOException {
        JsonWriter json = new JsonWriter(destination);
        json.beginObject().name("format").value(VERSION).name("case").value(row.index());
        if (cases.isLabelled()) {
            json.name("scenario").value(row.label());
        }
        write(json.name("parameters"), row.parameters());
        json.name("status").value(row.status().key());
        write(json.name("objective"), row.objective());
        write(json.name("outcomes"), row.outcomes());
        json.name("iterations").value(row.iterations()).name("active").beginArray();
        for (String bound : row.active()) {
            json.value(bound);
        }
        json.endArray().name("message").value(row.message());
        json.name("fingerprint").value(fingerprint).endObject();
        destination.write('\n');
    }

    /**
     * Reads back the line that {@link #csv} wrote for a case, without its line end.
     *
     * @throws IllegalArgumentException with a clause that says why it is not that line
     */
    Row read(String line, long index) {
        requireSameSweep(line);
        if (index >= cases.size()) {
            throw new IllegalArgumentException("it has more rows than the sweep has cases");
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (double value : cases.get(index)) {
            parameters.put(cases.parameters().get(parameters.size()), value);
        }
        String opening = opening(index, parameters.values()) + ",";
        if (!line.startsWith(opening)) {
            throw new IllegalArgumentException("the row is not that of case " + index + " as the sweep has it");
        }
        try {
            Iterator<String> fields =
                    CsvLine.split(line.substring(opening.length())).iterator();
            Status status = Status.valueOf(fields.next().toUpperCase(Locale.ROOT));
            double objective = number(fields.next());
            Map<String, Double> values = new LinkedHashMap<>();
            outcomes.forEach(name -> values.put(name, number(fields.next())));
            int iterations = Integer.parseInt(fields.next());
            String bounds = fields.next();
            List<String> active = bounds.isEmpty() ? List.of() : List.of(BETWEEN_ACTIVE.split(bounds));
            String message = fields.next();
            return new Row(
                    index, cases.label(index), parameters, status, objective, iterations, values, active, message);
        } catch (IllegalArgumentException | NoSuchElementException damage) {
            throw new IllegalArgumentException("the row is damaged", damage);
        }
    }

    /** @throws IllegalArgumentException with a clause that says what has changed since the line was written */
    void requireSameSweep(String line) {
        if (line.endsWith(closing())) {
            return;
        }
        Matcher stamp = Pattern.compile(",(\\d+),(\\w+-)\\w+$").matcher(line);
        if (!stamp.find()) {
            throw new IllegalArgumentException("it is not a row as a sweep writes it");
        }
        if (!stamp.group(1).equals(Integer.toString(VERSION))) {
            throw new IllegalArgumentException("a later release wrote it, in format " + stamp.group(1));
        }
        throw new IllegalArgumentException(
                fingerprint.startsWith(stamp.group(2))
                        ? "the cases, the outcomes or the solver's settings have changed since it was written"
                        : "the model or its data have changed since it was written");
    }

    private CsvLine opening(long index, Collection<Double> values) {
        CsvLine opening = new CsvLine().add(index);
        if (cases.isLabelled()) {
            opening.add(Escapes.line(cases.label(index)));
        }
        values.forEach(opening::add);
        return opening;
    }

    private String closing() {
        return "," + VERSION + "," + fingerprint;
    }

    private static double number(String field) {
        return field.isEmpty() ? Double.NaN : Double.parseDouble(field);
    }

    private static void write(JsonWriter json, Map<String, Double> values) throws IOException {
        json.beginObject();
        for (Map.Entry<String, Double> entry : values.entrySet()) {
            write(json.name(entry.getKey()), entry.getValue());
        }
        json.endObject();
    }

    private static void write(JsonWriter json, double value) throws IOException {
        json.jsonValue(Double.isFinite(value) ? Numbers.exact(value) : "null");
    }
}

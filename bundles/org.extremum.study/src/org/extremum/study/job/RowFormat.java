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
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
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

    private final RowLayout layout;

    public RowFormat(Sweep sweep) {
        this(RowLayout.of(sweep));
    }

    public RowFormat(RowLayout layout) {
        this.layout = layout;
    }

    /** With its line end, as are the rows. */
    public String csvHeader() {
        List<String> headings = new ArrayList<>(layout.headings());
        headings.addAll(List.of("format", "fingerprint"));
        CsvLine line = new CsvLine();
        headings.forEach(heading -> line.add(Escapes.line(heading)));
        return line + "\n";
    }

    /** Its texts keep to one line, so that a line end always marks a whole row. */
    public String csv(Row row) {
        CsvLine line = opening(row.index(), row.label(), row.parameters().values());
        line.add(row.status().key()).add(row.objective());
        row.outcomes().values().forEach(line::add);
        line.add(row.iterations()).add(Escapes.line(String.join(ACTIVE_SEPARATOR, row.active())));
        return line.add(Escapes.line(row.message())) + closing() + "\n";
    }

    public void writeJson(Row row, Writer destination) throws IOException {
        JsonWriter json = new JsonWriter(destination);
        json.beginObject().name("format").value(VERSION).name("case").value(row.index());
        if (layout.labelled()) {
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
        json.name("fingerprint").value(layout.fingerprint()).endObject();
        destination.write('\n');
    }

    /**
     * Reads back the line that {@link #csv} wrote for a case, without its line end.
     *
     * @throws IllegalArgumentException with a clause that says why it is not that line
     */
    Row read(String line, Cases cases, long index) {
        requireSameSweep(line);
        if (index >= cases.size()) {
            throw new IllegalArgumentException("it has more rows than the sweep has cases");
        }
        String label = cases.label(index);
        if (!line.startsWith(
                opening(index, label, DoubleStream.of(cases.get(index)).boxed().toList()) + ",")) {
            throw new IllegalArgumentException("the row is not that of case " + index + " as the sweep has it");
        }
        return read(line, Optional.of(label));
    }

    /**
     * The same without the cases, taking the line's word for which it is.
     *
     * @throws IllegalArgumentException with a clause that says why it is no row of this sweep
     */
    Row read(String line) {
        requireSameSweep(line);
        return read(line, Optional.empty());
    }

    /** @param knownLabel the case's name as it was before it was kept to one line */
    private Row read(String line, Optional<String> knownLabel) {
        try {
            Iterator<String> fields = CsvLine.split(line).iterator();
            long index = Long.parseLong(fields.next());
            String label = layout.labelled() ? fields.next() : "";
            return outcome(index, knownLabel.orElse(label), numbers(layout.parameters(), fields), fields);
        } catch (IllegalArgumentException | NoSuchElementException damage) {
            throw new IllegalArgumentException("the row is damaged", damage);
        }
    }

    private Row outcome(long index, String label, Map<String, Double> parameters, Iterator<String> fields) {
        Status status = Status.valueOf(fields.next().toUpperCase(Locale.ROOT));
        double objective = number(fields.next());
        Map<String, Double> values = numbers(layout.outcomes(), fields);
        int iterations = Integer.parseInt(fields.next());
        String bounds = fields.next();
        List<String> active = bounds.isEmpty() ? List.of() : List.of(BETWEEN_ACTIVE.split(bounds));
        return new Row(index, label, parameters, status, objective, iterations, values, active, fields.next());
    }

    private static Map<String, Double> numbers(List<String> names, Iterator<String> fields) {
        Map<String, Double> values = new LinkedHashMap<>();
        names.forEach(name -> values.put(name, number(fields.next())));
        return values;
    }

    /** Whether a line was written to its end. */
    boolean isWhole(String line) {
        return line.endsWith(closing());
    }

    /** @throws IllegalArgumentException with a clause that says what has changed since the line was written */
    void requireSameSweep(String line) {
        if (isWhole(line)) {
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
                layout.fingerprint().startsWith(stamp.group(2))
                        ? "the cases, the outcomes or the solver's settings have changed since it was written"
                        : "the model or its data have changed since it was written");
    }

    private CsvLine opening(long index, String label, Collection<Double> values) {
        CsvLine opening = new CsvLine().add(index);
        if (layout.labelled()) {
            opening.add(Escapes.line(label));
        }
        values.forEach(opening::add);
        return opening;
    }

    private String closing() {
        return "," + VERSION + "," + layout.fingerprint();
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

package org.extremum.report.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Marker;
import org.extremum.report.chart.Series;
import org.extremum.run.JsonFields;

/**
 * A report as lines of JSON: one for its prose and charts, and then one for each table and each of its rows, so that
 * a long table is never held twice.
 */
final class ReportLines {
    private ReportLines() {}

    static void write(StudyReport report, Writer destination) throws IOException {
        List<Table> tables = new ArrayList<>(report.tables());
        report.result().filter(result -> !tables.contains(result)).ifPresent(tables::add);
        JsonObject head = new JsonObject();
        head.addProperty("title", report.title());
        head.addProperty("verdict", report.verdict());
        head.addProperty("tone", report.tone().name());
        JsonObject facts = new JsonObject();
        report.facts().forEach(facts::addProperty);
        head.add("facts", facts);
        head.add("warnings", array(report.warnings(), JsonPrimitive::new));
        head.add("charts", array(report.charts(), ReportLines::json));
        head.addProperty("tables", report.tables().size());
        head.addProperty(
                "result",
                report.result().isPresent() ? tables.indexOf(report.result().get()) : -1);
        destination.write(head + "\n");
        for (Table table : tables) {
            JsonObject opening = new JsonObject();
            opening.addProperty("title", table.title());
            opening.add("headings", array(table.headings(), JsonPrimitive::new));
            opening.addProperty("rows", table.rows().size());
            destination.write(opening + "\n");
            for (List<Cell> row : table.rows()) {
                destination.write(array(row, ReportLines::json) + "\n");
            }
        }
    }

    /** @throws RuntimeException of many kinds, if the text is damaged */
    static StudyReport read(BufferedReader lines) throws IOException {
        JsonFields head = JsonFields.of(next(lines));
        int shown = head.integer("tables");
        int result = head.integer("result");
        List<Table> tables = new ArrayList<>();
        while (tables.size() < Math.max(shown, result + 1)) {
            JsonFields opening = JsonFields.of(next(lines));
            List<List<Cell>> rows = new ArrayList<>();
            for (int left = opening.integer("rows"); left > 0; left--) {
                rows.add(next(lines).getAsJsonArray().asList().stream()
                        .map(ReportLines::cell)
                        .toList());
            }
            tables.add(new Table(opening.text("title"), opening.list("headings", JsonElement::getAsString), rows));
        }
        return new StudyReport(
                head.text("title"),
                head.text("verdict"),
                Tone.valueOf(head.text("tone")),
                head.dictionary("facts", JsonElement::getAsString),
                head.list("warnings", JsonElement::getAsString),
                head.list("charts", chart -> chart(JsonFields.of(chart))),
                tables.subList(0, shown),
                result < 0 ? Optional.empty() : Optional.of(tables.get(result)));
    }

    static JsonElement next(BufferedReader lines) throws IOException {
        String line = lines.readLine();
        if (line == null) {
            throw new JsonParseException("The file ends too soon.");
        }
        return JsonParser.parseString(line);
    }

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> json) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(json.apply(item)));
        return array;
    }

    static JsonArray array(double... numbers) {
        return array(DoubleStream.of(numbers).boxed().toList(), ReportLines::number);
    }

    static double[] numbers(JsonFields json, String key) {
        return json.list(key, JsonElement::getAsDouble).stream()
                .mapToDouble(value -> value)
                .toArray();
    }

    /** JSON has no infinities and no NaN, so those are texts. */
    private static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive(Double.toString(value));
    }

    /** A plain text stands alone. Any other cell is its text and its number, and its tone unless that is plain. */
    private static JsonElement json(Cell cell) {
        if (!cell.isNumber() && cell.tone() == Tone.PLAIN) {
            return new JsonPrimitive(cell.text());
        }
        JsonArray parts = new JsonArray();
        parts.add(cell.text());
        parts.add(number(cell.number()));
        if (cell.tone() != Tone.PLAIN) {
            parts.add(cell.tone().name());
        }
        return parts;
    }

    private static Cell cell(JsonElement json) {
        if (!json.isJsonArray()) {
            return Cell.of(json.getAsString());
        }
        JsonArray parts = json.getAsJsonArray();
        Tone tone = parts.size() > 2 ? Tone.valueOf(parts.get(2).getAsString()) : Tone.PLAIN;
        return new Cell(parts.get(0).getAsString(), parts.get(1).getAsDouble(), tone);
    }

    private static JsonElement json(Chart chart) {
        JsonObject json = new JsonObject();
        json.addProperty("title", chart.title());
        json.addProperty("xLabel", chart.xLabel());
        json.addProperty("logarithmic", chart.logarithmic());
        json.addProperty("scattered", chart.scattered());
        json.add("categories", array(chart.categories(), JsonPrimitive::new));
        json.add("series", array(chart.series(), series -> {
            JsonObject curve = new JsonObject();
            curve.addProperty("name", series.name());
            curve.addProperty("style", series.style().name());
            curve.add("x", array(series.x()));
            curve.add("y", array(series.y()));
            return curve;
        }));
        json.add("markers", array(chart.markers(), marker -> {
            JsonObject place = new JsonObject();
            place.addProperty("label", marker.label());
            place.add("x", number(marker.x()));
            place.add("y", number(marker.y()));
            return place;
        }));
        return json;
    }

    private static Chart chart(JsonFields json) {
        return new Chart(
                json.text("title"),
                json.text("xLabel"),
                json.get("logarithmic").getAsBoolean(),
                json.list("series", element -> series(JsonFields.of(element))),
                json.list("categories", JsonElement::getAsString),
                json.get("scattered").getAsBoolean(),
                json.list("markers", element -> marker(JsonFields.of(element))));
    }

    private static Series series(JsonFields json) {
        return new Series(
                json.text("name"), numbers(json, "x"), numbers(json, "y"), Series.Style.valueOf(json.text("style")));
    }

    private static Marker marker(JsonFields json) {
        return new Marker(json.number("x"), json.number("y"), json.text("label"));
    }
}

package org.extremum.run.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.difference.Difference;
import org.extremum.core.PointKind;
import org.extremum.run.JsonFields;
import org.extremum.run.RunReader;
import org.extremum.run.RunWriter;

/** An entry as it is stored: the run's usual JSON object, whole, beside its origin. */
final class EntryFormat {
    /** Keys may be added under the same number. Any other change raises it, and the older forms are still read. */
    static final int LATEST = 2;

    private EntryFormat() {}

    static void write(Entry entry, Writer writer) throws IOException {
        JsonWriter json = new JsonWriter(writer);
        json.beginObject().name("format").value(LATEST).name("run");
        new RunWriter(json, true).write(entry.run());
        json.name("declarations").beginObject();
        for (Map.Entry<String, SourceRange> declaration :
                new TreeMap<>(entry.origin().declarations()).entrySet()) {
            SourceRange range = declaration.getValue();
            json.name(declaration.getKey()).beginObject().name("file").value(range.file());
            json.name("line").value(range.line()).name("column").value(range.column());
            json.name("start")
                    .value(range.start())
                    .name("end")
                    .value(range.end())
                    .endObject();
        }
        json.endObject();
        write(entry.origin().texts(), json.name("texts"));
        write(entry.origin().digests(), json.name("digests"));
        json.name("name").value(entry.name()).name("pinned").value(entry.pinned());
        if (entry.changes().isPresent()) {
            write(entry.changes().get(), json.name("changes"));
        }
        json.endObject().flush();
    }

    private static void write(Map<String, String> texts, JsonWriter json) throws IOException {
        json.beginObject();
        for (Map.Entry<String, String> text : new TreeMap<>(texts).entrySet()) {
            json.name(text.getKey()).value(text.getValue());
        }
        json.endObject();
    }

    private static void write(Changes changes, JsonWriter json) throws IOException {
        json.beginObject().name("count").value(changes.count()).name("listed").beginArray();
        for (Difference difference : changes.listed()) {
            json.beginObject().name("subject").value(difference.subject());
            json.name("summary").value(difference.summary()).name("detail").value(difference.detail());
            json.name("before").value(difference.before()).name("after").value(difference.after());
            json.endObject();
        }
        json.endArray().endObject();
    }

    static Entry read(long id, JsonFields json) {
        Origin origin = new Origin(
                json.dictionary("declarations", element -> range(JsonFields.of(element))),
                json.dictionary("texts", JsonElement::getAsString),
                json.has("digests") ? json.dictionary("digests", JsonElement::getAsString) : Map.of());
        return new Entry(
                id,
                RunReader.read(json.integer("format") == 1 ? fromFormatOne(json) : json.child("run")),
                origin,
                json.has("changes") ? Optional.of(changes(json.child("changes"))) : Optional.empty(),
                json.has("name") ? json.text("name") : "",
                json.has("pinned") && json.get("pinned").getAsBoolean());
    }

    private static Changes changes(JsonFields json) {
        return new Changes(json.list("listed", element -> difference(JsonFields.of(element))), json.integer("count"));
    }

    private static Difference difference(JsonFields json) {
        return new Difference(
                json.text("subject"),
                json.text("summary"),
                json.text("detail"),
                json.text("before"),
                json.text("after"));
    }

    private static SourceRange range(JsonFields json) {
        return new SourceRange(
                json.path("file"),
                json.integer("line"),
                json.integer("column"),
                json.integer("start"),
                json.integer("end"));
    }

    /** The first format has the same facts under other keys, and its quantities in columns. */
    private static JsonFields fromFormatOne(JsonFields old) {
        JsonFields result = old.child("result");
        JsonFields effort = result.child("effort");
        JsonObject run = result.object();
        for (String key : List.of("started", "request", "output", "trace")) {
            run.add(key, old.get(key));
        }
        run.add("model", old.child("request").get("model"));
        run.add("iterations", effort.get("iterations"));
        run.add("evaluations", effort.object());
        run.add("seconds", new JsonObject());
        run.getAsJsonObject("seconds").add("read", old.get("readSeconds"));
        run.getAsJsonObject("seconds").add("solve", effort.get("seconds"));
        for (JsonFields remark : old.list("remarks", JsonFields::of)) {
            remark.object().addProperty("severity", remark.get("error").getAsBoolean() ? "error" : "warning");
        }
        run.add("diagnostics", old.get("remarks"));
        liftPoint(result);
        return result;
    }

    private static void liftPoint(JsonFields result) {
        JsonObject run = result.object();
        boolean reached = result.has("point");
        JsonFields point = reached ? result.child("point") : result;
        run.addProperty("point", reached ? point.text("kind") : PointKind.UNCHECKED.key());
        for (String key : List.of("objective", "violation", "stationarity")) {
            run.add(key, reached ? point.get(key) : JsonNull.INSTANCE);
        }
        run.add("blame", new JsonObject());
        Map.of("variables", "blamedVariables", "constraints", "blamedConstraints")
                .forEach((key, blamed) -> {
                    JsonArray names = new JsonArray();
                    if (reached) {
                        JsonArray all = point.child(key).get("names").getAsJsonArray();
                        result.list(blamed, position -> all.get(position.getAsInt()))
                                .forEach(names::add);
                    }
                    run.getAsJsonObject("blame").add(key, names);
                    run.add(key, reached ? byName(point.child(key).object()) : new JsonObject());
                });
    }

    private static JsonObject byName(JsonObject columns) {
        JsonObject byName = new JsonObject();
        JsonArray names = columns.getAsJsonArray("names");
        for (int i = 0; i < names.size(); i++) {
            JsonObject quantity = new JsonObject();
            quantity.add("value", columns.getAsJsonArray("values").get(i));
            quantity.add("dual", columns.getAsJsonArray("duals").get(i));
            quantity.add("lower", columns.getAsJsonArray("lower").get(i));
            quantity.add("upper", columns.getAsJsonArray("upper").get(i));
            byName.add(names.get(i).getAsString(), quantity);
        }
        return byName;
    }
}

package org.extremum.run.history;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.Reader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.extremum.ampl.SourceRange;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Evaluations;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.run.Remark;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Sample;
import org.extremum.run.Trace;

/** Reads one JSON object of a stored entry. Unknown keys are ignored; damage raises an unchecked exception. */
final class EntryReader {
    private final JsonObject json;

    private EntryReader(JsonElement element) {
        json = element.getAsJsonObject();
    }

    static Entry read(long id, Reader reader) throws LaterFormatException {
        EntryReader root = new EntryReader(JsonParser.parseReader(reader));
        int format = root.integer("format");
        if (format > EntryWriter.FORMAT) {
            throw new LaterFormatException(format);
        }
        return new Entry(id, root.run(), root.origin());
    }

    private Run run() {
        return new Run(
                child("request").request(),
                Instant.parse(text("started")),
                child("result").result(),
                number("readSeconds"),
                text("output"),
                list("remarks", element -> new EntryReader(element).remark()),
                new Trace(list("trace", element -> new EntryReader(element).sample())));
    }

    private Request request() {
        Options options = Options.DEFAULTS;
        for (Map.Entry<String, String> setting :
                dictionary("options", JsonElement::getAsString).entrySet()) {
            options = options.with(setting.getKey(), setting.getValue());
        }
        List<Path> data = list("data", element -> Path.of(element.getAsString()));
        return new Request(path("model"), data, text("algorithm"), options);
    }

    private Result result() {
        Point point = json.has("point") ? child("point").point() : Point.NONE;
        Diagnosis diagnosis = new Diagnosis(
                Status.valueOf(constant("status")),
                text("message"),
                positions("blamedVariables", point.variables()),
                positions("blamedConstraints", point.constraints()));
        List<String> notes = list("notes", JsonElement::getAsString);
        return new Result(text("algorithm"), diagnosis, point, child("effort").effort(), notes);
    }

    private List<Integer> positions(String key, Quantities quantities) {
        List<Integer> positions = list(key, JsonElement::getAsInt);
        if (positions.stream().anyMatch(position -> position < 0 || position >= quantities.size())) {
            throw new JsonParseException("A position in '" + key + "' is out of range.");
        }
        return positions;
    }

    private Effort effort() {
        Evaluations evaluations = new Evaluations(
                member("objective").getAsLong(),
                member("gradient").getAsLong(),
                member("hessian").getAsLong(),
                member("certificate").getAsLong());
        return new Effort(integer("iterations"), evaluations, number("seconds"));
    }

    private Point point() {
        return new Point(
                PointKind.valueOf(constant("kind")),
                number("objective"),
                number("violation"),
                number("stationarity"),
                child("variables").quantities(),
                child("constraints").quantities());
    }

    private Quantities quantities() {
        Bounds bounds = new Bounds(numbers("lower"), numbers("upper"));
        return new Quantities(list("names", JsonElement::getAsString), bounds, numbers("values"), numbers("duals"));
    }

    private Remark remark() {
        return new Remark(
                member("error").getAsBoolean(),
                text("file"),
                integer("line"),
                integer("column"),
                text("message"),
                text("rendered"));
    }

    private Sample sample() {
        return new Sample(
                text("algorithm"),
                integer("iteration"),
                number("seconds"),
                number("objective"),
                number("violation"),
                number("stationarity"),
                dictionary("measures", JsonElement::getAsDouble),
                list("variables", JsonElement::getAsDouble));
    }

    private Origin origin() {
        return new Origin(
                dictionary("declarations", element -> new EntryReader(element).range()),
                dictionary("texts", JsonElement::getAsString));
    }

    private SourceRange range() {
        return new SourceRange(path("file"), integer("line"), integer("column"), integer("start"), integer("end"));
    }

    private <T> List<T> list(String key, Function<JsonElement, T> reader) {
        return member(key).getAsJsonArray().asList().stream().map(reader).toList();
    }

    private <T> Map<String, T> dictionary(String key, Function<JsonElement, T> reader) {
        Map<String, T> dictionary = new LinkedHashMap<>();
        member(key).getAsJsonObject().asMap().forEach((name, value) -> dictionary.put(name, reader.apply(value)));
        return dictionary;
    }

    private double[] numbers(String key) {
        return member(key).getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    /** A text that is no path is refused now, rather than when a view first asks for the file. */
    private String path(String key) {
        return Path.of(text(key)).toString();
    }

    private String constant(String key) {
        return text(key).toUpperCase(Locale.ROOT);
    }

    private String text(String key) {
        return member(key).getAsString();
    }

    private int integer(String key) {
        return member(key).getAsInt();
    }

    private double number(String key) {
        return member(key).getAsDouble();
    }

    private EntryReader child(String key) {
        return new EntryReader(member(key));
    }

    private JsonElement member(String key) {
        if (!json.has(key)) {
            throw new JsonParseException("The key '" + key + "' is missing.");
        }
        return json.get(key);
    }
}

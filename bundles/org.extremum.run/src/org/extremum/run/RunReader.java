package org.extremum.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.extremum.ampl.script.ScriptFile;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Evaluations;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Status;

/** Reads what {@link RunWriter} of this or an earlier release wrote, whole or not. */
public final class RunReader {
    private RunReader() {}

    /** @throws RuntimeException of many kinds, if the object is damaged */
    public static Run read(JsonFields json) {
        return new Run(
                request(json.path("model"), json.child("request")),
                json.has("started") ? Instant.parse(json.text("started")) : Instant.EPOCH,
                result(json),
                json.child("seconds").number("read"),
                json.text("output"),
                json.list("diagnostics", element -> remark(JsonFields.of(element))),
                json.has("trace")
                        ? new Trace(json.list("trace", element -> sample(JsonFields.of(element))))
                        : Trace.EMPTY,
                json.has("solves") ? script(json) : ScriptRecord.NONE);
    }

    private static ScriptRecord script(JsonFields json) {
        List<ScriptFile> files = new ArrayList<>();
        json.dictionary("files", JsonElement::getAsString)
                .forEach((name, text) -> files.add(new ScriptFile(name, text, false, Map.of())));
        return new ScriptRecord(json.list("solves", element -> solve(JsonFields.of(element))), files, true);
    }

    private static ScriptRecord.Solve solve(JsonFields json) {
        return new ScriptRecord.Solve(
                json.text("file"),
                json.integer("line"),
                json.text("problem"),
                Status.valueOf(constant(json, "status")),
                json.number("objective"),
                json.text("algorithm"),
                json.integer("iterations"),
                json.number("seconds"));
    }

    /** @param json what stands under the key {@code request} */
    public static Request request(String model, JsonFields json) {
        Options options = Options.DEFAULTS;
        for (Map.Entry<String, String> setting :
                json.dictionary("options", JsonElement::getAsString).entrySet()) {
            options = options.with(setting.getKey(), setting.getValue());
        }
        List<Path> data = json.has("data") ? json.list("data", file -> Path.of(file.getAsString())) : List.of();
        String encoding = json.has("encoding") ? json.text("encoding") : "";
        return new Request(
                model,
                data,
                json.text("algorithm"),
                options,
                encoding.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(encoding)),
                json.has("parameters") ? json.dictionary("parameters", JsonElement::getAsDouble) : Map.of());
    }

    private static Result result(JsonFields json) {
        Point point = new Point(
                PointKind.valueOf(constant(json, "point")),
                json.number("objective"),
                json.number("violation"),
                json.number("stationarity"),
                quantities(json.dictionary("variables", JsonFields::of)),
                quantities(json.dictionary("constraints", JsonFields::of)));
        Diagnosis diagnosis = new Diagnosis(
                Status.valueOf(constant(json, "status")),
                json.text("message"),
                json.child("blame").list("variables", name -> position(name, point.variables())),
                json.child("blame").list("constraints", name -> position(name, point.constraints())),
                json.has("scope") ? Scope.valueOf(constant(json, "scope")) : Scope.LOCAL);
        JsonFields counts = json.child("evaluations");
        Evaluations evaluations = new Evaluations(
                counts.get("objective").getAsLong(),
                counts.get("gradient").getAsLong(),
                counts.get("hessian").getAsLong(),
                counts.get("certificate").getAsLong());
        Effort effort = new Effort(
                json.integer("iterations"), evaluations, json.child("seconds").number("solve"));
        return new Result(
                        json.text("algorithm"), diagnosis, point, effort, json.list("notes", JsonElement::getAsString))
                .withBound(json.has("bound") ? json.number("bound") : Double.NaN);
    }

    private static int position(JsonElement name, Quantities quantities) {
        int position = quantities.indexOf(name.getAsString());
        if (position < 0) {
            throw new JsonParseException("The blame is on " + name + ", which the point lacks.");
        }
        return position;
    }

    private static Quantities quantities(Map<String, JsonFields> byName) {
        if (byName.isEmpty()) {
            return Quantities.EMPTY;
        }
        Bounds bounds = new Bounds(
                column(byName, json -> json.has("lower") ? json.number("lower") : Double.NEGATIVE_INFINITY),
                column(byName, json -> json.has("upper") ? json.number("upper") : Double.POSITIVE_INFINITY));
        List<JsonFields> entries = List.copyOf(byName.values());
        int[] discrete = IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).has("discrete"))
                .toArray();
        return new Quantities(
                        List.copyOf(byName.keySet()),
                        bounds,
                        column(byName, json -> json.number("value")),
                        column(byName, json -> json.number("dual")))
                .withDiscrete(discrete);
    }

    private static double[] column(Map<String, JsonFields> byName, ToDoubleFunction<JsonFields> figure) {
        return byName.values().stream().mapToDouble(figure).toArray();
    }

    private static Remark remark(JsonFields json) {
        return new Remark(
                "error".equals(json.text("severity")),
                json.text("file"),
                json.integer("line"),
                json.integer("column"),
                json.text("message"),
                json.text(json.has("rendered") ? "rendered" : "message"));
    }

    private static Sample sample(JsonFields json) {
        return new Sample(
                json.text("algorithm"),
                json.integer("iteration"),
                json.number("seconds"),
                json.number("objective"),
                json.number("violation"),
                json.number("stationarity"),
                json.dictionary("measures", JsonElement::getAsDouble),
                json.list("variables", JsonElement::getAsDouble));
    }

    private static String constant(JsonFields json, String key) {
        return json.text(key).toUpperCase(Locale.ROOT);
    }
}

package org.extremum.run.history;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.extremum.ampl.SourceRange;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.run.Remark;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Sample;

/** Writes an entry as JSON. Every key is spelt out, so that renaming a field cannot change what users have stored. */
final class EntryWriter {
    /** Keys may be added under the same number. Any other change raises it, and the reader keeps the older forms. */
    static final int FORMAT = 1;

    private final JsonWriter json;

    EntryWriter(Writer writer) {
        json = new JsonWriter(writer);
    }

    void write(Entry entry) throws IOException {
        Run run = entry.run();
        json.beginObject();
        json.name("format").value(FORMAT);
        json.name("started").value(run.started().toString());
        request(run.request());
        result(run.result());
        number("readSeconds", run.readSeconds());
        json.name("output").value(run.output());
        remarks(run.remarks());
        trace(run.trace().samples());
        origin(entry.origin());
        json.endObject().flush();
    }

    private void request(Request request) throws IOException {
        json.name("request").beginObject();
        json.name("model").value(request.model());
        strings("data", request.data());
        json.name("algorithm").value(request.algorithm());
        dictionary("options", request.options().settings());
        json.endObject();
    }

    private void result(Result result) throws IOException {
        json.name("result").beginObject();
        json.name("algorithm").value(result.algorithm());
        json.name("status").value(result.status().key());
        json.name("message").value(result.message());
        positions("blamedVariables", result.diagnosis().variables());
        positions("blamedConstraints", result.diagnosis().constraints());
        strings("notes", result.notes());
        effort(result.effort());
        point(result.lastPoint());
        json.endObject();
    }

    private void effort(Effort effort) throws IOException {
        json.name("effort").beginObject();
        json.name("iterations").value(effort.iterations());
        json.name("objective").value(effort.evaluations().objective());
        json.name("gradient").value(effort.evaluations().gradient());
        json.name("hessian").value(effort.evaluations().hessian());
        json.name("certificate").value(effort.evaluations().certificate());
        number("seconds", effort.seconds());
        json.endObject();
    }

    private void point(Point point) throws IOException {
        if (point.equals(Point.NONE)) {
            return;
        }
        json.name("point").beginObject();
        json.name("kind").value(point.kind().key());
        number("objective", point.objective());
        number("violation", point.violation());
        number("stationarity", point.stationarity());
        quantities("variables", point.variables());
        quantities("constraints", point.constraints());
        json.endObject();
    }

    private void quantities(String key, Quantities quantities) throws IOException {
        int size = quantities.size();
        json.name(key).beginObject();
        json.name("names").beginArray();
        for (int i = 0; i < size; i++) {
            json.value(quantities.name(i));
        }
        json.endArray();
        numbers("values", size, quantities::value);
        numbers("duals", size, quantities::dual);
        numbers("lower", size, quantities.bounds()::lower);
        numbers("upper", size, quantities.bounds()::upper);
        json.endObject();
    }

    private void remarks(List<Remark> remarks) throws IOException {
        json.name("remarks").beginArray();
        for (Remark remark : remarks) {
            json.beginObject();
            json.name("error").value(remark.error());
            json.name("file").value(remark.file());
            json.name("line").value(remark.line());
            json.name("column").value(remark.column());
            json.name("message").value(remark.message());
            json.name("rendered").value(remark.rendered());
            json.endObject();
        }
        json.endArray();
    }

    private void trace(List<Sample> samples) throws IOException {
        json.name("trace").beginArray();
        for (Sample sample : samples) {
            json.beginObject();
            json.name("algorithm").value(sample.algorithm());
            json.name("iteration").value(sample.iteration());
            number("seconds", sample.seconds());
            number("objective", sample.objective());
            number("violation", sample.violation());
            number("stationarity", sample.stationarity());
            json.name("measures").beginObject();
            for (Map.Entry<String, Double> measure : sample.measures().entrySet()) {
                number(measure.getKey(), measure.getValue());
            }
            json.endObject();
            numbers("variables", sample.variables().size(), sample.variables()::get);
            json.endObject();
        }
        json.endArray();
    }

    private void origin(Origin origin) throws IOException {
        json.name("declarations").beginObject();
        for (Map.Entry<String, SourceRange> declaration : new TreeMap<>(origin.declarations()).entrySet()) {
            SourceRange range = declaration.getValue();
            json.name(declaration.getKey()).beginObject();
            json.name("file").value(range.file());
            json.name("line").value(range.line());
            json.name("column").value(range.column());
            json.name("start").value(range.start());
            json.name("end").value(range.end());
            json.endObject();
        }
        json.endObject();
        dictionary("texts", new TreeMap<>(origin.texts()));
    }

    private void dictionary(String key, Map<String, String> entries) throws IOException {
        json.name(key).beginObject();
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            json.name(entry.getKey()).value(entry.getValue());
        }
        json.endObject();
    }

    private void strings(String key, List<?> items) throws IOException {
        json.name(key).beginArray();
        for (Object item : items) {
            json.value(String.valueOf(item));
        }
        json.endArray();
    }

    private void positions(String key, List<Integer> positions) throws IOException {
        json.name(key).beginArray();
        for (int position : positions) {
            json.value(position);
        }
        json.endArray();
    }

    private void numbers(String key, int size, IntToDoubleFunction numbers) throws IOException {
        json.name(key).beginArray();
        for (int i = 0; i < size; i++) {
            value(numbers.applyAsDouble(i));
        }
        json.endArray();
    }

    private void number(String key, double number) throws IOException {
        json.name(key);
        value(number);
    }

    /** JSON has no infinities and no NaN, so they are written as strings. */
    private void value(double number) throws IOException {
        if (Double.isFinite(number)) {
            json.value(number);
        } else {
            json.value(Double.toString(number));
        }
    }
}

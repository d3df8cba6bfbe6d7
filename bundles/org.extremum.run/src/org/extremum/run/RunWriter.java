package org.extremum.run;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.extremum.ampl.script.ScriptFile;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;

/**
 * Writes a run as the JSON object that docs/command-line.md describes, which {@link RunReader} reads. Keys may be added
 * in later releases, but never changed or removed.
 */
public final class RunWriter {
    private static final int FORMAT = 1;

    private final JsonWriter json;
    private final boolean whole;

    /**
     * @param whole adds what it takes to get the same run back: its time, data files, bounds and trace, and as text the
     *     numbers that are not finite
     */
    public RunWriter(JsonWriter json, boolean whole) {
        this.json = json;
        this.whole = whole;
    }

    /** Further keys, from a command that knows more of a run than a solve does. */
    public interface Additions {
        Additions NONE = new Additions() {};

        default void toVariable(int position) throws IOException {}

        default void toRun() throws IOException {}
    }

    public void write(Run run) throws IOException {
        write(run, Additions.NONE);
    }

    public void write(Run run, Additions additions) throws IOException {
        Result result = run.result();
        Point point = result.lastPoint();
        json.beginObject().name("format").value(FORMAT);
        json.name("model").value(run.request().model());
        verdict(result);
        effort(result.effort(), run.readSeconds());
        quantities("variables", point.variables(), additions);
        quantities("constraints", point.constraints(), Additions.NONE);
        request(run.request());
        strings("notes", result.notes());
        json.name("blame").beginObject();
        strings("variables", Run.names(result.diagnosis().variables(), point.variables()));
        strings("constraints", Run.names(result.diagnosis().constraints(), point.constraints()));
        json.endObject();
        remarks(run.remarks());
        json.name("output").value(run.output());
        script(run.script());
        additions.toRun();
        if (whole) {
            json.name("started").value(run.started().toString());
            trace(run.trace());
        }
        json.endObject();
    }

    /** JSON has no infinities and no NaN. */
    public void number(String key, double number) throws IOException {
        json.name(key);
        value(number);
    }

    private void value(double number) throws IOException {
        if (Double.isFinite(number)) {
            // Adding zero turns -0.0 into 0.0.
            json.value(number + 0.0);
        } else if (whole) {
            json.value(Double.toString(number));
        } else {
            json.nullValue();
        }
    }

    private void verdict(Result result) throws IOException {
        Point point = result.lastPoint();
        json.name("algorithm").value(result.algorithm());
        json.name("status").value(result.status().key());
        json.name("scope").value(result.scope().key());
        json.name("message").value(result.message());
        json.name("point").value(point.kind().key());
        number("objective", point.objective());
        number("bound", result.bound());
        number("gap", result.gap());
        number("violation", point.violation());
        number("stationarity", point.stationarity());
    }

    private void effort(Effort effort, double readSeconds) throws IOException {
        json.name("iterations").value(effort.iterations());
        json.name("evaluations").beginObject();
        json.name("objective").value(effort.evaluations().objective());
        json.name("gradient").value(effort.evaluations().gradient());
        json.name("hessian").value(effort.evaluations().hessian());
        json.name("certificate").value(effort.evaluations().certificate());
        json.endObject().name("seconds").beginObject();
        number("read", readSeconds);
        number("solve", effort.seconds());
        json.endObject();
    }

    private void quantities(String key, Quantities quantities, Additions additions) throws IOException {
        json.name(key).beginObject();
        for (int i = 0; i < quantities.size(); i++) {
            json.name(quantities.name(i)).beginObject();
            double value = quantities.value(i);
            if (quantities.isDiscrete(i) && value == (long) value) {
                json.name("value").value((long) value);
            } else {
                number("value", value);
            }
            number("dual", quantities.dual(i));
            additions.toVariable(i);
            if (quantities.isDiscrete(i)) {
                json.name("discrete").value(true);
            }
            if (whole && !quantities.bounds().isFree(i)) {
                number("lower", quantities.bounds().lower(i));
                number("upper", quantities.bounds().upper(i));
            }
            json.endObject();
        }
        json.endObject();
    }

    /** Writes the key {@code request}, which leaves out the model. */
    public void request(Request request) throws IOException {
        json.name("request").beginObject().name("algorithm").value(request.algorithm());
        json.name("options").beginObject();
        for (Map.Entry<String, String> setting : request.options().settings().entrySet()) {
            json.name(setting.getKey()).value(setting.getValue());
        }
        json.endObject();
        if (!request.parameters().isEmpty()) {
            json.name("parameters").beginObject();
            for (Map.Entry<String, Double> parameter : request.parameters().entrySet()) {
                number(parameter.getKey(), parameter.getValue());
            }
            json.endObject();
        }
        if (whole) {
            strings("data", request.data());
            json.name("encoding").value(request.encoding().map(Charset::name).orElse(""));
        }
        json.endObject();
    }

    private void remarks(List<Remark> remarks) throws IOException {
        json.name("diagnostics").beginArray();
        for (Remark remark : remarks) {
            json.beginObject().name("severity").value(remark.error() ? "error" : "warning");
            json.name("file").value(remark.file());
            json.name("line").value(remark.line());
            json.name("column").value(remark.column());
            json.name("message").value(remark.message());
            if (whole) {
                json.name("rendered").value(remark.rendered());
            }
            json.endObject();
        }
        json.endArray();
    }

    private void script(ScriptRecord script) throws IOException {
        json.name("solves").beginArray();
        for (ScriptRecord.Solve solve : script.solves()) {
            json.beginObject().name("file").value(solve.file());
            json.name("line").value(solve.line());
            json.name("problem").value(solve.problem());
            json.name("status").value(solve.status().key());
            number("objective", solve.objective());
            json.name("algorithm").value(solve.algorithm());
            json.name("iterations").value(solve.iterations());
            number("seconds", solve.seconds());
            json.endObject();
        }
        json.endArray().name("files").beginObject();
        for (ScriptFile file : script.files()) {
            json.name(file.name()).value(file.text());
        }
        json.endObject();
    }

    private void trace(Trace trace) throws IOException {
        json.name("trace").beginArray();
        for (Sample sample : trace.samples()) {
            json.beginObject().name("algorithm").value(sample.algorithm());
            json.name("iteration").value(sample.iteration());
            number("seconds", sample.seconds());
            number("objective", sample.objective());
            number("violation", sample.violation());
            number("stationarity", sample.stationarity());
            json.name("measures").beginObject();
            for (Map.Entry<String, Double> measure : sample.measures().entrySet()) {
                number(measure.getKey(), measure.getValue());
            }
            json.endObject().name("variables").beginArray();
            for (double value : sample.variables()) {
                value(value);
            }
            json.endArray().endObject();
        }
        json.endArray();
    }

    private void strings(String key, List<?> items) throws IOException {
        json.name(key).beginArray();
        for (Object item : items) {
            json.value(String.valueOf(item));
        }
        json.endArray();
    }
}

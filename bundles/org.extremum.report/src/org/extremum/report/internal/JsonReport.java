package org.extremum.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.extremum.core.Diagnosis;
import org.extremum.core.Evaluations;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.report.Report;
import org.extremum.run.Remark;
import org.extremum.run.Run;

/** One object on one line for each run. Keys may be added in later releases, but never changed or removed. */
public final class JsonReport implements Report {
    private static final int FORMAT_VERSION = 1;

    private final Writer destination;

    public JsonReport(Writer destination) {
        this.destination = destination;
    }

    @Override
    public void add(Run run) throws IOException {
        Result result = run.result();
        Point point = result.lastPoint();
        JsonWriter json = new JsonWriter(destination);
        json.beginObject();
        json.name("format").value(FORMAT_VERSION);
        json.name("model").value(run.request().model());
        json.name("algorithm").value(result.algorithm());
        json.name("status").value(result.status().key());
        json.name("message").value(result.message());
        json.name("point").value(point.kind().key());
        number(json.name("objective"), point.objective());
        number(json.name("violation"), point.violation());
        number(json.name("stationarity"), point.stationarity());
        effort(json, run);
        quantities(json.name("variables"), point.variables());
        quantities(json.name("constraints"), point.constraints());
        request(json.name("request"), run);
        strings(json.name("notes"), result.notes());
        blame(json.name("blame"), result.diagnosis(), point);
        remarks(json.name("diagnostics"), run.remarks());
        json.name("output").value(run.output());
        json.endObject();
        destination.write('\n');
        destination.flush();
    }

    @Override
    public void finish() throws IOException {
        destination.flush();
    }

    static void number(JsonWriter json, double value) throws IOException {
        if (Double.isFinite(value)) {
            // Adding zero turns -0.0 into 0.0.
            json.value(value + 0.0);
        } else {
            json.nullValue();
        }
    }

    private static void effort(JsonWriter json, Run run) throws IOException {
        Evaluations evaluations = run.result().effort().evaluations();
        json.name("iterations").value(run.result().effort().iterations());
        json.name("evaluations").beginObject();
        json.name("objective").value(evaluations.objective());
        json.name("gradient").value(evaluations.gradient());
        json.name("hessian").value(evaluations.hessian());
        json.name("certificate").value(evaluations.certificate());
        json.endObject();
        json.name("seconds").beginObject();
        number(json.name("read"), run.readSeconds());
        number(json.name("solve"), run.result().effort().seconds());
        json.endObject();
    }

    private static void quantities(JsonWriter json, Quantities quantities) throws IOException {
        json.beginObject();
        for (int i = 0; i < quantities.size(); i++) {
            json.name(quantities.name(i)).beginObject();
            number(json.name("value"), quantities.value(i));
            number(json.name("dual"), quantities.dual(i));
            json.endObject();
        }
        json.endObject();
    }

    private static void request(JsonWriter json, Run run) throws IOException {
        json.beginObject();
        json.name("algorithm").value(run.request().algorithm());
        json.name("options").beginObject();
        for (Map.Entry<String, String> setting :
                run.request().options().settings().entrySet()) {
            json.name(setting.getKey()).value(setting.getValue());
        }
        json.endObject();
        json.endObject();
    }

    private static void strings(JsonWriter json, List<String> strings) throws IOException {
        json.beginArray();
        for (String string : strings) {
            json.value(string);
        }
        json.endArray();
    }

    private static void blame(JsonWriter json, Diagnosis diagnosis, Point point) throws IOException {
        json.beginObject();
        names(json.name("variables"), diagnosis.variables(), point.variables());
        names(json.name("constraints"), diagnosis.constraints(), point.constraints());
        json.endObject();
    }

    private static void names(JsonWriter json, List<Integer> positions, Quantities quantities) throws IOException {
        json.beginArray();
        for (int position : positions) {
            if (position < quantities.size()) {
                json.value(quantities.name(position));
            }
        }
        json.endArray();
    }

    private static void remarks(JsonWriter json, List<Remark> remarks) throws IOException {
        json.beginArray();
        for (Remark remark : remarks) {
            json.beginObject();
            json.name("severity").value(remark.error() ? "error" : "warning");
            json.name("file").value(remark.file());
            json.name("line").value(remark.line());
            json.name("column").value(remark.column());
            json.name("message").value(remark.message());
            json.endObject();
        }
        json.endArray();
    }
}

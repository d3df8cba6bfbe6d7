package org.extremum.report.study;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import org.extremum.report.Tone;
import org.extremum.run.JsonFields;
import org.extremum.run.Request;
import org.extremum.run.RunReader;
import org.extremum.run.RunWriter;

/**
 * What a list says of a stored study, and all that is held of it until it is looked at.
 *
 * @param id unique among the studies, and larger for a later one
 * @param request the model, with the algorithm and options of the study's solves
 * @param kind such as "sweep"
 * @param started when it began
 * @param outcome in a word
 * @param tone how that should strike the reader
 */
public record StudyCard(long id, Request request, String kind, Instant started, String outcome, Tone tone) {
    /** Covers the study's folder too. Keys may be added under the same number, and any other change raises it. */
    static final int FORMAT = 1;

    public StudyCard withOutcome(String newOutcome, Tone newTone) {
        return new StudyCard(id, request, kind, started, newOutcome, newTone);
    }

    public StudyCard withRequest(Request moved) {
        return new StudyCard(id, moved, kind, started, outcome, tone);
    }

    void write(Writer destination) throws IOException {
        JsonWriter json = new JsonWriter(destination);
        json.beginObject().name("format").value(FORMAT).name("model").value(request.model());
        new RunWriter(json, true).request(request);
        json.name("kind").value(kind).name("started").value(started.toString());
        json.name("outcome").value(outcome).name("tone").value(tone.name());
        json.endObject().flush();
    }

    static StudyCard read(long id, JsonFields json) {
        return new StudyCard(
                id,
                RunReader.request(json.path("model"), json.child("request")),
                json.text("kind"),
                Instant.parse(json.text("started")),
                json.text("outcome"),
                Tone.valueOf(json.text("tone")));
    }
}

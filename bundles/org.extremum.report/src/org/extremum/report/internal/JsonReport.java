package org.extremum.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import org.extremum.report.Report;
import org.extremum.run.Run;
import org.extremum.run.RunWriter;

/** One object on one line for each run. */
public final class JsonReport implements Report {

    private final Writer destination;

    public JsonReport(Writer destination) {
        this.destination = destination;
    }

    @Override
    public void add(Run run) throws IOException {
        new RunWriter(new JsonWriter(destination), false).write(run);
        destination.write('\n');
        destination.flush();
    }

    @Override
    public void finish() throws IOException {
        destination.flush();
    }
}

package org.extremum.report.study;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Result;
import org.extremum.run.JsonFields;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.RunReader;
import org.extremum.run.RunWriter;
import org.extremum.run.Trace;
import org.extremum.study.Solution;
import org.extremum.study.Survey;

/** The checked results behind a stored multistart's table: a line on where its starts lay, and then a line for each. */
public final class StoredSolutions {
    private static final String FILE = "solutions.jsonl";

    private final StudyFolder folder;

    /**
     * One solution, and the start that led to it.
     *
     * @param result as the study had it
     * @param start its index, or -1 if only the search for all stationary points found the solution
     * @param ranges over which the starts were spread
     * @param seed theirs
     */
    public record Found(Result result, long start, Bounds ranges, long seed) {}

    StoredSolutions(StudyFolder folder) {
        this.folder = folder;
    }

    /** @param starts gives the index of the start that ended with a result, or -1 */
    public void write(Request request, Survey survey, long seed, ToLongFunction<Result> starts) throws IOException {
        Bounds ranges = survey.ranges();
        JsonObject head = new JsonObject();
        head.addProperty("seed", seed);
        head.add(
                "lower",
                ReportLines.array(IntStream.range(0, ranges.size())
                        .mapToDouble(ranges::lower)
                        .toArray()));
        head.add(
                "upper",
                ReportLines.array(IntStream.range(0, ranges.size())
                        .mapToDouble(ranges::upper)
                        .toArray()));
        folder.write(FILE, writer -> {
            writer.write(head + "\n");
            for (Solution solution : survey.solutions()) {
                JsonWriter json = new JsonWriter(writer);
                json.beginObject()
                        .name("start")
                        .value(starts.applyAsLong(solution.result()))
                        .name("run");
                new RunWriter(json, true)
                        .write(new Run(request, Instant.EPOCH, solution.result(), 0, "", List.of(), Trace.EMPTY));
                json.endObject();
                writer.write('\n');
            }
        });
    }

    /** @param number as in the table, from 1 */
    public Found read(long number) throws IOException {
        return folder.read(FILE, lines -> {
            JsonFields head = JsonFields.of(ReportLines.next(lines));
            for (long skipped = 1; skipped < number; skipped++) {
                lines.readLine();
            }
            JsonFields json = JsonFields.of(ReportLines.next(lines));
            return new Found(
                    RunReader.read(json.child("run")).result(),
                    json.get("start").getAsLong(),
                    new Bounds(ReportLines.numbers(head, "lower"), ReportLines.numbers(head, "upper")),
                    head.get("seed").getAsLong());
        });
    }
}

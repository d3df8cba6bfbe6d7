package org.extremum.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.extremum.run.Remark;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Sample;
import org.extremum.run.Trace;

/** Builds records of runs without solving anything. */
public final class Runs {
    public static final double NO_BOUND = Double.POSITIVE_INFINITY;

    private String model = "models/beam.mod";
    private String algorithm = "sqp";
    private Options options = Options.DEFAULTS;
    private Diagnosis diagnosis = new Diagnosis(Status.OPTIMAL, "Found a local minimum.");
    private double objective = 0.25;
    private double bound = Double.NaN;
    private int[] discrete = {};
    private String output = "";
    private final List<String> notes = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Row> variables = new ArrayList<>();
    private final List<Row> constraints = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();

    private record Row(String name, double lower, double value, double upper, double dual) {}

    public Runs model(String path) {
        model = path;
        return this;
    }

    public Runs algorithm(String id) {
        algorithm = id;
        return this;
    }

    public Runs option(String name, String value) {
        options = options.with(name, value);
        return this;
    }

    public Runs ending(Status status, String message, Integer... blamedConstraints) {
        diagnosis = new Diagnosis(status, message, List.of(), List.of(blamedConstraints));
        return this;
    }

    public Runs proved() {
        diagnosis = new Diagnosis(diagnosis.status(), diagnosis.message(), List.of(), List.of(), Scope.GLOBAL);
        return this;
    }

    public Runs objective(double value) {
        objective = value;
        return this;
    }

    public Runs bound(double value) {
        bound = value;
        return this;
    }

    public Runs discrete(int... positions) {
        discrete = positions;
        return this;
    }

    public Runs output(String text) {
        output = text;
        return this;
    }

    public Runs note(String note) {
        notes.add(note);
        return this;
    }

    public Runs remark(boolean error, String message) {
        remarks.add(new Remark(error, model, 3, 7, message, model + ":3:7: " + message));
        return this;
    }

    public Runs variable(String name, double value) {
        return variable(name, -NO_BOUND, value, NO_BOUND, 0);
    }

    public Runs variable(String name, double lower, double value, double upper, double dual) {
        variables.add(new Row(name, lower, value, upper, dual));
        return this;
    }

    public Runs constraint(String name, double lower, double value, double upper, double dual) {
        constraints.add(new Row(name, lower, value, upper, dual));
        return this;
    }

    public Runs iteration(double objectiveValue, double residual, Map<String, Double> measures) {
        samples.add(new Sample(algorithm, samples.size(), 0, objectiveValue, residual, residual, measures, List.of()));
        return this;
    }

    public Run build() {
        Point point = diagnosis.status() == Status.ERROR
                ? Point.NONE
                : new Point(
                        PointKind.MINIMUM,
                        objective,
                        1e-12,
                        1e-10,
                        quantities(variables).withDiscrete(discrete),
                        quantities(constraints));
        Result result = new Result(algorithm, diagnosis, point, new Effort(7, new Evaluations(9, 8, 6, 2), 0.5), notes);
        Request request = new Request(model, List.of(), algorithm, options);
        return new Run(request, Instant.EPOCH, result.withBound(bound), 0.125, output, remarks, new Trace(samples));
    }

    public String as(Format format) {
        return write(format, build());
    }

    public static String write(Format format, Run... runs) {
        StringWriter text = new StringWriter();
        try {
            format.write(List.of(runs), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Quantities quantities(List<Row> rows) {
        return new Quantities(
                rows.stream().map(Row::name).toList(),
                new Bounds(
                        rows.stream().mapToDouble(Row::lower).toArray(),
                        rows.stream().mapToDouble(Row::upper).toArray()),
                rows.stream().mapToDouble(Row::value).toArray(),
                rows.stream().mapToDouble(Row::dual).toArray());
    }
}

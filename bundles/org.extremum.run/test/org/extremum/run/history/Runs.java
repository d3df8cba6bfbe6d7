package org.extremum.run.history;

import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** Made-up runs, with a different value in every field. */
public final class Runs {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    public static final Origin ORIGIN = new Origin(
            Map.of("x", new SourceRange("parts.mod", 1, 5, 4, 5)), Map.of("parts.mod", "var x{1..2} >= 0; # größe"));

    private Runs() {}

    public static Run infeasible() {
        Quantities variables = new Quantities(
                List.of("x[1]", "x['é\"']"),
                new Bounds(new double[] {0, -INFINITY}, new double[] {INFINITY, 4}),
                new double[] {0.1 + 0.2, 4},
                new double[] {0, -1.5});
        Quantities constraints = new Quantities(
                List.of("span", "root"),
                new Bounds(new double[] {6, 1}, new double[] {6, INFINITY}),
                new double[] {4.3, Double.NaN},
                new double[] {2.5e-300, 0});
        Result result = new Result(
                "sqp",
                new Diagnosis(Status.INFEASIBLE, "The span cannot be met.", List.of(1), List.of(0)),
                new Point(PointKind.UNCHECKED, 12.5, 0.28, Double.NaN, variables, constraints),
                new Effort(7, new Evaluations(9, 8, 6, 2), 0.25),
                List.of("Chose sqp."));
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("R", 3.0);
        measures.put("P", INFINITY);
        return new Run(
                new Request(
                        "beam.mod", List.of(Path.of("steel.dat")), "auto", Options.DEFAULTS.with("tolerance", "1e-8")),
                Instant.parse("2026-01-02T03:04:05.678Z"),
                result,
                0.125,
                "x = 0.3\n",
                List.of(new Remark(false, "beam.mod", 3, 7, "w is never used.", "beam.mod:3:7: w is never used.")),
                new Trace(List.of(new Sample("sqp", 0, 0.01, 20, 1.5, 0.5, measures, List.of(1.0, 2.0)))));
    }

    public static Run unreadable() {
        Remark error = new Remark(true, "models/typo.mod", 2, 13, "y is not declared.", "rendered");
        return new Run(
                new Request("models/typo.mod", List.of(), "auto", Options.DEFAULTS),
                Instant.EPOCH,
                Result.error("auto", error.summary()),
                0,
                "",
                List.of(error, error, error),
                Trace.EMPTY);
    }
}

package org.extremum.ui.results.internal;

import java.time.Instant;
import java.util.List;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Trace;

/** Made-up runs. */
public final class Runs {
    private Runs() {}

    public static Run endingAt(String model, Point point, Diagnosis diagnosis) {
        Result result = new Result("sqp", diagnosis, point, Effort.NONE, List.of());
        Request request = new Request(model, List.of(), "sqp", Options.DEFAULTS);
        return new Run(request, Instant.EPOCH, result, 0, "", List.of(), Trace.EMPTY);
    }

    /** Quantities without bounds or duals. */
    public static Quantities free(List<String> names, double... values) {
        return new Quantities(names, Bounds.free(values.length), values, new double[values.length]);
    }
}

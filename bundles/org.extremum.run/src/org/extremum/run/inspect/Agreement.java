package org.extremum.run.inspect;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.ampl.difference.SourceText;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.core.Bounds;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.run.history.Entry;
import org.extremum.run.history.Origin;

/** Holds what has been worked out again to what a run recorded. */
final class Agreement {
    private static final double TOLERANCE = 1e-9;

    private Agreement() {}

    /** Whether a run read this text. Where it kept no trace of a file, that must be no newer than the run. */
    static boolean wasRead(Entry entry, String name, String text) {
        Origin origin = entry.origin();
        if (origin.texts().containsKey(name)) {
            return true;
        }
        if (origin.digests().containsKey(name)) {
            return origin.digests().get(name).equals(SourceText.digest(name, text));
        }
        try {
            return !Files.getLastModifiedTime(SourceText.file(name))
                    .toInstant()
                    .isAfter(entry.run().started());
        } catch (IOException gone) {
            return false;
        }
    }

    static boolean reproduces(Problem problem, Point point) {
        Quantities constraints = point.constraints();
        if (!named(problem.variableNames(), point.variables()) || !named(problem.constraintNames(), constraints)) {
            return false;
        }
        double[] x = point.variables().values();
        double[] values = new double[constraints.size()];
        problem.constraints(x, values);
        Bounds bounds = problem.constraintBounds();
        for (int i = 0; i < values.length; i++) {
            if (!agree(values[i], constraints.value(i), 1)
                    || !agree(bounds.lower(i), constraints.bounds().lower(i), 1)
                    || !agree(bounds.upper(i), constraints.bounds().upper(i), 1)) {
                return false;
            }
        }
        return agree(problem.objective(x), point.objective(), 1);
    }

    /** Expanding moves constants into the bounds, which leaves the slack as it was. */
    static boolean matches(ExpandedRow row, Quantities constraints) {
        int index = constraints.indexOf(row.name());
        double sum = row.sum();
        if (index < 0 || !Double.isFinite(sum) || !Double.isFinite(constraints.slack(index))) {
            return true;
        }
        double size = Math.max(1, row.size() + Math.abs(constraints.value(index)));
        return agree(Math.min(sum - row.lower(), row.upper() - sum), constraints.slack(index), size);
    }

    private static boolean named(List<String> names, Quantities quantities) {
        return names.size() == quantities.size()
                && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals(quantities.name(i)));
    }

    private static boolean agree(double now, double then, double size) {
        return Double.compare(now, then) == 0
                || Double.isFinite(then) && Math.abs(now - then) <= TOLERANCE * Math.max(size, Math.abs(then));
    }
}

package org.extremum.study.internal.multistart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.toolkit.Points;
import org.extremum.study.internal.Names;

/** Chooses the range of each variable over which starts are spread. Immutable. */
public final class StartBox {
    public static final StartBox AUTOMATIC = new StartBox(Map.of());

    /** Models are mostly written so that what matters happens within a few units of the start. */
    private static final double LEAST_REACH = 5;

    /** A bound this many reaches from the start stands for infinity, and starts out there would only overflow. */
    private static final double REMOTE = 1e7;

    private record Span(double from, double to) {}

    private final Map<Integer, Span> chosen;

    private StartBox(Map<Integer, Span> chosen) {
        this.chosen = chosen;
    }

    public StartBox with(Problem problem, String variable, double from, double to) {
        List<String> names = problem.variableNames();
        List<Integer> positions = Names.matching(variable, names);
        if (positions.isEmpty()) {
            throw new IllegalArgumentException(Names.unknown("variable", variable, names));
        }
        if (!(from <= to) || !Double.isFinite(to - from)) {
            throw new IllegalArgumentException("The range of " + variable + " needs finite ends, the lower first.");
        }
        Bounds bounds = problem.variableBounds();
        Map<Integer, Span> more = new HashMap<>(chosen);
        for (int j : positions) {
            if (!bounds.isFixed(j) && (to < bounds.lower(j) || from > bounds.upper(j))) {
                throw new IllegalArgumentException("The range of " + names.get(j) + " lies outside its bounds.");
            }
            more.put(j, new Span(bounds.clamp(j, from), bounds.clamp(j, to)));
        }
        return new StartBox(more);
    }

    /** Whether the user gave the variable's range. */
    public boolean isChosen(int variable) {
        return chosen.containsKey(variable);
    }

    /** @param first the solve from the problem's own start, which shows how large the variables are apt to be */
    public Bounds around(Problem problem, Result first) {
        Bounds bounds = problem.variableBounds();
        double[] start = Points.clamp(problem.start(), bounds);
        double[] solution = first.isOptimal() || first.status() == Status.STATIONARY
                ? first.lastPoint().variables().values()
                : start;
        double[] from = new double[start.length];
        double[] to = new double[start.length];
        for (int j = 0; j < start.length; j++) {
            double size = Math.max(Math.abs(start[j]), Math.abs(solution[j] - start[j]));
            Span span = chosen.getOrDefault(j, automatic(bounds.lower(j), bounds.upper(j), start[j], size));
            from[j] = span.from();
            to[j] = span.to();
        }
        return new Bounds(from, to);
    }

    private static Span automatic(double lower, double upper, double start, double size) {
        double reach = Math.max(LEAST_REACH, 2 * size);
        if (upper - lower < REMOTE * reach) {
            return new Span(lower, upper);
        }
        // What a bound cuts off on one side is added on the other.
        double from = Math.max(lower, Math.min(start - reach, upper - 2 * reach));
        return new Span(from, Math.min(upper, from + 2 * reach));
    }
}

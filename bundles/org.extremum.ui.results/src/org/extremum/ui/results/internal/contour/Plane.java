package org.extremum.ui.results.internal.contour;

import java.util.ArrayList;
import java.util.List;
import org.extremum.core.Quantities;
import org.extremum.run.Sample;
import org.extremum.run.Trace;
import org.extremum.ui.common.SearchText;
import org.extremum.ui.results.internal.contour.Window.Span;

/**
 * The plane of two variables through the point where a run ended. The other variables keep their final values.
 *
 * @param variables the final point
 * @param trace the iterations that led there
 * @param horizontal the position of the first variable
 * @param vertical the position of the second
 */
public record Plane(Quantities variables, Trace trace, int horizontal, int vertical) {
    /** The room left around the path, as a share of its extent. */
    private static final double MARGIN = 0.35;

    /** How far the window may reach past a bound, as a share of its length. */
    private static final double BEYOND_BOUND = 0.06;

    /** A path shorter than this, relative to the variable's size, says nothing about a useful scale. */
    private static final double NEGLIGIBLE = 1e-3;

    /** How many times larger later attempts may make the window. */
    private static final double FARTHEST_ATTEMPT = 20;

    /** A point of the plane. */
    public record Position(double x, double y) {}

    public Position end() {
        return new Position(variables.value(horizontal), variables.value(vertical));
    }

    /** The recorded iterates projected onto the plane, attempt by attempt. The traces of large problems record none. */
    public List<List<Position>> paths() {
        return trace.attempts().stream()
                .map(this::path)
                .filter(path -> !path.isEmpty())
                .toList();
    }

    private List<Position> path(List<Sample> attempt) {
        List<Position> path = new ArrayList<>();
        for (Sample sample : attempt) {
            // A search repeats its start until it has found a point.
            boolean pointless = SearchText.isSearch(sample.measures()) && Double.isNaN(sample.objective());
            if (!pointless && sample.variables().size() == variables.size()) {
                double x = sample.variables().get(horizontal);
                double y = sample.variables().get(vertical);
                if (Double.isFinite(x) && Double.isFinite(y)) {
                    path.add(new Position(x, y));
                }
            }
        }
        return path;
    }

    /** A window that shows the first attempt, the others unless they strayed far, and little beyond the bounds. */
    public Window window() {
        List<List<Position>> paths = paths();
        Window near = around(paths.isEmpty() ? List.of() : paths.get(0)).scaled(end().x(), end().y(), FARTHEST_ATTEMPT);
        return around(paths.stream()
                .filter(path -> path.stream().allMatch(point -> isWithin(near, point)))
                .flatMap(List::stream)
                .toList());
    }

    private static boolean isWithin(Window window, Position point) {
        return Math.abs(window.horizontal().fraction(point.x()) - 0.5) <= 0.5
                && Math.abs(window.vertical().fraction(point.y()) - 0.5) <= 0.5;
    }

    private Window around(List<Position> path) {
        return new Window(
                span(horizontal, path.stream().map(Position::x).toList()),
                span(vertical, path.stream().map(Position::y).toList()));
    }

    private Span span(int variable, List<Double> visited) {
        double end = variables.value(variable);
        double least = visited.stream().reduce(end, Math::min);
        double most = visited.stream().reduce(end, Math::max);
        double size = end == 0 ? 1 : Math.abs(end);
        double margin = most - least > NEGLIGIBLE * size ? MARGIN * (most - least) : Math.max(size, 1) / 2;
        double from =
                Math.min(least, Math.max(least - margin, variables.bounds().lower(variable)));
        double to = Math.max(most, Math.min(most + margin, variables.bounds().upper(variable)));
        double beyond = to > from ? BEYOND_BOUND * (to - from) : margin;
        return new Span(from - beyond, to + beyond);
    }
}

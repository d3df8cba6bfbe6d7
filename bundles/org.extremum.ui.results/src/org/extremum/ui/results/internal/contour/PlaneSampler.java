package org.extremum.ui.results.internal.contour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.ui.results.internal.contour.ContourMap.Boundary;
import org.extremum.ui.results.internal.contour.ContourMap.Contour;

/** Evaluates a problem over a window of a plane, and traces the contours and the constraints' boundaries. */
public final class PlaneSampler {
    private static final int FINEST = 160;
    private static final int COARSEST = 24;

    /** The number of grid points times the problem's size that a user can wait for. */
    private static final double WORK = 3e7;

    /** More boundaries than this make a plot unreadable. All constraints still count towards the shading. */
    private static final int MOST_BOUNDARIES = 8;

    /** Fractions of the window at which to see whether a constraint varies; uneven, to defeat symmetry. */
    private static final double[][] PROBES = {{0.07, 0.13}, {0.91, 0.21}, {0.17, 0.87}, {0.83, 0.95}, {0.46, 0.57}};

    private final Problem problem;
    private final Plane plane;
    private final Window window;
    private final Bounds constraintBounds;
    private final double[] x;
    private final double[] values;

    public PlaneSampler(Problem problem, Plane plane, Window window) {
        this.problem = problem;
        this.plane = plane;
        this.window = window;
        this.constraintBounds = problem.constraintBounds();
        this.x = plane.variables().values();
        this.values = new double[problem.constraintCount()];
    }

    /** @throws CancellationException once {@code cancelled} is true */
    public ContourMap sample(BooleanSupplier cancelled) {
        int cells = (int) Math.max(COARSEST, Math.min(FINEST, Math.sqrt(WORK / (x.length + values.length))));
        List<Integer> varying = varyingConstraints();
        Grid objective = new Grid(window, cells);
        Grid excess = new Grid(window, cells);
        Map<Integer, Grid> drawn = new LinkedHashMap<>();
        varying.stream().limit(MOST_BOUNDARIES).sorted().forEach(i -> drawn.put(i, new Grid(window, cells)));
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                moveTo((double) column / cells, (double) row / cells);
                objective.set(column, row, problem.objective(x));
                excess.set(column, row, excess(varying));
                for (Map.Entry<Integer, Grid> constraint : drawn.entrySet()) {
                    constraint.getValue().set(column, row, values[constraint.getKey()]);
                }
            }
        }
        List<Contour> contours = Levels.of(objective.sortedValues()).stream()
                .map(level -> new Contour(level, objective.contour(level)))
                .toList();
        return new ContourMap(plane, window, objective, excess, contours, boundaries(drawn));
    }

    private void moveTo(double across, double up) {
        x[plane.horizontal()] = window.horizontal().at(across);
        x[plane.vertical()] = window.vertical().at(up);
        problem.constraints(x, values);
    }

    /** The constraints that change within the window, those nearest to a bound at the final point first. */
    private List<Integer> varyingConstraints() {
        problem.constraints(x, values);
        double[] atEnd = values.clone();
        boolean[] varies = new boolean[values.length];
        for (double[] probe : PROBES) {
            moveTo(probe[0], probe[1]);
            for (int i = 0; i < values.length; i++) {
                varies[i] |= Double.compare(values[i], atEnd[i]) != 0;
            }
        }
        List<Integer> varying = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (varies[i] && !constraintBounds.isFree(i)) {
                varying.add(i);
            }
        }
        varying.sort(Comparator.comparingDouble(i -> -excess(constraintBounds, i, atEnd[i])));
        return varying;
    }

    /** Equalities hold only on their lines, so they are left out: they would shade the whole plane. */
    private double excess(List<Integer> varying) {
        Bounds bounds = plane.variables().bounds();
        double worst = -1;
        for (int j : new int[] {plane.horizontal(), plane.vertical()}) {
            worst = Math.max(worst, excess(bounds, j, x[j]));
        }
        for (int i : varying) {
            if (!constraintBounds.isFixed(i)) {
                worst = Math.max(worst, excess(constraintBounds, i, values[i]));
            }
        }
        return worst;
    }

    private static double excess(Bounds bounds, int index, double value) {
        return Math.max(bounds.lower(index) - value, value - bounds.upper(index));
    }

    private List<Boundary> boundaries(Map<Integer, Grid> drawn) {
        List<Boundary> boundaries = new ArrayList<>();
        drawn.forEach((i, grid) -> {
            List<ContourSegment> segments = new ArrayList<>();
            limits(constraintBounds, i).forEach(limit -> segments.addAll(grid.contour(limit)));
            boundaries.add(new Boundary(problem.constraintNames().get(i), segments));
        });
        boundaries.add(new Boundary("variable bounds", boundLines()));
        boundaries.removeIf(boundary -> boundary.segments().isEmpty());
        return boundaries;
    }

    private List<ContourSegment> boundLines() {
        Window.Span across = window.horizontal();
        Window.Span up = window.vertical();
        List<ContourSegment> lines = new ArrayList<>();
        for (double limit : limits(plane.variables().bounds(), plane.horizontal())) {
            if (limit >= across.from() && limit <= across.to()) {
                lines.add(new ContourSegment(limit, up.from(), limit, up.to()));
            }
        }
        for (double limit : limits(plane.variables().bounds(), plane.vertical())) {
            if (limit >= up.from() && limit <= up.to()) {
                lines.add(new ContourSegment(across.from(), limit, across.to(), limit));
            }
        }
        return lines;
    }

    private static List<Double> limits(Bounds bounds, int index) {
        return List.of(bounds.lower(index), bounds.upper(index)).stream()
                .filter(Double::isFinite)
                .distinct()
                .toList();
    }
}

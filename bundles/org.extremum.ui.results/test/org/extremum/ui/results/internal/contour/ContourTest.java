package org.extremum.ui.results.internal.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.extremum.ampl.Model;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.run.Sample;
import org.extremum.run.Trace;
import org.extremum.ui.results.internal.Runs;
import org.extremum.ui.results.internal.contour.ContourMap.Boundary;
import org.extremum.ui.results.internal.contour.ContourMap.Contour;
import org.extremum.ui.results.internal.contour.Window.Span;
import org.junit.jupiter.api.Test;

/** Contours, boundaries and the window that holds them. */
class ContourTest {
    private static final Window SQUARE = new Window(new Span(-2, 2), new Span(-2, 2));

    @Test
    void theContoursOfABowlAreCirclesAtRoundLevels() {
        ContourMap map = sample("var x; var y; var z; minimize f: x^2 + y^2 + z;", 0, 0, 10);

        assertTrue(map.contours().size() >= 8);
        for (Contour contour : map.contours()) {
            assertEquals(contour.level(), Math.round(100 * contour.level()) / 100.0);
            for (ContourSegment segment : contour.segments()) {
                assertEquals(contour.level(), 10 + Math.pow(Math.hypot(segment.x1(), segment.y1()), 2), 1e-3);
            }
        }
    }

    @Test
    void onlyConstraintsThatCrossThePlaneAreDrawnAndOnlyInequalitiesShadeIt() {
        ContourMap map = sample(
                """
                var x >= -1.5; var y; var z;
                s.t. disc: x^2 + y^2 <= 3; s.t. line: x = y; s.t. elsewhere: z >= 5; s.t. far: x + y <= 100;
                """,
                0,
                0,
                0);

        assertEquals(
                List.of("disc", "line", "variable bounds"),
                map.boundaries().stream().map(Boundary::name).toList());
        double circumference = map.boundaries().get(0).segments().stream()
                .mapToDouble(piece -> Math.hypot(piece.x2() - piece.x1(), piece.y2() - piece.y1()))
                .sum();
        assertEquals(2 * Math.PI * Math.sqrt(3), circumference, 1e-2);
        assertTrue(map.excess().interpolate(0.6, 0.4) < 0, "inside the disc, off the line");
        assertTrue(map.excess().interpolate(0.9, 0.9) > 0, "outside the disc");
        assertTrue(map.excess().interpolate(0.1, 0.5) > 0, "beyond the bound");
        assertEquals(List.of(), map.contours(), "a constant objective has none");
    }

    @Test
    void contoursStopWhereTheObjectiveIsUndefined() {
        ContourMap map = sample("var x; var y; minimize f: log(x) + y;", 1, 0);

        assertFalse(map.contours().isEmpty());
        assertTrue(map.contours().stream()
                .flatMap(contour -> contour.segments().stream())
                .allMatch(segment -> segment.x1() > 0 && segment.x2() > 0));
        assertTrue(Double.isNaN(map.objective().interpolate(0.2, 0.5)));
    }

    @Test
    void theLinesOfASaddleCellDoNotCrossItsRidge() {
        Grid grid = new Grid(SQUARE, 1);
        grid.set(0, 0, 3);
        grid.set(1, 1, 3);
        grid.set(1, 0, -1);
        grid.set(0, 1, -1);

        assertEquals(List.of(new ContourSegment(1, -2, 2, -1), new ContourSegment(-1, 2, -2, 1)), grid.contour(0));
    }

    @Test
    void theWindowHoldsThePathAndHasRoomWhereItDidNotMove() {
        Sample start = new Sample("sqp", 0, 0, 0, 0, 0, Map.of(), List.of(-5.0, 7.0));
        Window window = new Plane(Runs.free(List.of("x", "y"), 3, 7), new Trace(List.of(start)), 0, 1).window();

        assertTrue(window.horizontal().from() < -5 && window.horizontal().to() > 3);
        assertTrue(window.horizontal().length() < 16);
        assertTrue(window.vertical().from() < 6 && window.vertical().to() > 8);
    }

    @Test
    void samplingCanBeCancelled() {
        Problem problem =
                Model.parse("m.mod", "var x; var y; minimize f: x * y;").problem();
        PlaneSampler sampler = new PlaneSampler(problem, new Plane(at(problem, 0, 0), Trace.EMPTY, 0, 1), SQUARE);

        assertThrows(CancellationException.class, () -> sampler.sample(() -> true));
    }

    @Test
    void thePathBreaksWhereAnAttemptBegins() {
        assertEquals(
                List.of(2, 2, 1),
                lengths(
                        step("sqp", 0, 5),
                        step("sqp", 1, 4),
                        step("sqp", 1, 3),
                        step("sqp", 2, 2),
                        step("interior", 9, 1)));
        assertEquals(List.of(2, 1), lengths(step("naqvi-1", 0, 5), step("naqvi-1", 1, 4), step("naqvi-1", 2, 9)));
    }

    @Test
    void aRestartFarAwayDoesNotShrinkTheRestToADot() {
        List<Sample> starts = Stream.of(0.0, 9.0, 1e6)
                .map(x -> new Sample("sqp", 0, 0, 0, 0, 0, Map.of(), List.of(x, 7.0)))
                .toList();
        Span across = new Plane(Runs.free(List.of("x", "y"), 3, 7), new Trace(starts), 0, 1)
                .window()
                .horizontal();

        assertTrue(across.from() < 0 && across.to() > 9 && across.length() < 20);
    }

    private static Sample step(String algorithm, int iteration, double index) {
        return new Sample(algorithm, iteration, 0, 0, 0, 0, Map.of("R", index), List.of(1.0, 2.0));
    }

    private static List<Integer> lengths(Sample... samples) {
        Plane plane = new Plane(Runs.free(List.of("x", "y"), 3, 7), new Trace(List.of(samples)), 0, 1);
        return plane.paths().stream().map(List::size).toList();
    }

    private static ContourMap sample(String model, double... point) {
        Problem problem = Model.parse("m.mod", model).problem();
        return new PlaneSampler(problem, new Plane(at(problem, point), Trace.EMPTY, 0, 1), SQUARE).sample(() -> false);
    }

    private static Quantities at(Problem problem, double... point) {
        return new Quantities(problem.variableNames(), problem.variableBounds(), point, new double[point.length]);
    }
}

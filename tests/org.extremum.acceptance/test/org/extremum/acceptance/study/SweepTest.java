package org.extremum.acceptance.study;

import static org.extremum.acceptance.study.Subjects.rows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.extremum.ampl.Model;
import org.extremum.core.Problem;
import org.extremum.core.Status;
import org.extremum.expression.ExpressionModel;
import org.extremum.expression.Parameter;
import org.extremum.expression.Variable;
import org.extremum.report.Cell;
import org.extremum.report.Format;
import org.extremum.report.Table;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Marker;
import org.extremum.report.chart.Series;
import org.extremum.report.study.StudyReport;
import org.extremum.report.study.SweepDigest;
import org.extremum.study.Cases;
import org.extremum.study.Distribution;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final Model DISPATCH = Model.read(Subjects.DISPATCH);
    private static final Cases DEMANDS = Cases.range("demand", 200, 950, 301);

    @Test
    void aFunctionMaySetTheParametersOfASharedModel() {
        ExpressionModel model = new ExpressionModel();
        Parameter target = model.parameter("target", 0);
        model.minimize(model.variable("x").minus(target).squared());
        Function<double[], Problem> problems = values -> {
            target.set(values[0]);
            LockSupport.parkNanos(1_000_000);
            return model.problem();
        };

        List<Row> rows = Subjects.rows(
                Sweep.of(problems, Cases.range("target", 1, 64, 64)).withThreads(4));

        assertEquals(64, rows.size());
        rows.forEach(row ->
                assertEquals(row.parameters().get("target"), row.outcomes().get("x"), 1e-6));
    }

    @Test
    void theRowsAreTheSameForAnyNumberOfThreads() {
        Cases sample = Cases.sample(Map.of("demand", Distribution.normal(700, 150)), 300, 3);
        for (Cases cases :
                List.of(DEMANDS, sample, Cases.range("demand", 200, 900, 15).by(prices()))) {
            Sweep sweep = Sweep.of(DISPATCH, cases);
            List<Row> alone = rows(sweep.withThreads(1));
            assertEquals(cases.size(), alone.size());
            assertEquals(alone, rows(sweep.withThreads(2)));
            assertEquals(alone, rows(sweep.withThreads(7)));
        }
    }

    @Test
    void anySliceHasTheRowsOfTheWhole() {
        Sweep sweep = Sweep.of(DISPATCH, DEMANDS);
        List<Row> slice = new ArrayList<>();
        Sweep.of(DISPATCH, DEMANDS).run(43, 170, slice::add);
        assertEquals(rows(sweep).subList(43, 170), slice);
    }

    @Test
    void warmStartsFindTheSameAnswersInHalfTheIterations() {
        Model model = Subjects.text("param p; var x := -9; var y; minimize f: exp(x) - p * y + 99; s.t. c: y <= x;");
        Sweep sweep = Sweep.of(model, Cases.range("p", 1, 9, 301));
        List<Row> warm = rows(sweep);
        List<Row> cold = rows(sweep.withWarmStarts(false));
        for (int i = 0; i < cold.size(); i++) {
            assertEquals(
                    cold.get(i).objective(),
                    warm.get(i).objective(),
                    1e-5 * cold.get(i).objective());
        }
        assertTrue(2 * iterations(warm) <= iterations(cold), iterations(warm) + " of " + iterations(cold));
    }

    @Test
    void aFailedCaseIsARowWithItsReason() {
        List<Row> rows = rows(Sweep.of(DISPATCH, Cases.values("demand", -1, 300, 2000, 900)));
        assertEquals(
                List.of(Status.ERROR, Status.OPTIMAL, Status.INFEASIBLE, Status.OPTIMAL),
                rows.stream().map(Row::status).toList());
        assertTrue(rows.get(0).message().contains("demand"), rows.get(0).message());
        assertTrue(rows.get(2).message().contains("balance"), rows.get(2).message());
        assertEquals(Double.NaN, rows.get(2).objective());
        assertEquals(List.of("power['coal'].ub", "power['gas'].ub"), rows.get(3).active());
    }

    @Test
    void sweepsAModelWrittenInJava() {
        Sweep sweep = Sweep.of(values -> new Subjects.Disc(3, values[0]), Cases.values("radius", 0, 1, 4))
                .withOutcomes(List.of("x[0]", "c.dual"));
        List<Row> rows = rows(sweep);
        assertTrue(rows.get(0).message().contains("no such disc"));
        assertEquals(-2, rows.get(1).outcomes().get("c[0].dual"), 1e-3);
        assertEquals(List.of("c[0].ub"), rows.get(1).active());
        assertEquals(3, rows.get(2).outcomes().get("x[0]"), 1e-4);
    }

    @Test
    void threadsShareOneExpressionModel() {
        ExpressionModel line = new ExpressionModel();
        Variable x = line.variable("x").withLowerBound(1);
        Parameter target = line.parameter("target", 0);
        line.minimize(x.minus(target).pow(2));
        Sweep.of(values -> line.problem(Map.of(target, values[0])), Cases.range("target", 0, 3, 200))
                .withThreads(4)
                .run(row -> assertEquals(
                        Math.max(1, row.parameters().get("target")),
                        row.outcomes().get("x"),
                        1e-3));
    }

    @Test
    void aParameterMayDecideWhichVariablesThereAre() {
        Model model = Subjects.text("param n; var x{1..n}; minimize f: sum{i in 1..n} (x[i] - i)^2;");
        List<Row> rows = rows(Sweep.of(model, Cases.range("n", 1, 3, 3)));
        assertEquals(Double.NaN, rows.get(1).outcomes().get("x[3]"));
        assertEquals(3, rows.get(2).outcomes().get("x[3]"), 1e-5);
    }

    @Test
    void theReportMarksEachChangeOfTheActiveSetWhereItHappens() {
        // The optimum is p clamped to 1..2.
        Model model = Subjects.text("param p; var x >= 1; minimize f: (x - p)^2; subject to cap: x <= 2;");
        Chart chart = report(Sweep.of(model, Cases.range("p", 0.05, 2.95, 30)))
                .charts()
                .get(0);
        assertEquals(
                List.of("\u2212x.lb", "+cap.ub"),
                chart.markers().stream().map(Marker::label).toList());
        assertArrayEquals(
                new double[] {1, 2},
                chart.markers().stream().mapToDouble(Marker::x).toArray(),
                1e-9);
    }

    @Test
    void aGridHasACurveForEachLineAndASampleHasDots() {
        Chart curves = report(
                        Sweep.of(DISPATCH, Cases.range("demand", 200, 900, 15).by(prices())))
                .charts()
                .get(0);
        assertEquals(
                List.of("gas_price = 0.5", "gas_price = 1", "gas_price = 2"),
                curves.series().stream().map(Series::name).toList());
        Cases sample = Cases.sample(Map.of("demand", Distribution.uniform(350, 550)), 50, 1);
        Chart dots = report(Sweep.of(DISPATCH, sample)).charts().get(1);
        assertTrue(dots.scattered());
        assertEquals("power['oil'].lb", dots.series().get(0).name());
    }

    @Test
    void statisticsCountEveryCaseAlthoughOnlySomeAreKept() {
        Model model = Subjects.text("param p; var x; minimize f: (x - p)^2;");
        List<Table> tables =
                report(Sweep.of(model, Cases.range("p", 0, 4001, 4002))).tables();
        assertEquals(1334, tables.get(tables.size() - 1).rows().size());
        List<Cell> statistics = tables.get(1).rows().get(1);
        assertArrayEquals(
                new double[] {2000.5, Math.sqrt(4002 * 4003 / 12.0), 0, 4001},
                statistics.subList(1, 5).stream().mapToDouble(Cell::number).toArray(),
                1e-3);
    }

    private static Cases prices() {
        return Cases.values("gas_price", 0.5, 1, 2);
    }

    private static StudyReport report(Sweep sweep) {
        SweepDigest digest = new SweepDigest(sweep);
        sweep.run(digest);
        return digest.report("test.mod", Format.HTML);
    }

    private static int iterations(List<Row> rows) {
        return rows.stream().mapToInt(Row::iterations).sum();
    }
}

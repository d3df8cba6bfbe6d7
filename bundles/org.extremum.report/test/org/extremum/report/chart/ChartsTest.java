package org.extremum.report.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.core.Quantities;
import org.extremum.report.Runs;
import org.extremum.run.IndexedVariable;
import org.junit.jupiter.api.Test;

class ChartsTest {
    @Test
    void numericIndicesAreSorted() {
        Chart chart = plot(new Runs().variable("t", 9).variable("x[10]", 1).variable("x[2.5]", 2));
        assertArrayEquals(new double[] {2.5, 10}, chart.series().get(0).x());
        assertArrayEquals(new double[] {2, 1}, chart.series().get(0).y());
    }

    @Test
    void symbolicIndicesBecomeCategories() {
        Chart chart = plot(new Runs().variable("buy['nuts, salted']", 1).variable("buy['oats']", 2));
        assertEquals(List.of("nuts, salted", "oats"), chart.categories());
    }

    @Test
    void twoIndicesGiveSlicesAlongTheLonger() {
        Runs run = new Runs();
        for (int k = 1; k <= 2; k++) {
            for (int t = 0; t < 3; t++) {
                run.variable("y[" + k + "," + t + "]", 10 * k + t);
            }
        }
        Series second = plot(run).series().get(1);
        assertEquals("y[2,i]", second.name());
        assertArrayEquals(new double[] {20, 21, 22}, second.y());
    }

    @Test
    void theObjectiveIsLogarithmicOnlyWhilePositive() {
        Runs run = new Runs().iteration(1e4, 1, Map.of()).iteration(1e-3, 1, Map.of());
        assertTrue(Charts.objective(run.build().trace()).logarithmic());
        assertFalse(
                Charts.objective(run.iteration(-1, 1, Map.of()).build().trace()).logarithmic());
    }

    @Test
    void quantitiesShareAChartAsFarAsTheirIndicesAgree() {
        List<Chart> charts = Charts.againstIndex(List.of(
                column("a", "'oslo' 'rome'", 1, 2),
                column("t", "1 2", 3, 4),
                column("b", "'bern' 'oslo'", 5, 6),
                column("c", "'oats' 'rye'", 7, 8)));

        assertEquals(
                List.of("a, b", "t", "c"), charts.stream().map(Chart::title).toList());
        assertEquals(List.of("oslo", "rome", "bern"), charts.get(0).categories());
        assertArrayEquals(new double[] {0, 2}, charts.get(0).series().get(1).x());
        assertArrayEquals(new double[] {6, 5}, charts.get(0).series().get(1).y());
    }

    @Test
    void quantitiesArePairedBySubscriptAndNotByPosition() {
        Chart chart = Charts.against(
                column("cost", "'oslo' 'rome' 'bern'", 10, 20, 30),
                List.of(column("flow", "'bern' 'nice' 'oslo'", 1, 2, 3), column("other", "1 2", 0, 0)));

        assertEquals("flow, other (no subscripts in common)", chart.title());
        assertTrue(chart.scattered());
        assertEquals(
                List.of("flow['bern']", "flow['oslo']"), chart.series().get(0).labels());
        assertArrayEquals(new double[] {30, 10}, chart.series().get(0).x());
        assertArrayEquals(new double[] {1, 3}, chart.series().get(0).y());
    }

    @Test
    void aColumnOfTimesPairsWithTheIndexThatItShares() {
        Chart chart = Charts.against(
                column("time", "1 2 3", 0, 0.5, 2),
                List.of(column("level", "1,1 1,2 1,3 2,1 2,2 2,3", 1, 2, 3, 4, 5, 6)));

        assertFalse(chart.scattered());
        assertEquals("level[2,i]", chart.series().get(1).name());
        assertArrayEquals(new double[] {0, 0.5, 2}, chart.series().get(1).x());
        assertArrayEquals(new double[] {4, 5, 6}, chart.series().get(1).y());
    }

    private static Tabulation column(String name, String subscripts, double... values) {
        return Tabulation.of(name, Subscripts.of(List.of(subscripts.split(" "))), values);
    }

    private static Chart plot(Runs run) {
        Quantities variables = run.build().result().lastPoint().variables();
        return Charts.indexed(IndexedVariable.in(variables).get(0), variables);
    }
}

package org.extremum.report.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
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

    private static Chart plot(Runs run) {
        Quantities variables = run.build().result().lastPoint().variables();
        return Charts.indexed(IndexedVariable.in(variables).get(0), variables);
    }
}

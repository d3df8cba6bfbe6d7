package org.extremum.ui.results.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Quantities;
import org.extremum.core.Status;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.extremum.run.Run;
import org.extremum.ui.common.widgets.Rows;
import org.extremum.ui.common.widgets.TabSeparated;
import org.junit.jupiter.api.Test;

/** What the tables hold, and what the clipboard gets. */
class RowsTest {
    @Test
    void aRowHasValueBoundsSlackDualAndState() {
        Rows variables = QuantityRows.variables(infeasible());
        Rows constraints = QuantityRows.constraints(infeasible());

        assertEquals(List.of("x[1]", "0.3", "0", "", "0.3", "0", ""), texts(variables, 0));
        assertEquals("active at upper, in conflict", texts(variables, 1).get(6));
        assertEquals(
                List.of("span", "4.3", "6", "6", "-1.7", "2.5e-300", "violated, in conflict"), texts(constraints, 0));
        assertEquals(List.of("root", "", "1", "", "", "0", "undefined"), texts(constraints, 1));
    }

    @Test
    void runsAreMatchedByNameNotByPosition() {
        Rows rows = new SideBySideRows(
                List.of("first", "second"),
                List.of(Runs.free(List.of("x", "y"), 1, 2), Runs.free(List.of("z", "x"), 5, 1.5)));

        assertEquals(List.of("x", "0.5", "1", "1.5"), texts(rows, 0));
        assertEquals(List.of("y", "", "2", ""), texts(rows, 1));
        assertEquals(List.of("z", "", "", "5"), texts(rows, 2));
    }

    @Test
    void aCopyHasEveryDigitInTheLocalesFormAndNoFormula() {
        Rows rows = Rows.of(new Table(
                "",
                List.of("Name", "Value"),
                List.of(
                        List.of(Cell.of("=1+1"), Cell.of(-(0.1 + 0.2))),
                        List.of(Cell.of("left out"), Cell.of(1)),
                        List.of(Cell.of("x[\"a\tb\"]"), Cell.EMPTY))));

        assertEquals(
                List.of("Name\tValue", "\"x[\"\"a\\u0009b\"\"]\"\t", "'=1+1\t-0,30000000000000004"),
                TabSeparated.of(rows, new int[] {2, 0}, Locale.GERMANY).lines().toList());
        assertEquals(
                List.of("Name\tValue", "'=1+1\t-0.30000000000000004"),
                TabSeparated.of(rows, new int[] {0}, Locale.UK).lines().toList());
    }

    private static Run infeasible() {
        double none = Double.POSITIVE_INFINITY;
        Quantities variables = new Quantities(
                List.of("x[1]", "x[2]"),
                new Bounds(new double[] {0, -none}, new double[] {none, 4}),
                new double[] {0.1 + 0.2, 4},
                new double[] {0, -1.5});
        Quantities constraints = new Quantities(
                List.of("span", "root"),
                new Bounds(new double[] {6, 1}, new double[] {6, none}),
                new double[] {4.3, Double.NaN},
                new double[] {2.5e-300, 0});
        return Runs.endingAt(
                "beam.mod",
                new Point(PointKind.UNCHECKED, 12.5, 0.28, Double.NaN, variables, constraints),
                new Diagnosis(Status.INFEASIBLE, "", List.of(1), List.of(0)));
    }

    private static List<String> texts(Rows rows, int row) {
        return IntStream.range(0, rows.headings().size())
                .mapToObj(column -> rows.cell(row, column).text())
                .toList();
    }
}

package org.extremum.ui.results.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.ampl.inspect.ExpandedRow.Addend;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.report.Tone;
import org.extremum.ui.common.widgets.Rows;
import org.junit.jupiter.api.Test;

/** Grids, lists of data and terms. */
class GridsTest {
    private static final Tabulation CUBE = counted("'b',2,'u'", "'b',1,'u'", "'a',1,'u'", "'a',1,'v'");

    @Test
    void aSparseQuantityLeavesCellsEmptyAndSwaps() {
        Tabulation flow = counted("'b',2", "'b',1", "'a, c',1");
        Pivot pivot = Pivot.of(flow.subscripts());

        assertEquals(List.of("index 1|1|2", "b|2|1", "a, c|3|"), lines(new PivotRows(flow, pivot)));
        assertEquals(List.of("index 2|b|a, c", "1|2|3", "2|1|"), lines(new PivotRows(flow, pivot.swapped())));
    }

    @Test
    void aThirdIndexIsStackedOrHeld() {
        Pivot stacked = Pivot.of(CUBE.subscripts());
        assertEquals(
                List.of("index 1|index 2|u|v", "b|1|2|", "b|2|1|", "a|1|3|4"), lines(new PivotRows(CUBE, stacked)));

        Pivot held = stacked.holding(1, 2.0);
        assertEquals(List.of("index 1|u", "b|1"), lines(new PivotRows(CUBE, held)));
        assertEquals(new Pivot(0, 1, Map.of()), held.withColumns(1));
        assertEquals(held.swapped(), held.withRows(2));
        assertTrue(held.fits(CUBE.subscripts()));
        assertFalse(held.fits(counted("'a',1,'u'").subscripts()));
        assertFalse(stacked.fits(counted("'a',1").subscripts()));
    }

    @Test
    void aLongAxisGoesDownAndIsCutShortAcross() {
        Tabulation wide = counted(
                IntStream.range(0, 600).mapToObj(k -> k % 2 + "," + k / 2).toArray(String[]::new));
        Pivot pivot = Pivot.of(wide.subscripts());
        assertEquals(300, new PivotRows(wide, pivot).size());

        PivotRows across = new PivotRows(wide, pivot.swapped());
        assertEquals(1 + PivotRows.MOST_COLUMNS, across.headings().size());
        assertEquals("Only the first 200 of 300 columns are shown.", across.omission());
    }

    @Test
    void aListSaysWhatItLacks() {
        Tabulation none = new Tabulation("q", List.of(), counted().subscripts(), new double[0], Map.of(), "no value");
        Rows rows = new ValueRows(List.of(
                new ValueRows.Declared(Kind.PARAMETER, none),
                new ValueRows.Declared(Kind.DEFINED_VARIABLE, counted("1", "2"))));

        assertEquals(
                List.of(
                        "Name|Value|Kind",
                        "q||parameter: no value",
                        "x[1]|1|defined variable",
                        "x[2]|2|defined variable"),
                lines(rows));
    }

    @Test
    void theDominantTermsStandOut() {
        TermRows terms = terms(5, -95, 1e-3);

        assertEquals("The sum is -89.999 (must be 0). 1 of 3 terms makes up 95%.", terms.summary());
        assertEquals("t|-95|95% █████", lines(terms).get(1));
        assertEquals(Tone.QUIET, terms.cell(2, 0).tone());
        assertEquals("The sum is 0 (must be 0).", terms(0, 0).summary());
        assertEquals("t|undefined|", lines(terms(1, Double.NaN)).get(1));
    }

    private static TermRows terms(double... values) {
        List<Addend> terms = new ArrayList<>();
        for (double value : values) {
            terms.add(new Addend("t", value));
        }
        return new TermRows(new ExpandedRow("c", "", terms, 0, 0));
    }

    /** The values count from one. */
    private static Tabulation counted(String... subscripts) {
        return Tabulation.of(
                "x",
                Subscripts.of(List.of(subscripts)),
                IntStream.rangeClosed(1, subscripts.length).asDoubleStream().toArray());
    }

    private static List<String> lines(Rows rows) {
        List<String> lines = new ArrayList<>(List.of(String.join("|", rows.headings())));
        IntStream.range(0, rows.size())
                .forEach(row -> lines.add(IntStream.range(0, rows.headings().size())
                        .mapToObj(column -> rows.cell(row, column).text())
                        .collect(Collectors.joining("|"))));
        return lines;
    }
}

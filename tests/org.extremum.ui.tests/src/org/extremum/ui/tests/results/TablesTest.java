package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The tables of variables and constraints. */
class TablesTest extends WorkbenchTest {
    /** The view remembers its filters and sorting, which must not reach the next test. */
    @AfterEach
    void closeTheView() {
        Solving.closeView();
    }

    @Test
    void sortsFiltersAndPlotsAHundredThousandRows() throws Exception {
        Solving.solve(file("long.mod", "var x{1..100000}; minimize f: sum{i in 1..100000} (x[i] + i)^2;"));
        Control page = Widgets.tab(Solving.view(), "Variables");
        Table table = Widgets.find(page, Table.class);
        Ui.waitFor(100_000, table::getItemCount);
        assertEquals(List.of("x[100000]", "-100000"), Widgets.row(table, 99_999).subList(0, 2));

        Widgets.clickHeading(table, "Value");
        Ui.waitFor("x[100000]", () -> table.getItem(0).getText());

        Widgets.find(page, Text.class).setText("x[9999*]");
        Ui.waitFor(11, table::getItemCount);
        assertEquals("x[99999]", table.getItem(0).getText());
        Ui.waitForText("11 of 100,000 variables", () -> Widgets.allText(page));

        Widgets.find(Widgets.tab(Solving.view(), "Plot"), ChartCanvas.class, ChartCanvas::isDrawn);
    }

    @Test
    void singlesOutTheConstraintsInConflict() throws Exception {
        Solving.solve(file(
                "conflict.mod",
                "var x; var y; minimize f: x^2 + y^2; s.t. high: x >= 2; s.t. loose: y <= 5; s.t. low: x <= 1;"));
        Ui.waitForText("Infeasible.", Solving::banner);
        Control page = Widgets.tab(Solving.view(), "Constraints");
        Table table = Widgets.find(page, Table.class);

        Widgets.choose(Widgets.find(page, Combo.class), "Violated");

        assertEquals(List.of("high", "low"), Widgets.column(table, "Name"));
        assertTrue(Widgets.column(table, "State").stream().allMatch(state -> state.endsWith("in conflict")));
    }

    @Test
    void copiesTheSelectedRowsUnderTheirHeadings() throws Exception {
        Solving.solve(file("budget.mod", Solving.BUDGET));
        Table table = Solving.table("Constraints");
        table.setSelection(1);

        Widgets.contextMenu(table, "Copy");

        Clipboard clipboard = new Clipboard(Ui.display());
        Ui.waitForText("spare\t", () -> String.valueOf(clipboard.getContents(TextTransfer.getInstance())));
        List<String> lines = ((String) clipboard.getContents(TextTransfer.getInstance()))
                .lines()
                .toList();
        clipboard.dispose();
        assertEquals(2, lines.size());
        assertEquals("Name\tValue\tLower\tUpper\tSlack\tDual\tState", lines.get(0));
        assertEquals("10", lines.get(1).split("\t")[3]);
    }
}

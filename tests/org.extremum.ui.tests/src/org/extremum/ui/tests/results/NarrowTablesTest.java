package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.extremum.ui.common.widgets.Ellipsis;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** In a small window names give way, and no number is cut short by its column or by the table's edge. */
class NarrowTablesTest extends WorkbenchTest {
    private static final int SCROLL_BAR = 16;
    private static final String NAME = "the_amount_that_is_shipped_from_the_northern_warehouse";

    @AfterEach
    void growAgain() {
        resize(1280, 960);
    }

    @Test
    void numbersStayWholeAtEverySize() throws Exception {
        Solving.solve(file(
                "a_model_with_a_very_long_name_indeed.mod",
                "var " + NAME + " >= -1234.5678, <= 8765.4321; minimize f: (" + NAME + " - 123.45678)^2 + 268.42;"));
        Table runs = Solving.runList();
        Table variables = Solving.table("Variables");

        for (int width = 1024; width >= 520; width -= 72) {
            resize(width, width * 3 / 4);
            assertEquals("268.42", Widgets.column(runs, "Outcome").get(0));
            assertWhole(runs, "Outcome");
            assertWhole(variables, "Value");
        }
        assertTrue(Ellipsis.isShortened(variables.getItem(0), 0));
    }

    @Test
    void aLongNumberFarDownWidensItsColumn() throws Exception {
        Solving.solve(file(
                "one.mod",
                "var y{i in 1..500} >= if i = 251 then 1.2345678e-100;" + " minimize f: sum{i in 1..500} y[i];"));
        Table variables = Solving.table("Variables");
        resize(900, 700);

        variables.setTopIndex(250);

        assertEquals("1.2345678e-100", variables.getItem(250).getText(2));
        Ui.waitUntil("the bound is whole", () -> !Ellipsis.isShortened(variables.getItem(250), 2));
    }

    /** The window system reports sizes late, and a report of an earlier one undoes a later one. */
    private static void resize(int width, int height) {
        Shell shell = Ui.window().getShell();
        int[] steady = {0};
        Ui.waitUntil("the window stays " + width + " wide", () -> {
            steady[0] = shell.getSize().x == width ? steady[0] + 1 : 0;
            if (steady[0] == 0) {
                shell.setSize(width, height);
            }
            return steady[0] > 3;
        });
    }

    /** The named column is in view, and every column of numbers is whole or not in view at all. */
    private static void assertWhole(Table table, String wanted) {
        int edge = table.getParent().getClientArea().width;
        int start = 0;
        for (TableColumn column : table.getColumns()) {
            int end = start + column.getWidth();
            String place = column.getText() + " from " + start + " to " + end + " of " + edge;
            assertTrue(!column.getText().equals(wanted) || start < end && end <= edge, place);
            if (column.getAlignment() == SWT.RIGHT && start < end) {
                assertTrue(
                        end <= edge
                                || start
                                        >= edge
                                                - Math.max(
                                                        SCROLL_BAR,
                                                        table.getVerticalBar().getSize().x),
                        place);
                assertFalse(Ellipsis.isShortened(table.getItem(0), table.indexOf(column)), place);
            }
            start = end;
        }
    }
}

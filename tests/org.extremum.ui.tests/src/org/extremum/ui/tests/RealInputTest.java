package org.extremum.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Other tests show that a key or a click does nothing, which means something only if keys and clicks arrive. */
class RealInputTest extends WorkbenchTest {
    @Test
    void nativeWidgetsAnswerToKeysAndTheMouse() {
        Shell shell = new Shell(Ui.window().getShell());
        try {
            shell.setLayout(new FillLayout(SWT.VERTICAL));
            Text text = new Text(shell, SWT.MULTI);
            Table table = new Table(shell, SWT.NONE);
            table.setHeaderVisible(true);
            new TableColumn(table, SWT.NONE).setWidth(100);
            List.of("a", "b", "c").forEach(name -> new TableItem(table, SWT.NONE).setText(name));
            List<Integer> opened = new ArrayList<>();
            table.addListener(SWT.DefaultSelection, event -> opened.add(table.getSelectionIndex()));
            Scale scale = new Scale(shell, SWT.HORIZONTAL);
            shell.setSize(400, 450);
            shell.open();

            RealInput.focus(text);
            RealInput.type("var X{1..2} >= (0);\nz");
            RealInput.press("BS", "ARROW_LEFT", "BS");
            Ui.waitFor("var X{1..2} >= (0)\n", text::getText);
            RealInput.press("M1+A");
            RealInput.type("y");
            Ui.waitFor("y", text::getText);

            List<Point> presses = new ArrayList<>();
            table.addListener(SWT.MouseDown, event -> presses.add(new Point(event.x, event.y)));
            RealInput.click(table, RealInput.rowOf(table, 1));
            Ui.waitFor(1, table::getSelectionIndex);
            assertEquals(table.getItem(1), table.getItem(presses.get(0)));
            assertTrue(table.isFocusControl());
            assertEquals(List.of(), opened);
            RealInput.doubleClick(table, RealInput.rowOf(table, 2));
            Ui.waitFor(List.of(2), () -> opened);

            Point size = scale.getSize();
            RealInput.drag(scale, new Point(14, size.y / 2), new Point(size.x / 2, size.y / 2));
            Ui.waitUntil("the knob is near the middle", () -> Math.abs(scale.getSelection() - 50) < 5);
        } finally {
            shell.dispose();
        }
    }
}

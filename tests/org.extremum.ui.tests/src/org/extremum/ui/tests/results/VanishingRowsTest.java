package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.widgets.Palette;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * A virtual table that loses the row under GTK's cursor may be left with an item for a row that has gone. A change of
 * theme visits every item, and such a one ends the process.
 */
@SuppressWarnings("restriction")
class VanishingRowsTest extends WorkbenchTest {
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    @AfterEach
    void closeTheView() {
        Solving.closeView();
    }

    @Test
    void tablesLoseTheClickedRowAndThenTheThemeChanges() throws Exception {
        IFile model = example("control.mod");
        Solving.solve(model);
        Table variables = Solving.table("Variables");
        clickRow(variables, 1);
        Solving.solve(model);
        Ui.waitUntil("the rows are back", () -> variables.getItemCount() > 0);

        clickRow(variables, 1);
        Widgets.find(Widgets.tab(Solving.view(), "Variables"), Text.class).setText("no such name");
        Ui.waitFor(0, variables::getItemCount);

        clickRow(Solving.runList(), 0);
        RealInput.press("DEL");
        Ui.waitFor(1, () -> Results.history().entries().size());

        Table outline = shrunkenOutline();

        IThemeEngine themes = Ui.window().getService(IThemeEngine.class);
        String light = themes.getActiveTheme().getId();
        try {
            themes.setTheme(DARK, false);
            Ui.waitUntil("the tables are dark", () -> Palette.of(variables).isDark());
        } finally {
            themes.setTheme(light, false);
            Ui.settle();
        }
        assertEquals(List.of(0, 2), List.of(variables.getItemCount(), outline.getItemCount()));
    }

    private Table shrunkenOutline() throws Exception {
        String many = IntStream.range(0, 300).mapToObj(i -> "var x" + i + ";\n").collect(Collectors.joining());
        ITextEditor editor = (ITextEditor) IDE.openEditor(Ui.page(), file("many.mod", many));
        MPart view = Ui.page().showView(IPageLayout.ID_OUTLINE).getSite().getService(MPart.class);
        Table outline = Widgets.find((Control) view.getWidget(), Table.class, table -> table.getItemCount() == 300);
        clickRow(outline, 3);
        editor.getDocumentProvider().getDocument(editor.getEditorInput()).set("var a; var b;");
        Ui.waitFor(2, outline::getItemCount);
        return outline;
    }

    private static void clickRow(Table table, int row) {
        Ui.waitUntil("the row is there", () -> table.getItemCount() > row);
        // The table may still be scrolling, or be moved by the banner.
        Ui.waitUntil("a click selects the row", () -> {
            Point point = RealInput.rowOf(table, row);
            if (table.getClientArea().contains(point)) {
                RealInput.click(table, point);
            }
            return table.getSelectionIndex() == row;
        });
    }
}

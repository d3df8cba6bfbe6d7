package org.extremum.ui.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SlidersTest extends WorkbenchTest {
    @AfterEach
    void closeTheViews() {
        Sliding.close();
        Solving.closeView();
    }

    @Test
    void theResultsFollowKeysAndMouseAndOnlyKeepAddsToTheHistory() throws CoreException, IOException {
        IFile model = example("dispatch.mod");
        IEditorPart editor = Sliding.open(model);
        assertEquals(List.of("demand", "gas_price"), Sliding.names());
        assertTrue(Ui.page().isPartVisible(editor) && Solving.view().isVisible());
        Table constraints = Solving.table("Constraints");
        int cold = Sliding.run().result().effort().iterations();

        Scale demand = Sliding.slider("demand");
        RealInput.focus(demand);
        RealInput.press("ARROW_LEFT");
        Ui.waitFor(List.of("590"), () -> Widgets.column(constraints, "Value"));
        assertTrue(Sliding.run().result().effort().iterations() < cold);
        Point size = demand.getSize();
        RealInput.drag(demand, new Point(size.x / 2, size.y / 2), new Point(size.x - 1, size.y / 2));
        Ui.waitFor(List.of("900"), () -> Widgets.column(constraints, "Value"));
        assertTrue(constraints.isVisible() && demand.isFocusControl());
        assertEquals(1, Solving.runList().getItemCount());

        Entry kept = Solving.awaitRun(() -> Widgets.click(Widgets.button(Sliding.view(), "Keep")));
        assertEquals(Map.of("demand", 900.0), kept.run().request().parameters());
        Entry again = Solving.awaitRun(() -> Ui.execute(Launching.PLUGIN_ID + ".solveAgain"));
        assertEquals(900, again.constraints().value(0), 1e-3);

        Sliding.enter(Sliding.value("demand"), "1500");
        Ui.waitForText("Infeasible. No point", () -> Widgets.allText(Sliding.view()));
        assertEquals("300..1500", Sliding.range("demand").getText());
        Sliding.enter(Sliding.value("demand"), "-1");
        Ui.waitForText("demand is -1, but must be >= 0", () -> Widgets.allText(Sliding.view()));
        Widgets.click(Widgets.button(Sliding.view(), "Reset"));
        Ui.waitFor(Map.of(), Sliding::solvedFor);
        assertEquals(List.of("600"), Widgets.column(constraints, "Value"));
        assertEquals(2, Results.history().entries().size());
        assertFalse(editor.isDirty());
        assertEquals(Files.readString(Path.of("../../examples/dispatch.mod")), model.readString());
    }

    @Test
    void aTableKeepsItsPlaceItsOrderAndItsFilter() throws CoreException {
        Sliding.open(file(
                "many.mod",
                "param k integer := 4; var x{1..200}; var y; minimize f: y^2 + sum{i in 1..200} (x[i] - k * i)^2;"));
        Control page = Widgets.tab(Solving.view(), "Variables");
        Table table = Widgets.find(page, Table.class);
        Widgets.find(page, Text.class).setText("x");
        Widgets.clickHeading(table, "Value");
        Widgets.clickHeading(table, "Value");
        Ui.waitFor(200, table::getItemCount);
        ScrollBar bar = table.getVerticalBar();
        Ui.waitUntil("the table has scrolled", () -> {
            bar.setSelection(bar.getMaximum() / 2);
            Ui.settle();
            return table.getTopIndex() > 90;
        });
        int top = table.getTopIndex();
        table.select(101);

        RealInput.focus(Sliding.slider("k"));
        RealInput.press("ARROW_RIGHT");
        Ui.waitFor(List.of("x[100]", "500"), () -> Widgets.row(table, 100).subList(0, 2));
        assertEquals(
                List.of(200, top, 101), List.of(table.getItemCount(), table.getTopIndex(), table.getSelectionIndex()));
        Sliding.enter(Sliding.value("k"), "2.5");
        Ui.waitForText("not a whole number", () -> Widgets.allText(Sliding.view()));
        assertEquals("5", Sliding.value("k").getText());
    }

    @Test
    void valuesAreWrittenWhereTheyAreGivenAndUndoneAtOnce() throws CoreException {
        String data = "param a := 2;\nparam p := 1 10  2 20;\n";
        IFile given = file("sum.dat", data);
        IFile model =
                file("sum.mod", "param a; param p{1..2}; param f := 2 * 3; var x; minimize g: (x - a - p[2] - f)^2;");
        Sliding.open(model);
        Ui.inDialog("Add Sliders", () -> Widgets.click(Widgets.button(Sliding.view(), "Add...")), dialog -> {
            Widgets.find(dialog, Text.class).setText("p[2");
            Table list = Widgets.find(dialog, Table.class);
            Ui.waitUntil("one is left", () -> list.getItemCount() == 1 && list.getSelectionCount() == 1);
            Widgets.click(dialog.getDefaultButton());
        });
        Sliding.enter(Sliding.range("p[2]"), "30..50 by 5");
        Sliding.enter(Sliding.value("a"), "2.25");
        Sliding.enter(Sliding.value("f"), "7");
        Ui.waitFor(Map.of("a", 2.25, "f", 7.0, "p[2]", 30.0), Sliding::solvedFor);

        Ui.inDialog(
                "Write to the Model",
                () -> Widgets.click(Widgets.button(Sliding.view(), "Write to the Model")),
                dialog -> assertTrue(Widgets.allText(dialog).contains("f has no number of its own")));
        ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        assertEquals("param a := 2.25;\nparam p := 1 10  2 30;\n", document.get());
        assertEquals(data, given.readString());

        // The editor's text is what is solved now, so Reset leads to the values that were written.
        Solving.awaitJobs();
        Widgets.click(Widgets.button(Sliding.view(), "Reset"));
        Ui.waitFor(Map.of(), Sliding::solvedFor);
        assertEquals(38.25, Sliding.run().result().lastPoint().variables().value(0), 1e-6);
        editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
        assertEquals(data, document.get());

        Sliding.close();
        assertEquals(List.of(), Results.exhibits().list());
        Sliding.open(model);
        assertEquals(List.of("a", "f", "p[2]"), Sliding.names());
        assertEquals("20..50", Sliding.range("p[2]").getText());
    }

    @Test
    void aSlowSolveGivesWayAndAScriptEndsAtItsSecondSolve() throws CoreException {
        IFile script = file(
                "slow.run",
                "param p := 1; param wait default 0; var x; minimize f: (x - p)^2;"
                        + " repeat while p = 2 { let wait := sum{i in 1..1000} i; };"
                        + " solve; s.t. cap: x <= 0; solve;");
        Sliding.open(script);
        Sliding.enter(Sliding.value("p"), "2");
        Ui.waitForText("Solving…", () -> Widgets.allText(Sliding.view()));
        Sliding.enter(Sliding.value("p"), "3");
        Ui.waitFor(Map.of("p", 3.0), Sliding::solvedFor);
        assertTrue(Sliding.run().result().isOptimal());
        assertEquals(3, Sliding.run().result().lastPoint().variables().value(0), 1e-6);

        script.move(project.getFile("moved.run").getFullPath(), true, null);
        Ui.waitUntil("the sliders follow", () -> Results.selection(Ui.window()).stream()
                .anyMatch(shown -> shown.run().request().name().equals("moved")));
        assertEquals(Map.of("p", 3.0), Sliding.solvedFor());
    }
}

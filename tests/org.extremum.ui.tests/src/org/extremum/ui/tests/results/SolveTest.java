package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.core.Status;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.launch.Configurations;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starting, following and stopping solves. */
class SolveTest extends WorkbenchTest {
    private static final String STOP = Launching.PLUGIN_ID + ".stop";

    @Test
    void solvesTheEditedModelWithNoSetUpAndShowsItsValues() throws Exception {
        IEditorPart editor =
                open(file("budget.mod", Solving.BUDGET).getLocation().toPath());
        Solving.awaitRun(() -> Ui.execute(Solving.SOLVE));

        Ui.waitForText("Optimal.", Solving::banner);
        Table variables = Solving.table("Variables");
        assertEquals(List.of("x", "y"), Widgets.column(variables, "Name"));
        assertEquals(1.5, Double.parseDouble(Widgets.column(variables, "Value").get(0)), 1e-5);
        Table constraints = Solving.table("Constraints");
        assertEquals(List.of("active at upper", ""), Widgets.column(constraints, "State"));
        assertEquals(-1, Double.parseDouble(Widgets.column(constraints, "Dual").get(0)), 1e-4);
        assertEquals(9, Double.parseDouble(Widgets.column(constraints, "Slack").get(1)), 1e-4);
        Ui.waitForText("stationarity", Solving::log);
        Ui.waitForText("Optimal", Solving::log);
        assertEquals(editor, Ui.page().getActivePart(), "the editor keeps the focus");
    }

    @Test
    void solvesFromTheRunAsMenuOfAFile() throws Exception {
        IFile model = file("budget.mod", Solving.BUDGET);
        IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Ui.waitUntil("the file is selected", () -> {
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(model));
            return new StructuredSelection(model)
                    .equals(explorer.getSite().getSelectionProvider().getSelection());
        });
        Control tree = ((Viewer) explorer.getSite().getSelectionProvider()).getControl();

        Entry entry = Solving.awaitRun(() -> Widgets.contextMenu(tree, "Run As", "1 Extremum Model"));

        assertEquals(0.5, entry.run().result().objective(), 1e-5);
    }

    @Test
    void solvesAndPlotsAnNlFile() throws Exception {
        String header = "g3 1 1 0|2 0 1 0 0|0 1|0 0|0 2 0|0 0 0 1|0 0 0 0 0|0 2|0 0|0 0 0 0 0|";
        String bowl = "O0 0|o0|o5|o0|v0|n-3|n2|o5|v1|n2|b|3|3|k1|0|G0 2|0 0|1 0|";

        Entry entry = Solving.solve(file("bowl.nl", (header + bowl).replace('|', '\n')));

        assertEquals(3, entry.variables().value(0), 1e-5);
        Widgets.find(Widgets.tab(Solving.view(), "Contours"), ChartCanvas.class, ChartCanvas::isDrawn);
    }

    @Test
    void savesEditsFirstAndReusesTheConfiguration() throws Exception {
        Path model = file("budget.mod", Solving.BUDGET).getLocation().toPath();
        Solving.solve(model);
        ITextEditor editor = Adapters.adapt(open(model), ITextEditor.class);
        editor.getDocumentProvider().getDocument(editor.getEditorInput()).set(Solving.BOWL);

        Entry entry = Solving.awaitRun(() -> Ui.execute(Solving.SOLVE));

        assertEquals(3, entry.run().result().value("x"), 1e-5);
        assertFalse(editor.isDirty());
        assertEquals(1, Configurations.using(model).size());
    }

    @Test
    void solvesAFileOutsideTheWorkspaceWithItsDataAndJumpsToTheSource(@TempDir Path temporary) throws Exception {
        Path folder = Files.createDirectory(temporary.resolve("with a space"));
        String text = "# x is sought\nparam target;\nvar x;\nminimize miss: (x - target)^2;\n";
        Files.writeString(folder.resolve("aim.mod"), text);
        open(Files.writeString(folder.resolve("aim.dat"), "param target := 7;"));

        Entry entry = Solving.awaitRun(() -> Ui.execute(Solving.SOLVE));
        assertEquals(7, entry.run().result().value("x"), 1e-5);

        Table variables = Solving.table("Variables");
        variables.setSelection(0);
        variables.notifyListeners(SWT.DefaultSelection, null);
        ITextEditor editor = Adapters.adapt(Ui.page().getActiveEditor(), ITextEditor.class);
        assertEquals("aim.mod", editor.getTitle());
        assertEquals(
                text.indexOf("x;"),
                ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset());
    }

    @Test
    void chartsALongSolveAsItGoesAndKeepsItsBestPointWhenStopped() throws Exception {
        IFile model = file("bowl.mod", Solving.BOWL);
        Solving.configure(model, Wanderer.ID, Map.of("ending", "never", "max_iterations", "1000000"));
        Ui.waitUntil("Stop is disabled", () -> !Ui.isEnabled(STOP));

        Ui.execute(Solving.SOLVE, Map.of("file", model.getLocation().toOSString()));
        Ui.waitForText("Solving. The objective is", Solving::banner);
        Widgets.find(Solving.view(), ChartCanvas.class, ChartCanvas::isDrawn);
        assertEquals(List.of("solving…"), Widgets.column(Solving.runList(), "Outcome"));
        Entry entry = Solving.awaitRun(() -> Ui.execute(STOP));

        assertEquals(Status.CANCELLED, entry.run().result().status());
        assertTrue(entry.variables().value("x") > 0, "it keeps the progress made");
        Ui.waitForText("Cancelled.", Solving::banner);
        Ui.waitFor(List.of("cancelled"), () -> Widgets.column(Solving.runList(), "Outcome"));
        Ui.waitUntil("Stop is disabled", () -> !Ui.isEnabled(STOP));
    }

    @Test
    void namesThePlugInOfAnAlgorithmThatThrowsAndLivesOn() throws Exception {
        IFile model = file("bowl.mod", Solving.BOWL);
        Solving.configure(model, Wanderer.ID, Map.of("ending", "throw"));

        assertEquals(Status.FAILED, Solving.solve(model).run().result().status());
        Ui.waitForText("org.extremum.ui.tests", Solving::banner);
        Ui.waitForText("lost its way", Solving::banner);

        Solving.configure(model, "auto", Map.of());
        assertTrue(Solving.solve(model).run().result().isOptimal());
    }

    @Test
    void showsWhereAModelCannotBeRead() throws Exception {
        Solving.solve(file("typo.mod", "var length;\nminimize f: lenght^2;\n"));

        Ui.waitForText("Error in typo.mod, line 2:", Solving::banner);
        Ui.waitForText("minimize f: lenght^2;", () -> Widgets.allText(Widgets.tab(Solving.view(), "Details")));

        Ui.waitUntil("the console links to the error", () -> !Solving.links().isEmpty());
        Solving.links().get(0).linkActivated();
        ITextEditor editor = Adapters.adapt(Ui.page().getActiveEditor(), ITextEditor.class);
        assertEquals(1, ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine());
    }

    @Test
    void solvesAgainFromTheStartOrFromTheResult() throws Exception {
        Entry first = Solving.solve(example("naqvi-9.1.mod"));
        Entry again = Solving.awaitRun(() -> Ui.execute(Launching.PLUGIN_ID + ".solveAgain"));
        Entry warm = Solving.awaitRun(() -> Ui.execute(Launching.PLUGIN_ID + ".solveFromResult"));

        assertEquals(iterations(first), iterations(again));
        assertTrue(iterations(warm) < iterations(first));
        assertEquals(first.run().result().objective(), warm.run().result().objective(), 1e-6);
    }

    private static int iterations(Entry entry) {
        return entry.run().result().effort().iterations();
    }

    private static IEditorPart open(Path file) throws Exception {
        return IDE.openInternalEditorOnFileStore(
                Ui.page(), EFS.getLocalFileSystem().getStore(file.toUri()));
    }
}

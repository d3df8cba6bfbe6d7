package org.extremum.ui.tests.product;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.preferences.IWorkbenchPreferenceContainer;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.product.Examples;
import org.extremum.ui.product.FirstStart;
import org.extremum.ui.product.Perspective;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.Test;

class ProductTest extends WorkbenchTest {
    @Test
    void aNewWorkspaceHasThePerspectiveAndTheExamples() {
        assertEquals(Perspective.ID, Ui.page().getPerspective().getId());
        assertTrue(project.getWorkspace()
                .getRoot()
                .getProject(Examples.PROJECT)
                .getFile(Examples.FIRST)
                .exists());
    }

    @Test
    void theFirstExampleIsOpenedSolvedAndPlotted() {
        Entry run = Solving.awaitRun(() -> assertDoesNotThrow(() -> FirstStart.showExample(Ui.window(), project)));
        assertEquals(Examples.FIRST, Ui.page().getActiveEditor().getTitle());
        assertEquals(3.3, run.run().result().value("radius"), 1e-5);
        Widgets.find(Solving.view(), ChartCanvas.class, ChartCanvas::isDrawn);
    }

    @Test
    void everyStartingPointForANewModelSolves() {
        for (int choice = 0; choice < 3; choice++) {
            int chosen = choice;
            inWizard("newModel", "New Model", dialog -> {
                Widgets.field(dialog, "Folder:", Text.class).setText(project.getName() + "/new/deep");
                Widgets.field(dialog, "Name:", Text.class).setText("my model " + chosen);
                pick(dialog, chosen);
            });
            assertEquals(
                    "my model " + chosen + ".mod", Ui.page().getActiveEditor().getTitle());
            Entry run = Solving.solve(project.getFile("new/deep/my model " + chosen + ".mod"));
            assertTrue(run.run().result().isOptimal(), run.run().verdict());
        }
    }

    @Test
    void aNewModelNeverReplacesAFile() throws CoreException {
        file("taken.dat", "param n := 1;");
        Ui.inDialog("New Model", () -> open("newModel"), dialog -> {
            Widgets.field(dialog, "Folder:", Text.class).setText(project.getName());
            Widgets.field(dialog, "Name:", Text.class).setText("taken.mod");
            pick(dialog, 1);
            Ui.waitForText("taken.dat already exists", () -> Widgets.allText(dialog));
            assertFalse(Widgets.button(dialog, "Finish").isEnabled());
        });
    }

    @Test
    void theExamplesWizardBringsDataAlongAndKeepsEdits() throws CoreException {
        IFile edited = file("beam.mod", "var mine;");
        inWizard("examples", "Extremum Examples", dialog -> {
            Widgets.field(dialog, "Project:", Text.class).setText(project.getName());
            pick(dialog, Examples.models().indexOf("cooling.mod"));
        });
        assertEquals("cooling.mod", Ui.page().getActiveEditor().getTitle());
        assertTrue(Solving.solve(project.getFile("cooling.mod")).run().result().isOptimal());
        assertEquals("var mine;", edited.readString());
    }

    @Test
    void preferencesReachTheBundlesThatUseThem() {
        PreferenceDialog preferences = PreferencesUtil.createPreferenceDialogOn(
                Ui.window().getShell(), "org.extremum.ui.preferences", null, null);
        try {
            Ui.inDialog("Preferences", preferences::open, dialog -> {
                Widgets.field(dialog, "Runs kept in the history:", Text.class).setText("77");
                for (String page : List.of(".preferences", ".templates")) {
                    assertTrue(((IWorkbenchPreferenceContainer) preferences).openPage(Editing.PLUGIN_ID + page, null));
                }
                Widgets.find(dialog, Table.class, templates -> templates.getItemCount() > 10);
                Widgets.click(Widgets.button(dialog, "Apply and Close"));
            });
            assertEquals(77, InstanceScope.INSTANCE.getNode(Results.PLUGIN_ID).getInt(Results.HISTORY_SIZE, 0));
        } finally {
            InstanceScope.INSTANCE.getNode(Results.PLUGIN_ID).remove(Results.HISTORY_SIZE);
        }
    }

    private static void open(String wizard) {
        Ui.execute(IWorkbenchCommandConstants.FILE_NEW, Map.of("newWizardId", "org.extremum.ui.product." + wizard));
    }

    private static void inWizard(String wizard, String title, Consumer<Shell> filling) {
        Ui.inDialog(
                title, () -> open(wizard), filling.andThen(dialog -> Widgets.click(Widgets.button(dialog, "Finish"))));
    }

    private static void pick(Shell dialog, int choice) {
        org.eclipse.swt.widgets.List choices = Widgets.find(dialog, org.eclipse.swt.widgets.List.class);
        choices.select(choice);
        choices.notifyListeners(SWT.Selection, null);
    }
}

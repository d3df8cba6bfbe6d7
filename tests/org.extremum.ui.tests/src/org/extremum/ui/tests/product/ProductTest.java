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
import org.extremum.core.Scope;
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
    void everyStartingPointForANewModelSolvesToItsValue() {
        // The nearest point of a circle; amounts of 5.5, 10/3 and 7/6; SciPy's fit; three tanks of 20; a sum of squares
        // that vanishes; the nearest point of the last circle.
        double[] objectives = {
            Math.pow(Math.sqrt(13) - 2, 2),
            3 * Math.log(6.5) + 2 * Math.log(13 / 3.0) + Math.log(13 / 6.0),
            0.02483961,
            3 * (3 + 4 * Math.pow(20, 0.7)),
            1,
            1
        };
        for (int choice = 0; choice < objectives.length; choice++) {
            int chosen = choice;
            inWizard("newModel", "New Model", dialog -> {
                Widgets.field(dialog, "Folder:", Text.class).setText(project.getName() + "/new/deep");
                Widgets.field(dialog, "Name:", Text.class).setText("my model " + chosen);
                pick(dialog, chosen);
            });
            assertEquals(
                    "my model " + chosen + (chosen == 5 ? ".run" : ".mod"),
                    Ui.page().getActiveEditor().getTitle());
            Entry run = Solving.awaitRun(() -> Ui.execute(Solving.SOLVE));
            assertTrue(run.run().result().isOptimal(), run.run().verdict());
            assertEquals(
                    objectives[choice],
                    run.run().result().objective(),
                    1e-5,
                    run.model().toString());
        }
    }

    @Test
    void theExampleScriptShipsAndItsLoopFindsTheFewestRolls() {
        inWizard("examples", "Extremum Examples", dialog -> {
            Widgets.field(dialog, "Project:", Text.class).setText(project.getName());
            pick(dialog, Examples.models().indexOf("cutting.run"));
        });
        Entry run = Solving.awaitRun(() -> Ui.execute(Solving.SOLVE));
        // Chvatal gives 452.25 for the relaxation, so no plan has fewer.
        assertTrue(
                run.run().output().contains("fewer than 452.25 rolls"),
                run.run().output());
        assertEquals(453, run.run().result().objective(), 1e-9);
    }

    @Test
    void aProofBeatsTheLocalAnswerOfThePoolingExample() throws Exception {
        assertEquals(100, Solving.solve(example("pooling.mod")).run().result().objective(), 1e-4);
        Entry proved = Solving.awaitRun(() -> Ui.execute("org.extremum.ui.launch.prove"));
        assertEquals(400, proved.run().result().objective(), 1e-4);
        assertEquals(Scope.GLOBAL, proved.run().result().scope());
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

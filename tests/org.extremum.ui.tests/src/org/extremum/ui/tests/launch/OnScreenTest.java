package org.extremum.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Configurations;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.launch.Target;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.Test;

/** Ctrl+R solves what is on the screen, or says why not, and leaves other tools their key. */
class OnScreenTest extends WorkbenchTest {
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";
    private static final String MEAN = "set R; param y{R}; var x; minimize f: sum{i in R} (x - y[i])^2;\n";

    @Test
    void savesASpreadsheetInAnotherFolderAndLeavesOtherEdits() throws Exception {
        project.getFolder("models").create(true, true, null);
        project.getFolder("sheets").create(true, true, null);
        IFile sheet = file("sheets/y.csv", "y\n1\n3\n");
        IEditorPart notes = edit(file("models/notes.csv", "a"), "b");
        IEditorPart sheetEditor = edit(sheet, "y\n10\n30\n");
        IEditorPart modelEditor = IDE.openEditor(Ui.page(), file("models/mean.mod", MEAN));
        documentOf(modelEditor).set(MEAN + "data ../sheets/y.csv;");

        assertEquals(20, solveByKey().run().result().value("x"), 1e-6);
        assertTrue(notes.isDirty());

        Ui.page().activate(sheetEditor);
        RealInput.press("M1+END");
        RealInput.type("50");
        assertEquals(30, solveByKey().run().result().value("x"), 1e-6);
        assertEquals(1, Configurations.using(sheet.getLocation().toPath()).size());
    }

    @Test
    void aScriptIsSolvedComparedAndStudiedInPlaceOfTheModelBefore() throws Exception {
        Solving.solve(file("aim.mod", "param t default 1; var x; minimize f: (x - t)^2;"));
        IFile script = file("aim.run", "model aim.mod; let t := 5; solve;");
        IDE.openEditor(Ui.page(), script);

        assertEquals(5, solveByKey().run().result().value("x"), 1e-6);
        assertEquals(
                "aim.run",
                Configurations.using(script.getLocation().toPath()).get(0).getName());
        for (String[] command : List.of(
                new String[] {"launch.compareAlgorithms", "Compare"},
                new String[] {"study.multistart", "Multistart"})) {
            Ui.inDialog(
                    command[1],
                    () -> Ui.execute("org.extremum.ui." + command[0]),
                    dialog -> Ui.waitForText("aim.run", () -> Widgets.allText(dialog)));
        }
    }

    @Test
    void aFileThatCannotBeSolvedIsNamedAndNothingElseIsSolved() throws Exception {
        IFile model = file("bowl.mod", Solving.BOWL);
        Solving.solve(model);
        IFile entities =
                file("inline.mod", "<!-- Inline elements -->\n<!ENTITY % em \"em\">\n<!ELEMENT em (#PCDATA)>\n");
        assertFalse(Target.isSolvable(entities));
        assertFalse(Target.isSolvable(file("install.run", "#!/bin/sh\necho hello\n")));
        assertFalse(Target.isSolvable(file("README.nl", "Lees dit eerst.")));

        IDE.openEditor(Ui.page(), entities, TEXT_EDITOR);
        assertRefused("inline.mod is not a model");
        IDE.openEditor(Ui.page(), model);
        select(file("notes.txt", "Call the plant."));
        assertRefused("notes.txt is not a model");
        assertEquals(1, Results.history().entries().size());
    }

    @Test
    void anotherPerspectiveKeepsItsKeyAndItsToolbar() throws Exception {
        IFile model = file("bowl.mod", Solving.BOWL);
        IBindingService keys = Ui.window().getService(IBindingService.class);
        KeySequence solve = KeySequence.getInstance("M1+R");
        IPerspectiveDescriptor ours = Ui.page().getPerspective();
        Ui.waitUntil("Solve is on the toolbar", OnScreenTest::toolbarHasSolve);
        PlatformUI.getWorkbench().showPerspective("org.eclipse.ui.resourcePerspective", Ui.window());
        try {
            IDE.openEditor(Ui.page(), model);
            solveByKey();
            assertEquals(
                    Launching.PLUGIN_ID + ".context",
                    keys.getPerfectMatch(solve).getContextId());
            Ui.waitUntil("Solve is off the toolbar", () -> !toolbarHasSolve());
            IDE.openEditor(Ui.page(), file("Main.java", "class Main {}"), TEXT_EDITOR);
            RealInput.press("M1+R");
            assertNull(keys.getPerfectMatch(solve));
            assertEquals(1, Results.history().entries().size());

            select(model);
            solveByKey();
            Ui.page().showView(Results.VIEW_ID);
            solveByKey();
        } finally {
            Ui.page().closePerspective(Ui.page().getPerspective(), false, false);
            Ui.page().setPerspective(ours);
        }
    }

    private static boolean toolbarHasSolve() {
        return Widgets.all(Ui.window().getShell(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .anyMatch(item -> "Solve".equals(item.getText()));
    }

    private static void assertRefused(String reason) {
        Ui.inDialog(
                "Solve",
                () -> RealInput.press("M1+R"),
                dialog -> Ui.waitForText(reason, () -> Widgets.allText(dialog)));
    }

    private static Entry solveByKey() {
        return Solving.awaitRun(() -> RealInput.press("M1+R"));
    }

    private static void select(IFile file) throws CoreException {
        IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Ui.waitUntil("the file is selected", () -> {
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
            return new StructuredSelection(file).equals(Ui.page().getSelection());
        });
    }

    private static IEditorPart edit(IFile file, String text) throws CoreException {
        IEditorPart editor = IDE.openEditor(Ui.page(), file, TEXT_EDITOR);
        documentOf(editor).set(text);
        return editor;
    }

    private static IDocument documentOf(IEditorPart editor) {
        return ((ITextEditor) editor).getDocumentProvider().getDocument(editor.getEditorInput());
    }
}

package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.launch.Setup;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What runs say of each other and of their files, and what can be done with them. */
class StoryTest extends WorkbenchTest {
    private static final String MODEL = "param grip := 6.6;\nvar x := 1;\nminimize f: sin(x) + (x - grip)^2;\n";
    private static final String GRIPPY = MODEL.replace("6.6", "8");
    private static final String FROM_SHEET =
            "set S; param need{S}; var x{S}; minimize f: sum{s in S} (x[s] - need[s])^2; data need.csv;";
    private static final String RESTORE = Launching.PLUGIN_ID + ".restore";

    @Test
    void aRunSaysWhatChangedAndComparisonsAreLabelledByItOrByName() throws Exception {
        IFile model = file("tyre.mod", MODEL);
        Entry first = Solving.solve(model);
        write(model, GRIPPY);
        Entry second = Solving.solve(model);

        assertEquals("grip 6.6 → 8", Widgets.column(Solving.runList(), "Change").get(0));
        Ui.waitForText("grip 6.6 → 8", Solving::banner);
        assertTrue(Widgets.allText(Widgets.tab(Solving.view(), "Details")).contains("run before\ngrip 6.6 → 8"));
        Widgets.tab(Solving.view(), "Variables");

        Table runs = Solving.runList();
        RealInput.click(runs, RealInput.rowOf(runs, 1));
        Ui.inDialog("Rename Run", () -> RealInput.press("F2"), dialog -> {
            Widgets.find(dialog, Text.class).setText("Wet & cold");
            Widgets.click(Widgets.button(dialog, "OK"));
        });
        Ui.waitFor(List.of("tyre", "Wet & cold"), () -> Widgets.column(runs, "Run"));
        Ui.waitForText("Wet & cold", Solving::banner);

        Results.show(List.of(first, second));
        Ui.waitForText("2 of 2 runs", Solving::banner);
        assertEquals(List.of("Wet & cold", "grip 8"), Widgets.column(Solving.table("Summary"), "Run"));
        assertEquals(
                "grip 8",
                Solving.plot(Widgets.tab(Solving.view(), "Objective"))
                        .getDataset()
                        .getSeriesKey(1)
                        .toString());
    }

    @Test
    void theBannerGivesTheObjectiveAndFollowsUnsavedEdits() throws Exception {
        IFile sheet = file("need.csv", "S,need\na,1\nb,2\n");
        IFile model = file("need.mod", FROM_SHEET + " var y >= 3; s.t. c: y <= 4 + x['a'];");
        Solving.solve(model);
        Ui.waitForText("up to date", Solving::banner);
        assertTrue(
                Solving.banner().matches("(?s)Optimal\\. Objective \\S+, (local|proved global).*"), Solving.banner());

        IDocument text = open(sheet);
        text.set("S,need\na,1\nb,5\n");
        Ui.waitForText("Changed since this run, with unsaved edits: need[b] 2 → 5", Solving::banner);

        text.set("S;need\na;1\nb;2\n");
        Ui.waitForText("up to date", Solving::banner);
        assertFalse(Solving.banner().contains("Changed"));

        Files.writeString(model.getLocation().toPath(), FROM_SHEET + " var y >= 3;");
        Ui.waitForText("removed constraint c", Solving::banner);
    }

    @Test
    void aSearchIsProvedAndCountsNodes() throws Exception {
        Solving.solve(file("whole.mod", "var n integer >= 0, <= 9; maximize f: 3 * n; s.t. c: 2 * n <= 7;"));

        Ui.waitForText("Optimal. Objective 9, proved global.", Solving::banner);
        assertTrue(Solving.banner().matches("(?s).*global  ·  \\d+ nodes?  ·.*"), Solving.banner());
    }

    @Test
    void removeAllSparesAPinnedRun() throws Exception {
        Entry kept = Solving.solve(file("tyre.mod", MODEL));
        Widgets.contextMenu(Solving.runList(), "Pin");
        Ui.waitUntil("it is pinned", () -> Results.selection(Ui.window()).get(0).pinned());
        Solving.solve(file("bowl.mod", Solving.BOWL));

        Ui.inDialog(
                "Remove All",
                () -> Ui.execute(Results.PLUGIN_ID + ".removeAll"),
                dialog -> Widgets.click(Widgets.button(dialog, "OK")));

        Ui.waitFor(List.of(kept), () -> Results.selection(Ui.window()));
        assertEquals(List.of(kept), Results.history().entries());
        Ui.settle();
        Widgets.contextMenu(Solving.runList(), "Unpin");
        Ui.waitUntil("it is unpinned", () -> !Results.history().entries().get(0).pinned());
    }

    @Test
    void comparesARunAsTextWithItsFilesAndWithAnotherRun() throws Exception {
        IFile model = file("tyre.mod", MODEL);
        Entry first = Solving.solve(model);
        open(model).set(GRIPPY);

        List<String> sides = comparedTexts();
        assertTrue(sides.get(0).endsWith(MODEL) && sides.get(1).endsWith(GRIPPY), sides.toString());

        Solving.configure(model, "sqp", Map.of("tolerance", "1e-7"));
        Entry second = Solving.solve(model);
        Results.show(List.of(first, second));
        Ui.waitForText("2 of 2 runs", Solving::banner);
        sides = comparedTexts();
        assertTrue(sides.get(0).contains("algorithm auto\n"), sides.get(0));
        assertTrue(sides.get(1).contains("algorithm sqp\noption tolerance 1e-7\n"), sides.get(1));
    }

    @Test
    void restoresFilesAndOptionsAndLosesNothing() throws Exception {
        IFile model = file("tyre.mod", MODEL);
        Solving.solve(model);
        write(model, GRIPPY);
        ILaunchConfiguration configuration = Solving.configure(model, "sqp", Map.of("tolerance", "1e-7"));
        IDocument text = open(model);
        String unsaved = GRIPPY + "# not saved\n";
        text.set(unsaved);

        Ui.inDialog("Restore", () -> Ui.execute(RESTORE), dialog -> Widgets.click(Widgets.button(dialog, "Cancel")));
        assertEquals(unsaved, text.get());
        restore();

        assertEquals(MODEL, text.get());
        assertEquals(MODEL, model.readString());
        assertEquals("auto", Setup.read(configuration).algorithm());
        assertEquals(Map.of(), Setup.read(configuration).options());
        List<String> history = new ArrayList<>();
        for (IFileState state : model.getHistory(null)) {
            try (var contents = state.getContents()) {
                history.add(new String(contents.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertTrue(history.containsAll(List.of(GRIPPY, unsaved)), history.toString());

        RealInput.click(Solving.runList(), RealInput.rowOf(Solving.runList(), 0));
        RealInput.press("M1+Z");
        Ui.waitFor(unsaved, text::get);
        Ui.letJobsFinish();
        assertEquals(Map.of("tolerance", "1e-7"), Setup.read(configuration).options());
    }

    @Test
    void restoresFilesOutsideTheWorkspaceInTheirEncoding(@TempDir Path folder) throws Exception {
        byte[] original = "\uFEFFS,need\r\nZürich,1\r\n".getBytes(StandardCharsets.UTF_16LE);
        Path sheet = Files.write(folder.resolve("need.csv"), original);
        Path model = Files.writeString(folder.resolve("need.mod"), FROM_SHEET);
        Solving.solve(model);
        Files.write(sheet, "\uFEFFS,need\r\nZürich,2\r\n".getBytes(StandardCharsets.UTF_16LE));
        ITextEditor editor =
                (ITextEditor) IDE.openEditor(Ui.page(), model.toUri(), "org.eclipse.ui.DefaultTextEditor", true);
        IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        text.set(FROM_SHEET + " var y;");
        Ui.waitForText("with unsaved edits: added variable y, need[Zürich] 1 → 2", Solving::banner);

        restore();

        assertArrayEquals(original, Files.readAllBytes(sheet));
        assertEquals(FROM_SHEET, Files.readString(model));
        assertEquals(FROM_SHEET, text.get());
        assertFalse(editor.isDirty());
    }

    @Test
    void anHtmlExportOpensInTheBrowserIfThereIsOne() throws Exception {
        Solving.solve(file("bowl.mod", Solving.BOWL));
        Solving.export(project, "csv");
        Path page = Solving.export(project, "html");
        Ui.waitFor(List.of(page), browser::shown);

        browser.uninstall();
        Solving.export(project, "html");
        Widgets.find(Ui.window().getShell(), CLabel.class, label -> String.valueOf(label.getText())
                .endsWith("no browser to open it in."));
        assertEquals(List.of(), Ui.dialogs());
    }

    private static void restore() {
        Ui.inDialog("Restore", () -> Ui.execute(RESTORE), dialog -> Widgets.click(Widgets.button(dialog, "Restore")));
    }

    /** Opens the compare editor, reads its two sides and closes it. */
    private static List<String> comparedTexts() {
        Ui.execute(Results.PLUGIN_ID + ".compareText");
        Ui.waitUntil(
                "the compare editor is open",
                () -> Ui.page().getActiveEditor() != null
                        && Ui.page().getActiveEditor().getTitle().startsWith("Compare"));
        Control editor = (Control)
                Ui.page().getActiveEditor().getSite().getService(MPart.class).getWidget();
        Ui.waitUntil("both sides are filled", () -> sides(editor).size() == 2);
        List<String> sides = sides(editor);
        Ui.page().closeEditor(Ui.page().getActiveEditor(), false);
        return sides;
    }

    private static List<String> sides(Control editor) {
        return Widgets.all(editor, StyledText.class).stream()
                .map(StyledText::getText)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static IDocument open(IFile file) throws CoreException {
        ITextEditor editor = (ITextEditor) IDE.openEditor(Ui.page(), file, "org.eclipse.ui.DefaultTextEditor");
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    private static void write(IFile file, String text) throws CoreException {
        file.setContents(text.getBytes(StandardCharsets.UTF_8), IResource.FORCE, null);
    }
}

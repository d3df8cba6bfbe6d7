package org.extremum.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FindingTest extends WorkbenchTest {
    @AfterEach
    void closeTheSearchView() {
        Stream.of(NewSearchUI.getQueries()).forEach(NewSearchUI::removeQuery);
        Ui.page().hideView(Ui.page().findView(NewSearchUI.SEARCH_VIEW_ID));
    }

    private static AbstractTextSearchViewPage page() {
        Ui.waitUntil(
                "a search is shown",
                () -> NewSearchUI.getSearchResultView() != null
                        && NewSearchUI.getSearchResultView().getActivePage() instanceof AbstractTextSearchViewPage);
        return (AbstractTextSearchViewPage) NewSearchUI.getSearchResultView().getActivePage();
    }

    private static List<String> rows() {
        return Stream.of(Widgets.find(page().getControl(), Tree.class).getItems())
                .flatMap(file ->
                        Stream.of(file.getItems()).map(line -> file.getText().split(" ")[0] + " " + line.getText()))
                .toList();
    }

    @Test
    void referencesAreFoundInIncludesDataAndScriptsAndFollowEdits() throws CoreException {
        file("part.mod", "minimize f: load * x; # load\n");
        file("rod.dat", "param load := 2;\n");
        file("other.mod", "param load;\n");
        project.getFolder("scripts").create(true, true, null);
        IFile script = file("scripts/try.run", "model ../rod.mod;\nlet load := load + 1;\n");
        Edited rod = Edited.open(file("rod.mod", "param load;\nvar x;\ninclude part.mod;\n"));
        rod.append("print load;");
        rod.moveTo("load");
        rod.pressCtrlShift('G');
        Ui.waitFor(
                List.of(
                        "part.mod 1: minimize f: load * x; # load",
                        "rod.dat 1: param load := 2;",
                        "rod.mod 1: param load; (declaration)",
                        "rod.mod 4: print load;",
                        "try.run 2: let load := load + 1;"),
                FindingTest::rows);
        assertEquals("'load' - 6 references in 4 files", page().getLabel());

        Edited edited = Edited.open(script);
        edited.moveTo("let");
        edited.type("solve; ");
        Ui.page().activate(rod.editor());
        page().gotoPreviousMatch();
        Ui.waitFor(edited, Edited::active);
        assertEquals("load", edited.selection());
    }

    @Test
    void renamingReachesTheScriptsThatReadAModel() throws CoreException {
        IFile script = file("try.run", "model rod.mod;\nprint load;\n");
        Edited rod = Edited.open(file("rod.mod", "param load;\n"));
        rod.moveTo("load");
        Ui.inDialog("Rename", () -> rod.command("rename"), dialog -> {
            Widgets.find(dialog, Text.class).setText("force");
            Widgets.click(Widgets.button(dialog, "OK"));
        });
        assertEquals("model rod.mod;\nprint force;\n", Edited.open(script).text());
    }

    @Test
    void fileSearchLooksForTheSelectedWordInEveryFile() throws CoreException {
        file("notes.txt", "the slenderness is a guess\n");
        Edited rod = Edited.open(file("rod.mod", "param slenderness;\n"));
        rod.select("slenderness");
        RealInput.focus(rod.viewer().getTextWidget());
        Ui.inDialog("Search", () -> RealInput.press("M1+H"), dialog -> {
            Widgets.find(dialog, Combo.class, patterns -> patterns.getText().startsWith("*"))
                    .setText("*");
            Widgets.click(Widgets.button(dialog, "Search"));
        });
        Ui.waitForText("'slenderness' - 2 matches", () -> page().getLabel());
    }
}

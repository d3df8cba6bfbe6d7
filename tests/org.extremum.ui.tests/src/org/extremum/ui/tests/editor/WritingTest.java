package org.extremum.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.Test;

class WritingTest extends WorkbenchTest {
    private static final String COMPLETE = ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS;

    @Test
    void aNameIsCompletedWithItsBrackets() throws CoreException {
        Edited beam = Edited.open(file("beam.mod", "var height {1..5};\n"));
        beam.append("minimize f: hei");
        beam.execute(COMPLETE);
        Ui.waitForText("minimize f: height[]", beam::text);
        assertEquals(beam.text().length() - 1, beam.caret());
    }

    @Test
    void aTemplateIsOfferedWhereItFitsAndSelectsItsFirstField() throws CoreException {
        Edited beam = Edited.open(file("beam.mod", "set PARTS;\n"));
        beam.append("su");
        assertTrue(beam.completions().stream()
                .noneMatch(found -> found.getDisplayString().startsWith("sum")));
        beam.choose(beam.completions(), "subject - a constraint for each");
        assertEquals("set PARTS;\nsubject to name {i in SET}:\n    expression <= limit;", beam.text());
        assertEquals("name", beam.selection());
    }

    @Test
    void discreteDeclarationsAreCompletedColouredAndAccepted() throws CoreException {
        Edited model = Edited.open(file("model.mod", "var n integer;\nvar size in {2, 5};\n"));
        model.append("var on bina");
        model.choose(model.completions(), "binary");
        model.append(";\nminimize f: n + size + on + missing;");

        Ui.waitFor(List.of("missing"), () -> model.marked(Edited.ERROR));
        for (String keyword : List.of("integer", "in {", "binary")) {
            Ui.waitFor(colour("keyword"), () -> model.colourAt(keyword));
        }
    }

    @Test
    void commentsToggleAndAreUndoneInOneStep() throws CoreException {
        String text = "var x;\n\nvar y;\nvar z;\n";
        Edited model = Edited.open(file("model.mod", text));
        model.select("x;\n\nvar y;\n");
        model.command("toggleComment");
        assertEquals("# var x;\n\n# var y;\nvar z;\n", model.text());
        model.command("toggleComment");
        assertEquals(text, model.text());
        model.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("# var x;\n\n# var y;\nvar z;\n", model.text());
    }

    @Test
    void namesAreColouredByWhatTheyStandFor() throws CoreException {
        Edited model =
                Edited.open(file("model.mod", "/* it's\nvar */ param size := 12; # 'x\nminimize f: sqrt(size+0);"));
        Ui.waitFor(colour("parameter"), () -> model.colourAt("size+"));
        assertEquals(colour("comment"), model.colourAt("var */"));
        assertEquals(colour("comment"), model.colourAt("'x"));
        assertEquals(colour("keyword"), model.colourAt("minimize"));
        assertEquals(colour("number"), model.colourAt("12"));
        assertEquals(colour("function"), model.colourAt("sqrt"));

        model.select("param");
        model.type("var");
        Ui.waitFor(colour("variable"), () -> model.colourAt("size+"));
    }

    @Test
    void hoverShowsTheDeclarationAndAfterASolveTheValueAndDual() throws CoreException {
        IFile file = file("budget.mod", "# The <b>money</b>.\n" + Solving.BUDGET);
        Edited budget = Edited.open(file);
        Ui.waitFor("var x >= 0, := 0.2;\nThe <b>money</b>.", () -> budget.hoverAt("x + y"));

        Solving.solve(file);
        Ui.waitForText("Last solve: optimal\n", () -> budget.hoverAt("budget:"));
        Matcher row = Pattern.compile("\nbudget +(\\S+) +(\\S+) +active").matcher(budget.hoverAt("budget:"));
        assertTrue(row.find(), budget.hoverAt("budget:"));
        assertEquals(2, Double.parseDouble(row.group(1)), 1e-5);
        assertEquals(-1, Double.parseDouble(row.group(2)), 1e-4);

        budget.append(" ");
        Ui.waitForText("has changed since", () -> budget.hoverAt("budget:"));
    }

    private static RGB colour(String name) {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .getRGB(Editing.PLUGIN_ID + "." + name);
    }
}

package org.extremum.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.CoreException;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.Test;

class KeysTest extends WorkbenchTest {
    private Edited focused(String name, String text) throws CoreException {
        Edited edited = Edited.open(file(name, text));
        RealInput.focus(edited.viewer().getTextWidget());
        return edited;
    }

    private static void assertTyped(String expected, Edited edited) {
        Ui.waitFor(expected, () -> new StringBuilder(edited.text())
                .insert(edited.caret(), '|')
                .toString());
    }

    @Test
    void bracketsAndQuotesAreClosedTypedOverAndTakenBack() throws CoreException {
        Edited model = focused("m.mod", "");
        RealInput.type("f(x['a");
        assertTyped("f(x['a|'])", model);
        RealInput.type("']+(");
        assertTyped("f(x['a']+(|))", model);
        RealInput.press("BS");
        assertTyped("f(x['a']+|)", model);
        RealInput.type("1) {\n");
        assertTyped("f(x['a']+1) {\n    |\n}".replace("\n", System.lineSeparator()), model);
    }

    @Test
    void nestedPairsKeepUpWithAQuickTypistInsideATemplate() throws CoreException {
        Edited model = focused("m.mod", "");
        model.choose(model.completions(), "repeat - a loop that goes on");
        model.type("abs(x[\"a\"]) > (1\t");
        assertTrue(model.text().startsWith("repeat while abs(x[\"a\"]) > (1) {"), model.text());
        RealInput.press("TAB");
        Ui.waitFor("    ", () -> model.text().substring(model.caret() - 4, model.caret()));
    }

    @Test
    void nothingIsClosedInProseBeforeAWordOrWhenSwitchedOff() throws CoreException {
        Edited model = focused("m.mod", "var x; # ");
        model.append("it's (");
        model.moveTo("x;");
        model.type("(");
        assertEquals("var (x; # it's (", model.text());
        Editing.preferences().setValue(Editing.CLOSE_BRACKETS, false);
        try {
            model.moveTo(";");
            model.type("[");
            assertEquals("var (x[; # it's (", model.text());
        } finally {
            Editing.preferences().setToDefault(Editing.CLOSE_BRACKETS);
        }
    }

    @Test
    void theSelectionOrTheFileIsFormattedAndOneUndoTakesItBack() throws CoreException {
        Edited model = focused("m.mod", "var x>=0;\nminimize f:\n(x-1)^2;\n");
        model.select("x>=0");
        model.pressCtrlShift('F');
        Ui.waitFor("var x >= 0;\nminimize f:\n(x-1)^2;\n", model::text);
        model.moveTo(")^");
        model.pressCtrlShift('F');
        assertTyped("var x >= 0;\nminimize f:\n    (x - 1|)^2;\n", model);
        RealInput.press("M1+Z");
        Ui.waitFor("var x >= 0;\nminimize f:\n(x-1)^2;\n", model::text);
    }

    @Test
    void aFileThatIsReadAsDataIsFormattedAsData() throws CoreException {
        file("m.mod", "param a {1..1};\ndata values.mod;\n");
        Edited values = Edited.open(file("values.mod", "param a:=1 -1;"));
        values.command("format");
        assertEquals("param a := 1 -1;", values.text().strip());
    }
}

package org.extremum.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.Test;

class ProblemsTest extends WorkbenchTest {
    private static final String CONFLICT = Editing.PLUGIN_ID + ".conflict";
    private static final String MISSPELT = "lenght is not declared. Did you mean length?";

    @Test
    void anErrorIsMarkedAsItIsTypedAndGoesWhenItIsFixed() throws CoreException {
        IFile file = file("rod.mod", "var length;\n");
        Edited rod = Edited.open(file);
        rod.append("minimize f: (lenght - 2)^2;");
        Ui.waitFor(List.of("lenght"), () -> rod.marked(Edited.ERROR));
        Ui.waitFor(List.of(MISSPELT), () -> Edited.problems(file));
        Ui.waitForText(MISSPELT, () -> rod.hoverAt("lenght"));

        rod.moveTo("minimize");
        rod.choose(rod.quickFixes(), "Change to length");
        assertEquals("var length;\nminimize f: (length - 2)^2;", rod.text());
        Ui.waitFor(List.of(), () -> rod.marked(Edited.ERROR));
        Ui.waitFor(List.of(), () -> Edited.problems(file));
    }

    @Test
    void closingWithoutSavingTakesBackTheProblems() throws CoreException {
        IFile file = file("rod.mod", "var length;\n");
        Edited.open(file).append("minimize f: lenght;");
        Ui.waitFor(List.of(MISSPELT), () -> Edited.problems(file));
        Ui.page().closeAllEditors(false);
        Ui.waitFor(List.of(), () -> Edited.problems(file));
    }

    @Test
    void closedDataIsCheckedWhenItsModelChangesAndIsFixedFromTheProblemsView() throws CoreException {
        IFile data = file("rod.dat", "param length := 2;\n");
        Edited rod = Edited.open(file("rod.mod", "param length;\n"));
        rod.select("length");
        rod.type("lengths");
        rod.save();
        Ui.waitForText("Did you mean lengths?", () -> Edited.problems(data).toString());

        IMarker marker = data.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        assertEquals("param lengths := 2;\n", Edited.active().text());
        Ui.waitFor(List.of(), () -> Edited.problems(data));
    }

    @Test
    void closedFilesAreCheckedOnlyIfTheyGoWithOneThatWasOpenedOrSolved() throws CoreException {
        IFile lookAlike = file("glpk.mod", "param t := gmtime();\nsolve;\nend;\n");
        IFile foreignData = file("pyomo.dat", "param demand := 3;\n");
        IFile script = file("try.run", "model rod.mod;\nprint lenght;\n");
        IFile data = file("rod.dat", "param lenght := 2;\n");
        Edited.open(file("rod.mod", "param length;\n"));
        Ui.waitFor(List.of(MISSPELT), () -> Edited.problems(data));
        Ui.waitFor(List.of(MISSPELT), () -> Edited.problems(script));

        IFile solved = file("solved.mod", "var length;\nminimize f: lenght;\n");
        Solving.solve(solved);
        Ui.waitFor(List.of(MISSPELT), () -> Edited.problems(solved));
        assertEquals(List.of(), Edited.problems(lookAlike));
        assertEquals(List.of(), Edited.problems(foreignData));
    }

    @Test
    void anErrorInIncludedDataIsShownWhereTheModelNamesIt() throws CoreException {
        file("steel.dat", "param lenght := 2;\n");
        Edited rod = Edited.open(file("rod.mod", "param length;\ndata steel.dat;\n"));
        Ui.waitFor(List.of("steel.dat"), () -> rod.marked(Edited.ERROR));
        Ui.waitForText("In steel.dat, line 1", () -> rod.hoverAt("steel"));
    }

    @Test
    void anErrorThatOnlyASolveCanFindIsMarkedUntilTheTextChanges() throws CoreException {
        IFile file = file("rod.mod", "var x {1..2};\nminimize f: sum {i in 1..3} x[i]^2;\n");
        Edited rod = Edited.open(file);
        Solving.solve(file);
        Ui.waitFor(1, () -> rod.marked(Edited.ERROR).size());
        rod.select("3");
        rod.type("2");
        Ui.waitFor(List.of(), () -> rod.marked(Edited.ERROR));
    }

    @Test
    void conflictingConstraintsAreMarkedUntilASolveSucceeds() throws CoreException {
        IFile file = file(
                "clash.mod",
                """
                var x; var y;
                minimize f: x^2 + y^2;
                subject to high: x + y >= 3;
                subject to loose: y <= 50;
                subject to low: x + y <= 1;
                """);
        Edited clash = Edited.open(file);
        Solving.solve(file);
        Ui.waitFor(List.of("high", "low"), () -> clash.marked(CONFLICT));
        Ui.waitForText("could not satisfy high together with low", () -> clash.hoverAt("high"));
        Ui.waitFor(2, () -> Edited.problems(file).size());

        clash.select("<= 1;");
        clash.type("<= 4;");
        Solving.solve(file);
        Ui.waitFor(List.of(), () -> clash.marked(CONFLICT));
    }

    @Test
    void aLongModelOverAHugeSetIsAnalysedWithoutExpandingIt() throws CoreException {
        StringBuilder text = new StringBuilder("var flow {1..1e12};\n");
        for (int i = 1; i <= 10_000; i++) {
            text.append("subject to c")
                    .append(i)
                    .append(" {t in 1..1e12}: flow[t] <= ")
                    .append(i)
                    .append(";\n");
        }
        Edited network = Edited.open(file("network.mod", text.toString()));
        network.append("minimize f: flwo[1];");
        Ui.waitFor(List.of("flwo"), () -> network.marked(Edited.ERROR));
    }
}

package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.Test;

/** The list of runs: comparing, removing and reloading. */
class HistoryTest extends WorkbenchTest {
    private static final String COMPARE = Launching.PLUGIN_ID + ".compareAlgorithms";

    @Test
    void comparesTwoSelectedRuns() throws Exception {
        Solving.solve(file("tight.mod", Solving.BUDGET));
        Solving.solve(file("loose.mod", Solving.BUDGET.replace("<= 2", "<= 2.5")));

        Solving.runList().selectAll();
        Solving.runList().notifyListeners(SWT.Selection, null);

        Ui.waitForText("2 of 2 runs reached an optimum", Solving::banner);
        Table summary = Solving.table("Summary");
        assertEquals(List.of("tight", "loose"), Widgets.column(summary, "Run"));
        assertEquals(
                0.125, Double.parseDouble(Widgets.column(summary, "Objective").get(1)), 1e-5);
        Table variables = Solving.table("Variables");
        Ui.waitFor(List.of("0.25", "0.25"), () -> Widgets.column(variables, "Spread"));
        Widgets.find(Widgets.tab(Solving.view(), "Objective"), ChartCanvas.class, ChartCanvas::isDrawn);
    }

    @Test
    void comparingAlgorithmsOnAThesisExampleGivesItsTable() throws Exception {
        IDE.openEditor(Ui.page(), example("naqvi-9.1.mod"), "org.eclipse.ui.DefaultTextEditor");

        Ui.inDialog("Compare Algorithms", () -> Ui.execute(COMPARE), dialog -> {
            Widgets.click(Widgets.button(dialog, "As in the Thesis"));
            Widgets.click(Widgets.button(dialog, "Compare"));
        });

        Ui.waitForText("of 6 runs", Solving::banner);
        Table summary = Solving.table("Summary");
        assertEquals(List.of("17", "15", "24", "20", "24", "29"), Widgets.column(summary, "Iterations"));
        // The thesis leaves the last gradient out of its count.
        assertEquals(List.of("139", "47", "183", "62", "166", "90"), Widgets.column(summary, "Gradients"));
    }

    @Test
    void aComparisonLeavesOutAlgorithmsThatCannotTakeTheModel() throws Exception {
        IDE.openEditor(Ui.page(), file("budget.mod", Solving.BUDGET), "org.eclipse.ui.DefaultTextEditor");

        Ui.inDialog(
                "Compare Algorithms",
                () -> Ui.execute(COMPARE),
                dialog -> Widgets.click(Widgets.button(dialog, "Compare")));

        Ui.waitForText("Comparison.", Solving::banner);
        List<String> algorithms = Widgets.column(Solving.table("Summary"), "Run");
        assertTrue(algorithms.contains("interior"), algorithms.toString());
        assertTrue(algorithms.stream().noneMatch(label -> label.startsWith("naqvi")), algorithms.toString());
    }

    @Test
    void reloadsStoredRunsThoughOneIsDamaged() throws Exception {
        IFile model = file("budget.mod", Solving.BUDGET);
        Path damaged = storedFile(Solving.solve(file("bowl.mod", Solving.BOWL)));
        Path whole = storedFile(Solving.solve(model));
        String stored = Files.readString(whole);
        List<String> before = Widgets.row(Solving.table("Constraints"), 0);
        Solving.closeView();

        // Removing the runs empties the memory, and the files are then put back as a restart would find them.
        Results.history().remove(Results.history().entries());
        Files.writeString(whole, stored);
        Files.writeString(damaged, stored.substring(0, stored.length() / 2));
        Results.history().load();
        Ui.page().showView(Results.VIEW_ID);

        Ui.waitFor(List.of("budget"), () -> Widgets.column(Solving.runList(), "Run"));
        assertEquals(before, Widgets.row(Solving.table("Constraints"), 0));
        Widgets.find(Widgets.tab(Solving.view(), "Contours"), ChartCanvas.class, ChartCanvas::isDrawn);
    }

    /** Reads a run back from its file, as a restart would, and shows it. */
    static Entry reload(Entry entry) throws Exception {
        Path file = storedFile(entry);
        String stored = Files.readString(file);
        Results.history().remove(Results.history().entries());
        Ui.waitFor("", Solving::banner);
        Files.writeString(file, stored);
        Results.history().load();
        Results.show(Results.history().entries());
        Ui.waitUntil("the run is shown", () -> !Solving.banner().isEmpty());
        return Results.history().entries().get(0);
    }

    @Test
    void removingTheSelectedRunShowsTheOneBefore() throws Exception {
        Entry kept = Solving.solve(file("budget.mod", Solving.BUDGET));
        Entry removed = Solving.solve(file("bowl.mod", Solving.BOWL));

        Ui.execute(Results.PLUGIN_ID + ".remove");

        Ui.waitFor(List.of(kept), () -> Results.selection(Ui.window()));
        Ui.waitForText("budget.mod", Solving::banner);
        assertTrue(Files.notExists(storedFile(removed)));
    }

    private static Path storedFile(Entry entry) {
        Path state =
                Platform.getStateLocation(Platform.getBundle(Results.PLUGIN_ID)).toPath();
        return state.resolve("history").resolve("run-" + entry.id() + ".json");
    }
}

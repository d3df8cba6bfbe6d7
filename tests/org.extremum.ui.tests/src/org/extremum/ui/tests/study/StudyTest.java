package org.extremum.ui.tests.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.extremum.core.Status;
import org.extremum.run.Run;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.Exhibits;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.common.chart.ChartStyle;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;

class StudyTest extends WorkbenchTest {
    /** The optimum is p, clamped to 1..2. */
    private static final String CLAMP = "param p default 1.5; var x >= 1; minimize f: (x - p)^2; s.t. cap: x <= 2;";

    @Test
    void aSweepIsPlottedWithItsChangesOfActiveSet() throws CoreException {
        open(file("clamp.mod", CLAMP));
        run("Sweep", dialog -> values(dialog).setText("0.05..2.95:30"));
        Ui.waitForText("Swept 30 cases: 30 optimal", Solving::banner);

        Control plots = Widgets.tab(Solving.view(), "Plots");
        var choice = Widgets.find(plots, org.eclipse.swt.widgets.List.class);
        choice.select(choice.indexOf("x"));
        choice.notifyListeners(SWT.Selection, null);
        ChartCanvas canvas = Widgets.find(plots, ChartCanvas.class, ChartCanvas::isDrawn);
        XYPlot plot =
                canvas.drawing().orElseThrow().charts(ChartStyle.PAPER).get(0).getXYPlot();
        assertEquals(30, plot.getDataset().getItemCount(0));
        assertEquals(1.55, plot.getDataset().getYValue(0, 15), 1e-4);
        Collection<?> markers = plot.getDomainMarkers(Layer.BACKGROUND);
        assertArrayEquals(
                new double[] {1, 2},
                markers.stream()
                        .mapToDouble(marker -> ((ValueMarker) marker).getValue())
                        .toArray(),
                1e-9);

        Table changes = Solving.table("Changes of the active set");
        Ui.waitFor(List.of("", "cap.ub"), () -> Widgets.column(changes, "becomes active"));

        Path report = project.getLocation().toPath().resolve("sweep.html");
        Ui.execute(Results.PLUGIN_ID + ".export", Map.of("format", "html", "file", report.toString()));
        Ui.waitUntil("the report is written", () -> Files.exists(report));
        Ui.execute(Results.PLUGIN_ID + ".remove");
        Ui.waitFor("", Solving::banner);
    }

    @Test
    void aStoppedSweepGoesOnFromItsFileUnlessTheStudyHasChanged() throws CoreException, IOException {
        open(file("clamp.mod", CLAMP));
        Path rows = project.getLocation().toPath().resolve("rows.csv");
        run("Sweep", dialog -> {
            values(dialog).setText("uniform(0, 3)");
            Widgets.field(dialog, "Draws:", Text.class).setText("2000000000");
            Widgets.find(Widgets.field(dialog, "Rows:", Composite.class), Text.class)
                    .setText("rows.csv");
        });
        stopOnceSweeping();
        List<String> first = Files.readAllLines(rows);

        run("Sweep", dialog -> assertEquals("uniform(0, 3)", values(dialog).getText()));
        stopOnceSweeping();
        List<String> second = Files.readAllLines(rows);
        assertEquals(first, second.subList(0, first.size()));
        assertTrue(second.get(first.size()).startsWith(first.size() - 1 + ","));

        run("Sweep", dialog -> values(dialog).setText("1, 2"));
        Ui.waitForText("Cannot resume", Solving::banner);
        assertEquals(second, Files.readAllLines(rows));
    }

    @Test
    void aMistakeKeepsTheDialogOpenAndIsExplained() throws CoreException {
        open(file("clamp.mod", CLAMP));
        Ui.inDialog("Sweep", () -> Ui.execute("org.extremum.ui.study.sweep"), dialog -> {
            values(dialog).setText("0:3:10");
            Widgets.click(Widgets.button(dialog, "Run"));
            Ui.waitForText("Write a range as", () -> Widgets.allText(dialog));
        });
        assertEquals(List.of(), Results.exhibits().list());
    }

    @Test
    void multistartMapsHimmelblausFunction() throws CoreException, IOException {
        open(example("himmelblau.mod"));
        run("Multistart", dialog -> Widgets.choose(Widgets.field(dialog, "Algorithm:", Combo.class), "naqvi-1"));
        Ui.waitForText("9 distinct solutions", Solving::banner);
        Table solutions = Solving.table("Solutions");
        Ui.waitFor(4, () -> Collections.frequency(Widgets.column(solutions, "kind"), "saddle"));
    }

    @Test
    void multistartProvesItsListComplete() throws CoreException, IOException {
        open(example("himmelblau.mod"));
        run("Multistart", dialog -> {
            Widgets.field(dialog, "Starts:", Text.class).setText("5");
            Widgets.field(dialog, "Ranges:", Text.class).setText("x=-5..5, y=-5..5");
            Widgets.click(Widgets.button(dialog, "Prove that no stationary point is missing"));
        });
        Ui.waitForText("Proved complete: the model has exactly 9 stationary points", Solving::banner);
    }

    @Test
    void aDiscreteVariableIsSweptOverItsValuesIntoAWorkbook() throws CoreException, IOException {
        open(file("plate.mod", "param p := 1; var t in {2, 3.5, 8}; var x; minimize f: (x - p)^2 + 1000 * t;"));
        run(
                "Sweep",
                dialog -> Widgets.choose(
                        Widgets.find(Widgets.field(dialog, "Vary:", Composite.class), Combo.class), "t"));
        Ui.waitForText("Swept 3 cases: 3 optimal. The objective lies between 2000 and 8000.", Solving::banner);

        String workbook = Solving.unpacked(Solving.export(project, "xlsx"));
        assertTrue(workbook.contains("name=\"Cases\"") && workbook.contains("<v>3500"));
    }

    @Test
    void sensitivityTabulatesDerivatives() throws CoreException {
        open(file("clamp.mod", CLAMP));
        run(
                "Sensitivity",
                dialog ->
                        assertTrue(Widgets.find(dialog, Table.class).getItem(0).getChecked()));
        Ui.waitForText("Derivatives found", Solving::banner);
        Table derivatives = Solving.table("Derivatives");
        Ui.waitFor(List.of("1"), () -> Widgets.column(derivatives, "d/d p").stream()
                .skip(1)
                .limit(1)
                .toList());
    }

    @Test
    void studiesOutlastTheSittingAndALargeSweepExportsWhole() throws CoreException, IOException {
        IFile model = file("clamp.mod", CLAMP);
        open(model);
        run("Sensitivity", dialog -> {});
        Ui.waitForText("Derivatives found", Solving::banner);
        run("Sweep", dialog -> values(dialog).setText("0..3:2101"));
        Ui.waitForText("Swept 2,101 cases", Solving::banner);

        model.move(project.getFile("vice.mod").getFullPath(), true, null);
        Ui.waitUntil("the studies follow", () -> asAfterARestart().stream()
                .allMatch(study -> study.request().name().equals("vice")));

        List<Exhibit> stored = asAfterARestart();
        assertEquals(
                List.of("sweep", "sensitivity"),
                stored.stream().map(Exhibit::kind).toList());
        Control view = Solving.view();
        Exhibit.Presentation shown = stored.get(0).present((Composite) view);
        shown.refresh();
        Ui.waitForText("Swept 2,101 cases", () -> Widgets.allText(shown.control()));
        assertTrue(shown.drawing().isPresent());
        shown.control().dispose();

        assertEquals(2102, Files.readAllLines(Solving.export(project, "csv")).size());
        assertEquals(2101, Files.readAllLines(Solving.export(project, "json")).size());
        assertTrue(Files.readString(Solving.export(project, "html")).contains(">2,099<"));
        assertTrue(Solving.unpacked(Solving.export(project, "xlsx")).contains("<row r=\"2102\""));

        Ui.execute(Results.PLUGIN_ID + ".remove");
        assertEquals(
                List.of("sensitivity"),
                asAfterARestart().stream().map(Exhibit::kind).toList());
    }

    @Test
    void aSaddleOpensAsARunEvenAfterTheModelHasChanged() throws CoreException, IOException {
        IFile model = example("himmelblau.mod");
        open(model);
        run("Multistart", dialog -> Widgets.choose(Widgets.field(dialog, "Algorithm:", Combo.class), "naqvi-1"));
        Ui.waitForText("9 distinct solutions", Solving::banner);
        Ui.page().closeAllEditors(false);
        Files.writeString(model.getLocation().toPath(), "var z;");
        Table solutions = Solving.table("Solutions");
        Ui.waitFor(9, solutions::getItemCount);
        List<String> row = Widgets.row(solutions, 4);

        Run run = Solving.awaitRun(() -> RealInput.doubleClick(solutions, RealInput.rowOf(solutions, 4)))
                .run();
        assertEquals(Status.STATIONARY, run.result().status());
        assertEquals(Double.parseDouble(row.get(3)), run.result().lastPoint().objective(), 1e-6);
        Ui.waitFor(row.subList(5, 7), () -> Widgets.column(Solving.table("Variables"), "Value"));
        Solving.plot(Widgets.tab(Solving.view(), "Convergence"));
        Solving.plot(Widgets.tab(Solving.view(), "Contours"));
    }

    @Test
    void aCaseOfAScriptOpensOnTheBranchThatTheSweepFollowed() throws CoreException {
        // From the model's own start, the second case would find the other well.
        open(file(
                "wells.run",
                "param p default 1; var x := 0; minimize f: (x^2 - 1)^2 + 0.1 * p * x;"
                        + " solve; let p := 50; solve;"));
        run("Sweep", dialog -> values(dialog).setText("1, -1, 2, 3"));
        Ui.waitForText("Swept 4 cases: 4 optimal", Solving::banner);
        Table cases = Solving.table("Cases");
        Ui.waitFor(4, cases::getItemCount);
        String x = Widgets.column(cases, "x").get(1);

        Run run = Solving.awaitRun(() -> {
                    RealInput.click(cases, RealInput.rowOf(cases, 1));
                    RealInput.press("CR");
                })
                .run();
        assertEquals(Map.of("p", -1.0), run.request().parameters());
        assertEquals(Status.OPTIMAL, run.result().status());
        assertTrue(x.startsWith("-0.98"), x);
        assertEquals(Double.parseDouble(x), run.result().lastPoint().variables().value(0), 1e-8);
    }

    @Test
    void dataIsProposedAndNeitherPiNorASize() throws CoreException {
        open(file(
                "round.mod",
                "param n := 2; param pi := 4 * atan(1); param r := 6; var x{1..n};"
                        + " minimize f: sum{i in 1..n} (x[i] - pi * r)^2;"));
        Ui.inDialog("Sweep", () -> Ui.execute("org.extremum.ui.study.sweep"), dialog -> {
            Combo name = Widgets.find(Widgets.field(dialog, "Vary:", Composite.class), Combo.class);
            assertEquals(
                    List.of("r", "3..9:41"),
                    List.of(name.getText(), values(dialog).getText()));
            Widgets.choose(name, "n");
            assertEquals("1..5 by 1", values(dialog).getText());
        });
        Ui.inDialog(
                "Sensitivity",
                () -> Ui.execute("org.extremum.ui.study.sensitivity"),
                dialog -> assertEquals(
                        List.of("r = 6"),
                        Stream.of(Widgets.find(dialog, Table.class).getItems())
                                .filter(TableItem::getChecked)
                                .map(TableItem::getText)
                                .toList()));
    }

    private static List<Exhibit> asAfterARestart() {
        Exhibits fresh = new Exhibits();
        fresh.load();
        return fresh.list();
    }

    private static void open(IFile model) throws CoreException {
        Ui.page().activate(IDE.openEditor(Ui.page(), model, "org.eclipse.ui.DefaultTextEditor"));
    }

    private static void run(String study, Consumer<Shell> filling) {
        Ui.inDialog(study, () -> Ui.execute("org.extremum.ui.study." + study.toLowerCase(Locale.ROOT)), dialog -> {
            filling.accept(dialog);
            Widgets.click(Widgets.button(dialog, "Run"));
        });
    }

    private static Text values(Shell dialog) {
        return Widgets.find(Widgets.field(dialog, "Vary:", Composite.class), Text.class);
    }

    private static void stopOnceSweeping() {
        Ui.waitForText("Sweeping:", Solving::banner);
        Ui.execute(Launching.PLUGIN_ID + ".stop");
        Ui.waitForText("Stopped after", Solving::banner);
    }
}

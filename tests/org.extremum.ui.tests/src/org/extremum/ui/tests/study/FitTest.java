package org.extremum.ui.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.junit.jupiter.api.Test;

class FitTest extends WorkbenchTest {
    private static final String COOLING = "temperature = room + excess * exp(-rate * time)";

    @Test
    void aFormulaIsCheckedAsItIsTypedAndDrawnOverItsData() throws CoreException, IOException {
        inFormulaDialog(example("cooling.csv"), dialog -> {
            Table columns = Widgets.find(dialog, Table.class);
            Ui.waitFor(2, columns::getItemCount);
            assertTrue(columns.getItem(0).getText().contains("time (min)"));
            enter(
                    dialog,
                    "Formula:",
                    "temperature = room + exq(time)",
                    "In the formula, at character 22: There is no function exq");
            enter(dialog, "Formula:", COOLING, "room, excess, rate");
            enter(dialog, "Sigmas:", "noise", "There is no column noise");
            enter(dialog, "Sigmas:", "", "room, excess, rate");
            enter(dialog, "Starts:", "rate 1", "Write a start as");
            enter(dialog, "Starts:", "rate=0.1", "room, excess, rate");
        });

        Ui.waitForText("room = 21.0442 ± 0.16", Solving::banner);
        Table parameters = Solving.table("Parameters");
        assertEquals(List.of("0.1561", "0.169", "0.0003245"), Widgets.column(parameters, "standard error"));
        assertEquals(15, Solving.table("Residuals").getItemCount());

        XYPlot plot = Solving.plot(Widgets.tab(Solving.view(), "Plots"));
        XYLineAndShapeRenderer renderer = (XYLineAndShapeRenderer) plot.getRenderer();
        assertEquals(3, plot.getLegendItems().getItemCount());
        assertTrue(renderer.getItemShapeVisible(0, 0) && !renderer.getItemLineVisible(0, 0), "the data are dots");
        assertTrue(renderer.getItemLineVisible(1, 0) && !renderer.getItemShapeVisible(1, 0), "the fit is a line");
        assertEquals(1, renderer.getAnnotations().size(), "the band");

        assertTrue(Files.readString(Solving.export(project, "json")).contains("\"standard_error\":0.156"));
        assertTrue(Files.readString(Solving.export(project, "html")).contains("95% confidence band"));
    }

    @Test
    void aModelIsFittedAndASheetOfItsWorkbookFittedInTurn() throws CoreException, IOException {
        example("cooling.csv");
        Ui.page().activate(IDE.openEditor(Ui.page(), example("cooling.mod"), "org.eclipse.ui.DefaultTextEditor"));
        Ui.inDialog(
                "Fit",
                () -> Ui.execute("org.extremum.ui.study.fit"),
                dialog -> Widgets.click(Widgets.button(dialog, "Run")));
        Ui.waitForText("room = 21.0442 ± 0.16", Solving::banner);

        IFile workbook =
                project.getFile(Solving.export(project, "xlsx").getFileName().toString());
        inFormulaDialog(workbook, dialog -> {
            Widgets.choose(Widgets.field(dialog, "Sheet:", Combo.class), "Residuals");
            enter(dialog, "Formula:", "temperature = a * b * fitted", "a, b");
        });
        Ui.waitForText("cannot tell a and b apart", Solving::banner);
    }

    @Test
    void aRobustLossMarksAnOutlierAndWeightsLeaveRowsOut() throws CoreException {
        String rows = "x,y,w\n1,2.01,1\n2,3.98,1\n3,6.02,1\n4,30,1\n5,9.99,1\n6,12.01,1\n7,13.98,1\n8,0,0\n";
        inFormulaDialog(file("line.csv", rows), dialog -> {
            enter(dialog, "Formula:", "y = slope * x", "slope");
            Widgets.field(dialog, "or Weights:", Text.class).setText("w");
            Widgets.choose(Widgets.field(dialog, "Loss:", Combo.class), "tukey");
        });

        Ui.waitForText("Optimal", Solving::banner);
        assertEquals(List.of("", "", "", "outlier", "", "", ""), Widgets.column(Solving.table("Residuals"), "remark"));
    }

    private static void inFormulaDialog(IFile data, Consumer<Shell> filling) throws CoreException {
        IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Ui.waitUntil("the file is selected", () -> {
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(data));
            return new StructuredSelection(data)
                    .equals(explorer.getSite().getSelectionProvider().getSelection());
        });
        Tree tree = Widgets.find(
                (Control) explorer.getSite().getService(MPart.class).getWidget(), Tree.class);
        Ui.inDialog("Fit", () -> Widgets.contextMenu(tree, "Fit a Formula..."), dialog -> {
            filling.accept(dialog);
            Widgets.click(Widgets.button(dialog, "Run"));
        });
    }

    private static void enter(Shell dialog, String label, String text, String answer) {
        Widgets.field(dialog, label, Text.class).setText(text);
        Ui.waitForText(answer, () -> Widgets.allText(dialog));
    }
}

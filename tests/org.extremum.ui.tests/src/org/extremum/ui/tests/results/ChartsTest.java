package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.common.widgets.Palette;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.Test;

/** The charts, and exporting. */
class ChartsTest extends WorkbenchTest {
    @Test
    void drawsEachChartOfARun() throws Exception {
        IFile model = example("naqvi-9.1.mod");
        Solving.configure(model, "naqvi-1", Map.of());
        Solving.solve(model);

        for (String tab : List.of("Plot", "Contours", "Convergence")) {
            drawn(tab);
        }
        // Violation, stationarity, P, Q and R each have a colour; R is drawn last, so nothing covers it.
        assertTrue(colours(export("png")).contains(Palette.PAPER.series(4)));
    }

    @Test
    void drawsContoursOfTheModelAsItWasSolved() throws Exception {
        IFile model = file("budget.mod", Solving.BUDGET);
        Results.showPage("Details");
        Solving.solve(model);
        Ui.waitForText("Kind of point", () -> Widgets.allText(Solving.view()));
        model.delete(true, null);
        Control page = drawn("Contours");
        assertTrue(colours(export("png")).contains(Palette.PAPER.series(1)), "the constraint's boundary");

        Combo up = Widgets.field(page, "Up:", Combo.class);
        up.setText("x");
        assertFalse(Widgets.find(page, ChartCanvas.class).isDrawn(), "a plane needs two variables");
        up.setText("y");
        drawn("Contours");
    }

    @Test
    void drawsRunsThatGoWrong() throws Exception {
        List<String> models = List.of(
                "var x{1..2}; minimize f: x[1] + x[2];",
                "var x{1..2} := 1; minimize f: 0; s.t. c: x[1] = x[2];",
                "var x{1..2} >= 0, := 1e-9; minimize f: 1e200 * (x[1] * log(x[1]) + x[2]^2);");
        for (String text : models) {
            Solving.solve(file("odd" + models.indexOf(text) + ".mod", text));
            drawn("Plot");
            Widgets.tab(Solving.view(), "Contours");
            assertTrue(Files.size(export("html")) > 0);
        }
    }

    @Test
    void exportsKeepNamesAsText() throws Exception {
        Solving.solve(
                file("=1+1.mod", "set S := {'<script>', '=1+1'}; var x{S}; minimize f: sum{s in S} (x[s] - 1)^2;"));
        drawn("Plot");

        String html = Files.readString(export("html"));
        assertTrue(html.contains("&lt;script&gt;") && html.contains("<svg"));
        assertFalse(html.contains("<script"));
        String csv = Files.readString(export("csv"));
        assertTrue(csv.contains("x['=1+1']"));
        assertFalse(csv.matches("(?s)(.*[,\n])?\"?=.*"), csv);
        assertEquals(1, Files.readAllLines(export("json")).size());
        String workbook = Solving.unpacked(export("xlsx"));
        assertTrue(workbook.contains("name=\"Variables\"") && workbook.contains("=1+1"));
        assertFalse(workbook.contains("<f>"));
    }

    private static Control drawn(String tab) {
        Control page = Widgets.tab(Solving.view(), tab);
        Widgets.find(page, ChartCanvas.class, ChartCanvas::isDrawn);
        return page;
    }

    private Path export(String format) {
        return Solving.export(project, format);
    }

    private static Set<RGB> colours(Path picture) {
        ImageData image = new ImageData(picture.toString());
        Set<RGB> colours = new HashSet<>();
        for (int y = 0; y < image.height; y++) {
            for (int x = 0; x < image.width; x++) {
                colours.add(image.palette.getRGB(image.getPixel(x, y)));
            }
        }
        return colours;
    }
}

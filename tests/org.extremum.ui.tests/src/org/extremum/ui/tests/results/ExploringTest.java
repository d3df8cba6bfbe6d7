package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.extremum.ui.common.chart.Caption;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.editor.Edited;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Data, grids, terms, scaling, plots and hovers. */
class ExploringTest extends WorkbenchTest {
    /** At its optimum each flow equals its need, and the dual of each need is its cost. */
    private static final String SHIPPING =
            """
            set CITIES := {'oslo', 'rome'};
            param cost {c in CITIES, t in 1..3} := if c = 'oslo' then t else 100 * t;
            param hour {t in 1..3} := 8 * t;
            var flow {c in CITIES, t in 1..3};
            var spent {t in 1..3} = sum {c in CITIES} cost[c,t] * flow[c,t];
            minimize total: sum {t in 1..3} spent[t];
            subject to need {c in CITIES, t in 1..3}: flow[c,t] >= t;
            subject to budget: sum {c in CITIES} 1e5 * cost[c,1] * flow[c,1] <= 1e9;
            """;

    /** The view remembers its choices, which must not reach the next test. */
    @AfterEach
    void closeTheView() {
        Solving.closeView();
    }

    @Test
    void dataHaveValuesAndLeadToTheirDeclarations() throws Exception {
        file("parts.mod", SHIPPING);
        Solving.solve(file("main.mod", "include parts.mod;"));
        Control page = Widgets.tab(Solving.view(), "Data");
        Table table = Widgets.find(page, Table.class);
        Ui.waitFor(List.of("CITIES", "2 members", "set {'oslo', 'rome'}"), () -> Widgets.row(table, 0));

        choose(page, "Defined variables");
        Ui.waitFor(List.of("101", "404", "909"), () -> Widgets.column(table, "Value"));
        table.setSelection(1);
        Widgets.contextMenu(table, "Go to Declaration");
        Ui.waitFor("spent", ExploringTest::selectedText);

        choose(page, "CITIES as a grid");
        Ui.waitFor(List.of("oslo", "rome"), () -> Widgets.column(table, "member"));
    }

    @Test
    void aScriptShowsTheDataOfItsLastSolve() throws Exception {
        Solving.solve(file(
                "loop.run",
                "param p default 1; var x; minimize f: (x - p)^2; for {1..3} { solve; let p := 2 * round(x); }"));
        Control page = Widgets.tab(Solving.view(), "Data");

        Ui.waitFor(List.of("p", "4", "parameter"), () -> Widgets.row(Widgets.find(page, Table.class), 0));
        Ui.waitForText("As at the last of the script's 3 solves.", () -> Widgets.allText(page));
    }

    @Test
    void aGridSwapsShowsDualsAndCopies() throws Exception {
        IFile model = file("ship.mod", SHIPPING);
        Solving.solve(model);
        Control page = Widgets.tab(Solving.view(), "Constraints");
        Table table = Widgets.find(page, Table.class);
        choose(page, "need as a grid");
        Ui.waitFor(List.of("rome", "1", "2", "3"), () -> Widgets.row(table, 1));

        choose(page, "Dual");
        Ui.waitFor(List.of("rome", "100", "200", "300"), () -> Widgets.row(table, 1));
        RealInput.click(Widgets.button(page, "Swap"));
        Ui.waitFor(List.of("100", "200", "300"), () -> Widgets.column(table, "rome"));

        Widgets.contextMenu(table, "Copy");
        Clipboard clipboard = new Clipboard(Ui.display());
        Ui.waitForText(
                "t in 1..3\toslo\trome", () -> String.valueOf(clipboard.getContents(TextTransfer.getInstance())));
        clipboard.dispose();

        Solving.solve(file("dearer.mod", SHIPPING.replace("100 *", "50 *")));
        Ui.waitFor(List.of("50", "100", "150"), () -> Widgets.column(table, "rome"));
        Solving.solve(file("budget.mod", Solving.BUDGET));
        Ui.waitFor(List.of("budget", "spare"), () -> Widgets.column(table, "Name"));
    }

    @Test
    void aThirdIndexIsStackedOrHeld() throws Exception {
        Solving.solve(file(
                "cube.mod",
                "var x {i in 1..2, j in 1..2, k in 1..2} >= 100 * i + 10 * j + k; minimize f: sum"
                        + " {i in 1..2, j in 1..2, k in 1..2} x[i,j,k];"));
        Control page = Widgets.tab(Solving.view(), "Variables");
        Table table = Widgets.find(page, Table.class);
        choose(page, "x as a grid");
        Ui.waitFor(List.of("112", "122", "212", "222"), () -> Widgets.column(table, "2"));

        Widgets.choose(Widgets.field(page, "j in 1..2:", Combo.class), "2");
        Ui.waitFor(List.of("122", "222"), () -> Widgets.column(table, "2"));
    }

    @Test
    void termsFollowTheSelectedRow() throws Exception {
        Solving.solve(file("ship.mod", SHIPPING));
        Control page = Widgets.tab(Solving.view(), "Constraints");
        Table rows = Widgets.find(page, Table.class);
        Widgets.click(Widgets.button(page, "Show Terms"));
        Table terms = Widgets.find(page, Table.class, other -> other != rows);
        Ui.waitFor(List.of("spent[3]", "spent[2]", "spent[1]"), () -> Widgets.column(terms, "Term"));

        RealInput.click(rows, RealInput.rowOf(rows, 0));
        Ui.waitForText("flow['oslo',1] >= 1", () -> Widgets.allText(page));
        RealInput.focus(rows);
        RealInput.press("END");
        Ui.waitForText(
                "budget: The sum is 10100000 (at most 1e9). 1 of 2 terms makes up 99%.", () -> Widgets.allText(page));
        assertEquals(List.of("10000000", "100000"), Widgets.column(terms, "Value"));

        project.getFile("ship.mod").delete(true, null);
        Solving.solve(file("ship.mod", SHIPPING.replace("budget", "purse")));
        Ui.waitForText("total: The sum is 1414.", () -> Widgets.allText(page));
    }

    @Test
    void aBadlyScaledRowIsNamedAndLeadsToItsDeclaration() throws Exception {
        Solving.solve(file("ship.mod", SHIPPING));
        Control page = Widgets.tab(Solving.view(), "Scaling");
        Ui.waitForText("budget has only large derivatives", () -> Widgets.allText(page));
        Widgets.choose(Widgets.field(page, "Rows:", Combo.class), "budget");
        Ui.waitFor("1 constraint by 6 variables. Magnitudes: 1e4 or more.", () -> caption(page)
                .description());

        ChartCanvas canvas = Widgets.find(page, ChartCanvas.class, ChartCanvas::isDrawn);
        List<String> tips = IntStream.range(0, canvas.getSize().x)
                .mapToObj(x -> toolTipAt(canvas, x, canvas.getSize().y / 3))
                .filter(tip -> !tip.isEmpty())
                .distinct()
                .toList();
        assertEquals(List.of("∂ budget / ∂ flow['oslo',1] = 100000", "∂ budget / ∂ flow['rome',1] = 1e7"), tips);

        StyledText advice = Widgets.find(page, StyledText.class);
        Point link = advice.getLocationAtOffset(2);
        RealInput.click(advice, new Point(link.x, link.y + advice.getLineHeight() / 2));
        Ui.waitFor("budget", ExploringTest::selectedText);
    }

    @Test
    void severalQuantitiesPlotAgainstADataColumn() throws Exception {
        Solving.solve(file("ship.mod", SHIPPING));
        Control page = Widgets.tab(Solving.view(), "Plot");
        Ui.waitFor("flow against i in flow[·,i]", () -> caption(page).name());

        tick(page, "flow");
        tick(page, "dual of need");
        tick(page, "spent");
        Widgets.choose(Widgets.field(page, "Against:", Combo.class), "hour");

        Ui.waitFor("spent, dual of need against hour", () -> caption(page).name());
        assertTrue(caption(page).description().startsWith("spent: 3 points, between 101 and 909."));
        XYDataset data = Solving.plot(page).getDataset();
        assertEquals(24, data.getXValue(2, 2));
        assertEquals(300, data.getYValue(2, 2), 1e-6);
    }

    @Test
    void restartsAreNotJoinedInTheContours() throws Exception {
        Solving.solve(file(
                "never.mod",
                "var x := 1, >= -2, <= 2; var y := 2, >= -3, <= 3; minimize f: x + y;"
                        + " s.t. c: sin(x * y) + cos(x - y) * sin(x) * cos(x) >= 1.9;"));
        Control page = Widgets.tab(Solving.view(), "Contours");
        XYDataset data = Solving.plot(page).getDataset();

        int path = data.indexOf("the iterates");
        long gaps = IntStream.range(0, data.getItemCount(path))
                .filter(item -> Double.isNaN(data.getXValue(path, item)))
                .count();
        assertTrue(gaps > 0);
        assertEquals(gaps + 1, data.getItemCount(data.indexOf("starting points")));
        assertEquals("Contours of the objective over x and y", caption(page).name());
    }

    @Test
    void hoversHaveValuesBeforeAndAfterASolve() throws Exception {
        file("rod.dat", "set S := a b; param w := a 2 b 3;");
        IFile model = file(
                "rod.mod", "set S; param w {S}; param k := 5; var x; var y = k * x; minimize f: (x - w['b'])^2;\n");
        Edited rod = Edited.open(model);
        Ui.waitForText("Before solving\nS = {'a', 'b'}", () -> rod.hoverAt("S;"));
        Ui.waitForText("w['a']  2\nw['b']  3", () -> rod.hoverAt("w {"));
        assertTrue(rod.hoverAt("w['b']").endsWith("\nw['b'] = 3"));

        Solving.solve(model);
        Ui.waitForText("Last solve: optimal\ny = 15", () -> rod.hoverAt("y ="));
        Ui.waitForText("Last solve: optimal\nk = 5", () -> rod.hoverAt("k :="));

        rod.select("5;");
        rod.type("7;");
        Ui.waitForText("Before solving\nk = 7", () -> rod.hoverAt("k :="));
        Ui.waitForText("(this file has changed since)\ny = 15", () -> rod.hoverAt("y ="));
    }

    private static void choose(Control page, String item) {
        Widgets.choose(Widgets.find(page, Combo.class, combo -> combo.indexOf(item) >= 0), item);
    }

    private static void tick(Control page, String name) {
        Table list = Widgets.find(page, Table.class, table -> Stream.of(table.getItems())
                .anyMatch(item -> "spent".equals(item.getText())));
        TableItem item = Stream.of(list.getItems())
                .filter(each -> each.getText().equals(name))
                .findFirst()
                .orElseThrow();
        item.setChecked(!item.getChecked());
        Event event = new Event();
        event.detail = SWT.CHECK;
        event.item = item;
        list.notifyListeners(SWT.Selection, event);
    }

    private static Caption caption(Control page) {
        return Widgets.find(page, ChartCanvas.class).caption();
    }

    private static String toolTipAt(ChartCanvas canvas, int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        canvas.notifyListeners(SWT.MouseMove, event);
        return Objects.toString(canvas.getToolTipText(), "");
    }

    private static String selectedText() {
        return Ui.page().getActiveEditor() == null ? "" : Edited.active().selection();
    }
}

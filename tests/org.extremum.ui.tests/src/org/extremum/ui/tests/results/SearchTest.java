package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Proofs;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

/** Integers and proofs. */
class SearchTest extends WorkbenchTest {
    /** From its start it falls into the well near 1. The other, near -1, is deeper. */
    private static final String WELLS =
            "var x >= -2, <= 2, := 1; var y >= -1, <= 1; minimize f: (x^2 - 1)^2 + x / 4 + y^2;";

    /** A market split problem: points come at once, and a proof takes very many nodes. */
    private static final String SPLIT =
            """
            param a {i in 1..6, j in 1..50} := floor(abs(sin(i * j * j + i)) * 1e5) mod 100;
            var pick {1..50} binary;
            var over {1..6} >= 0;
            var under {1..6} >= 0;
            minimize miss: 1 + sum {i in 1..6} (over[i] + under[i]);
            subject to half {i in 1..6}:
                sum {j in 1..50} a[i,j] * pick[j] + under[i] - over[i] = floor(sum {j in 1..50} a[i,j] / 2);
            """;

    @Test
    void discreteVariablesAndTheirDualsAreLabelled() throws CoreException {
        Solving.solve(
                file(
                        "pumps.mod",
                        """
                var n integer, >= 0, <= 9;
                var size in {2, 3.5, 8};
                var x >= 0;
                minimize f: (n - 2.6)^2 + (size - 4)^2 + x;
                subject to cover: x >= n / 2;
                """));

        Ui.waitForText("2 discrete variables", Solving::banner);
        assertTrue(Solving.banner().matches("(?s).*bound 1.6\\d* .*gap .*"), Solving.banner());
        Table variables = Solving.table("Variables");
        assertEquals(List.of("2", "3.5"), Widgets.column(variables, "Value").subList(0, 2));
        assertEquals(List.of("discrete", "discrete", ""), Widgets.column(variables, "State"));
        assertEquals(List.of("1"), Widgets.column(Solving.table("Constraints"), "Dual (integers fixed)"));
        Solving.plot(Widgets.tab(Solving.view(), "Contours"));
        assertFalse(Ui.isEnabled(Proofs.COMMAND));
    }

    @Test
    void aSearchIsChartedAsItGoesAndKeepsItsChartWhenStopped() throws Exception {
        IFile model = file("split.mod", SPLIT);
        Entry entry = Solving.awaitRun(() -> {
            Ui.execute(Solving.SOLVE, Map.of("file", model.getLocation().toString()));
            Ui.waitForText("and the gap", Solving::banner);
            assertTrue(
                    Solving.banner().matches("(?s)Searching. The best value is .* nodes? done, .* open.*"),
                    Solving.banner());
            Ui.waitFor("bound", () -> Solving.plot(Solving.view()).getDataset().getSeriesKey(1));
            Ui.execute(Launching.PLUGIN_ID + ".stop");
        });

        assertEquals(Status.CANCELLED, entry.run().result().status());
        Ui.waitForText("50 discrete variables", Solving::banner);
        HistoryTest.reload(entry);
        XYDataset course =
                Solving.plot(Widgets.tab(Solving.view(), "Convergence")).getDataset();
        int last = course.getItemCount(0) - 1;
        assertEquals("best", course.getSeriesKey(0));
        assertTrue(course.getYValue(1, last) < course.getYValue(0, last));
    }

    @Test
    void everyTabBearsASearchThatFindsNoPoint() throws CoreException {
        Entry entry = Solving.solve(file(
                "odd.mod", "var a {1..2} integer, >= 0, <= 9; minimize f: a[1]; s.t. odd: 2 * a[1] + 2 * a[2] = 7;"));

        assertEquals(Status.INFEASIBLE, entry.run().result().status());
        Ui.waitForText("Infeasible.", Solving::banner);
        for (CTabItem tab : Widgets.find(Solving.view(), CTabFolder.class).getItems()) {
            Widgets.tab(Solving.view(), tab.getText().strip());
            Ui.letJobsFinish();
        }
        assertFalse(Ui.isEnabled(Proofs.COMMAND));
        assertTrue(Widgets.allText(Widgets.tab(Solving.view(), "Details")).contains("Infeasible."));
    }

    @Test
    void oneClickImprovesALocalOptimumAndProvesTheBetterOne() throws CoreException {
        Result local = Solving.solve(file("wells.mod", WELLS)).run().result();
        assertTrue(local.value("x") > 0);

        Entry proved = Solving.awaitRun(() -> Widgets.click(Widgets.button(Solving.view(), "Prove or Improve")));

        assertEquals(Scope.GLOBAL, proved.run().result().scope());
        assertEquals(-1.029896, proved.run().result().value("x"), 1e-4);
        assertTrue(Widgets.all(Solving.view(), Button.class).isEmpty());
    }

    @Test
    void theSearchStartsFromTheResultAndNotFromTheModelsStart() throws CoreException {
        // The wells at 1 and -1 are equally deep, so a search has no cause to leave the one that it is given.
        String twins = "var x >= -2, <= 2, := START; minimize f: x^4 - 2 * x^2;";
        IFile model = file("twins.mod", twins.replace("START", "1.1"));
        assertEquals(1, Solving.solve(model).run().result().value("x"), 1e-4);
        model.setContents(twins.replace("START", "-1.1").getBytes(StandardCharsets.UTF_8), IResource.FORCE, null);

        Entry proved = Solving.awaitRun(() -> Ui.execute(Proofs.COMMAND));

        assertEquals(1, proved.run().result().value("x"), 1e-4);
    }
}

package org.extremum.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.Test;

class ScriptEditingTest extends WorkbenchTest {
    private static final String SCRIPT =
            """
            model rod.mod;
            problem Short: length, cost;
            for {i in 1..3} {
                repeat while length < i {  # grow
                    solve Short;
                }
                print solve_result, exp(1);
            }
            """;

    private Edited script() throws CoreException {
        file("rod.mod", "var length; minimize cost: length^2;");
        return Edited.open(file("try.run", SCRIPT));
    }

    private static List<String> offered(Edited edited) {
        return edited.completions().stream()
                .map(ICompletionProposal::getDisplayString)
                .toList();
    }

    @Test
    void theOutlineShowsFilesLoopsAndSolves() throws CoreException {
        Edited script = script();
        PageBookView outline = (PageBookView) Ui.page().showView(IPageLayout.ID_OUTLINE);
        Table table = Widgets.find(outline.getCurrentPage().getControl(), Table.class);
        Ui.waitFor(
                List.of("rod.mod", "Short", "for {i in 1..3}", "repeat while length < i", "solve Short"),
                () -> Stream.of(table.getItems()).map(TableItem::getText).toList());
        assertNull(script.colourAt("mod;"));
        assertNotNull(script.colourAt("solve_result"));
        assertEquals(script.colourAt("exp"), script.colourAt("solve_result"));
        assertEquals(script.colourAt("model"), script.colourAt("while"));
    }

    @Test
    void completionOffersCommandsInBlocksAndTheResultOfASolve() throws CoreException {
        Edited script = script();
        script.moveTo("print");
        List<String> offered = offered(script);
        assertTrue(offered.containsAll(List.of("let", "exit", "break", "write table")), offered.toString());
        assertFalse(offered.contains("subject to"));
        script.moveTo("ult, exp");
        assertTrue(offered(script).contains("solve_result_num"));
    }

    @Test
    void everyStatementTemplateIsWrittenInTheLanguage() throws CoreException {
        Edited model = Edited.open(file("m.mod", ""));
        List<String> templates =
                offered(model).stream().filter(label -> label.contains(" - ")).toList();
        for (String name : List.of("integer", "binary", "catalogue", "fit", "repeat", "table")) {
            assertTrue(templates.stream().anyMatch(label -> label.startsWith(name + " - ")), name);
        }
        // The formatter takes the second space out only if it can read the statement.
        for (String template : templates) {
            model.viewer().getDocument().set("");
            model.choose(model.completions(), template);
            String text = model.text().replaceAll("(?m)^ +$", "").strip();
            model.viewer().getDocument().set(text.replaceFirst(" ", "  "));
            model.editor().selectAndReveal(0, 0);
            model.command("format");
            assertEquals(text, model.text().strip());
        }
    }
}

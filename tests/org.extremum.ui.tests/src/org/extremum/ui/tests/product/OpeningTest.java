package org.extremum.ui.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.product.FileArguments;
import org.extremum.ui.product.Inbox;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that the command line names. */
class OpeningTest extends WorkbenchTest {
    @Test
    void tellsFilesFromOptionsAndTheirValues() {
        assertEquals(
                Stream.of("a.mod", "notes", "b.run")
                        .map(name -> Path.of(name).toAbsolutePath())
                        .toList(),
                FileArguments.among("./a.mod", "-perspective", "org.example.java", "notes", "-showlocation", "b.run"));
    }

    @Test
    void theRunningWorkbenchOpensWhatASecondStartNames(@TempDir Path folder) throws Exception {
        Path model = Files.writeString(folder.resolve("my bowl #2.mod"), Solving.BOWL);
        Inbox inbox = new Inbox(Platform.getLocation().toPath());

        assertTrue(inbox.deliver(List.of(model), Duration.ofMinutes(2)));

        Ui.waitUntil("an editor is open", () -> Ui.page().getActiveEditor() != null);
        assertEquals("my bowl #2.mod", Ui.page().getActiveEditor().getTitle());
        assertEquals(Editing.EDITOR_ID, Ui.page().getActiveEditor().getSite().getId());

        assertTrue(inbox.deliver(List.of(folder.resolve("gone.mod")), Duration.ofMinutes(2)));
        Ui.inDialog("Open File", () -> {}, dialog -> Ui.waitForText("gone.mod", () -> Widgets.allText(dialog)));
    }

    @Test
    void aNoteThatNobodyTakesIsWithdrawn(@TempDir Path workspace) throws Exception {
        assertFalse(new Inbox(workspace).deliver(List.of(workspace.resolve("a.mod")), Duration.ZERO));
        try (Stream<Path> left = Files.walk(workspace)) {
            assertEquals(List.of(), left.filter(Files::isRegularFile).toList());
        }
    }
}

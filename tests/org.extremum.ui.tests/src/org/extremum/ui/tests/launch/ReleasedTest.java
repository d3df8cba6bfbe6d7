package org.extremum.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Setup;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.Test;

/** What earlier releases stored opens in this workbench. */
class ReleasedTest extends WorkbenchTest {
    @Test
    void everyStoredRunIsListedAndShown() throws IOException {
        Path history = Files.createDirectories(Platform.getStateLocation(Platform.getBundle(Results.PLUGIN_ID))
                .toPath()
                .resolve("history"));
        List<Path> stored = released("run-\\d+\\.json");
        for (Path file : stored) {
            Files.copy(file, history.resolve(file.getFileName().toString()));
        }
        Results.history().load();
        assertEquals(stored.size(), Results.history().entries().size());

        for (Entry entry : Results.history().entries()) {
            Results.show(List.of(entry));
            Ui.waitFor(List.of(entry), () -> Results.selection(Ui.window()));
            Ui.waitForText(entry.run().verdict().split("\\.")[0], Solving::banner);
            if (entry.variables().size() > 0) {
                Table variables = Solving.table("Variables");
                Ui.waitFor(entry.variables().size(), variables::getItemCount);
                assertEquals(
                        entry.variables().name(0), Widgets.row(variables, 0).get(0));
            }
        }
        assertEquals(stored.size(), Solving.runList().getItemCount());
    }

    @Test
    void everyStoredLaunchOpensInTheDialogUnchanged() throws Exception {
        for (Path path : released(".*\\.launch")) {
            String text = Files.readString(path);
            IFile file = file(path.getFileName().toString(), text);
            ILaunchConfiguration configuration =
                    DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(file);
            Setup setup = Setup.read(configuration);

            Ui.inDialog(
                    "Configuration",
                    () -> DebugUITools.openLaunchConfigurationDialog(
                            Ui.window().getShell(), configuration, IDebugUIConstants.ID_RUN_LAUNCH_GROUP, null),
                    dialog -> {
                        assertEquals(
                                setup.model(),
                                Widgets.find(Widgets.tab(dialog, "Model"), Text.class)
                                        .getText());
                        Control form = Widgets.tab(dialog, "Algorithm");
                        assertTrue(Widgets.field(form, "Algorithm:", Combo.class)
                                .getText()
                                .startsWith(setup.algorithm()));
                        setup.options()
                                .forEach((name, value) -> assertEquals(
                                        value,
                                        Widgets.field(form, name, Text.class).getText()));
                    });
            assertEquals(text, file.readString());
        }
    }

    private static List<Path> released(String names) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("../org.extremum.acceptance/released"))) {
            List<Path> files = all.filter(path -> path.getFileName().toString().matches(names))
                    .toList();
            assertFalse(files.isEmpty());
            return files;
        }
    }
}

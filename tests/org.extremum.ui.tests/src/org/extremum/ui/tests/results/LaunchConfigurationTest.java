package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.extremum.run.history.Entry;
import org.extremum.ui.launch.Configurations;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.launch.Setup;
import org.extremum.ui.launch.Target;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.Test;

/** The launch dialog, and configurations as they are stored. */
class LaunchConfigurationTest extends WorkbenchTest {
    /** As release 1.0 wrote it. Every later release must open it, so it is never to be edited. */
    private static final String FORMAT_1 =
            """
            <?xml version="1.0" encoding="UTF-8" standalone="no"?>
            <launchConfiguration type="org.extremum.ui.launch.model">
                <stringAttribute key="org.extremum.ui.launch.algorithm" value="interior"/>
                <listAttribute key="org.extremum.ui.launch.data">
                    <listEntry value="${workspace_loc:/PROJECT/far.dat}"/>
                </listAttribute>
                <booleanAttribute key="org.extremum.ui.launch.findsData" value="true"/>
                <intAttribute key="org.extremum.ui.launch.format" value="1"/>
                <stringAttribute key="org.extremum.ui.launch.model" value="${workspace_loc:/PROJECT/aim.mod}"/>
                <mapAttribute key="org.extremum.ui.launch.options">
                    <mapEntry key="tolerance" value="1e-8"/>
                </mapAttribute>
            </launchConfiguration>
            """;

    @Test
    void readsEveryConfigurationThatAReleaseStored() throws Exception {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of("../org.extremum.acceptance/released"))) {
            files = all.filter(path -> path.toString().endsWith(".launch")).toList();
        }
        assertFalse(files.isEmpty());

        for (Path path : files) {
            String text = Files.readString(path);
            ILaunchConfiguration configuration = stored(text);
            ILaunchConfigurationWorkingCopy copy = configuration.getType().newInstance(null, "copy");
            Setup setup = Setup.read(configuration);
            setup.writeTo(copy);

            assertEquals(Launching.CONFIGURATION_TYPE, configuration.getType().getIdentifier());
            assertTrue(text.contains("value=\"" + setup.model() + "\""), path.toString());
            for (String key : configuration.getAttributes().keySet()) {
                if (key.startsWith(Launching.PLUGIN_ID)) {
                    assertEquals(
                            configuration.getAttributes().get(key),
                            copy.getAttributes().get(key),
                            key);
                }
            }
            configuration.delete();
        }
    }

    @Test
    void aThirdPartysOptionsAppearInTheDialogAndReachItsAlgorithm() throws Exception {
        IFile model = file("bowl.mod", Solving.BOWL);
        IDE.openEditor(Ui.page(), model, "org.eclipse.ui.DefaultTextEditor");

        Entry entry = Solving.awaitRun(() -> Ui.inDialog(
                "Configuration",
                () -> Ui.execute(Launching.PLUGIN_ID + ".configure"),
                LaunchConfigurationTest::setWanderersOptionsAndRun));

        Map<String, String> entered = Map.of("stride", "2", "backwards", "true");
        assertEquals(entered, entry.run().request().options().settings());
        assertEquals(-2, entry.run().trace().samples().get(0).variables().get(0));
        List<ILaunchConfiguration> stored =
                Configurations.using(model.getLocation().toPath());
        assertEquals(entered, Setup.read(stored.get(0)).options());
    }

    private static void setWanderersOptionsAndRun(Shell dialog) {
        Control form = Widgets.tab(dialog, "Algorithm");
        assertFalse(Widgets.allText(form).contains("stride"));
        Widgets.choose(Widgets.field(form, "Algorithm:", Combo.class), Wanderer.ID);
        assertTrue(Widgets.allText(form).contains("How far each step may reach."));
        assertEquals("give-up", Widgets.field(form, "ending", Combo.class).getText());

        Text stride = Widgets.field(form, "stride", Text.class);
        stride.setText("11");
        Ui.waitForText("must be a number from 0 to 10", () -> Widgets.allText(dialog));
        Ui.waitUntil("Run is disabled", () -> !Widgets.button(dialog, "Run").isEnabled());
        stride.setText("2");
        Widgets.click(Widgets.field(form, "backwards", Button.class));
        Widgets.click(Widgets.button(dialog, "Run"));
    }

    @Test
    void aScriptIsReadInTheChosenEncodingAndWritesOnlyWhenAllowed() throws Exception {
        String script = "var x; minimize f: (x - 2)^2; solve; printf 'Żółć %g', x > out.txt; print 1 > '.hidden';";
        IFile model = project.getFile("write.mod");
        model.create(script.getBytes("windows-1250"), IResource.FORCE, null);
        IFile output = project.getFile("out.txt");
        Solving.solve(model);
        Ui.waitForText("in the report only", Solving::log);
        assertFalse(Files.exists(output.getLocation().toPath()));
        Ui.page().activate(IDE.openEditor(Ui.page(), model, "org.eclipse.ui.DefaultTextEditor"));

        Entry entry = Solving.awaitRun(
                () -> Ui.inDialog("Configuration", () -> Ui.execute(Launching.PLUGIN_ID + ".configure"), dialog -> {
                    Control form = Widgets.tab(dialog, "Model");
                    Combo encoding = Widgets.field(form, "Encoding:", Combo.class);
                    encoding.setText("klingon");
                    Ui.waitForText("There is no encoding 'klingon'", () -> Widgets.allText(dialog));
                    encoding.setText("windows-1250");
                    Widgets.click(Widgets.button(form, "Allow the script to write files in its folder"));
                    Widgets.click(Widgets.button(dialog, "Run"));
                }));

        assertTrue(output.exists());
        assertEquals("Żółć 2", Files.readString(output.getLocation().toPath()));
        Ui.waitForText("Cannot write .hidden", Solving::log);
        assertEquals(
                "windows-1250",
                HistoryTest.reload(entry)
                        .run()
                        .request()
                        .encoding()
                        .orElseThrow()
                        .name());
    }

    @Test
    void offersToSolveModelsAndDataButNotAGoModule() throws Exception {
        assertTrue(Target.isSolvable(file("aim.mod", "")));
        assertTrue(Target.isSolvable(new FileEditorInput(file("aim.dat", ""))));
        assertFalse(Target.isSolvable(file("go.mod", "")));
        assertFalse(Target.isSolvable(project));
    }

    @Test
    void launchesAConfigurationOfFormatOne() throws Exception {
        file("aim.mod", "param target; var x; minimize miss: (x - target)^2;");
        file("aim.dat", "param target := 7;");
        file("far.dat", "param target := 70;");
        ILaunchConfiguration configuration = stored(FORMAT_1.replace("PROJECT", project.getName()));

        Entry entry = Solving.awaitRun(() -> DebugUITools.launch(configuration, ILaunchManager.RUN_MODE));

        assertEquals(70, entry.run().result().value("x"), 1e-6);
        assertEquals("interior", entry.run().result().algorithm());
        assertEquals(1e-8, entry.run().tolerance());
    }

    @Test
    void refusesAConfigurationOfALaterFormat() throws Exception {
        ILaunchConfiguration configuration = stored(FORMAT_1.replace("format\" value=\"1", "format\" value=\"2"));

        CoreException refusal =
                assertThrows(CoreException.class, () -> configuration.launch(ILaunchManager.RUN_MODE, null));

        assertTrue(refusal.getMessage().contains("later release"));
    }

    private ILaunchConfiguration stored(String text) throws CoreException {
        return DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(file("aim.launch", text));
    }
}

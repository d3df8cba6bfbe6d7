package org.extremum.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.undo.MoveResourcesOperation;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Configurations;
import org.extremum.ui.launch.Setup;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Options and runs follow their files. */
class MovingTest extends WorkbenchTest {
    private static final Map<String, String> OPTIONS = Map.of("tolerance", "1e-9");

    @Test
    void aRenamedModelKeepsItsOptionsItsDataAndItsRunsAndSoDoesAnUndo() throws Exception {
        IFile model = solvedModel("");
        IFile renamed = project.getFile("target.mod");
        MoveResourcesOperation rename = new MoveResourcesOperation(model, renamed.getFullPath(), "Rename");

        rename.execute(null, null);
        assertTrue(followed(renamed).getName().startsWith("target"));
        Ui.waitForText("target.mod", Solving::banner);
        Table variables = Solving.table("Variables");
        Ui.waitFor(1, variables::getItemCount);
        RealInput.doubleClick(variables, RealInput.rowOf(variables, 0));
        Ui.waitUntil("the declaration is open", () -> Ui.page().getActiveEditor() != null);
        assertEquals("target.mod", Ui.page().getActiveEditor().getTitle());
        checkSolves(renamed);

        rename.undo(null, null);
        assertEquals(List.of(), Setup.read(followed(model)).data());

        project.getFile("aim.dat").move(project.getFullPath().append("seven.dat"), true, null);
        Ui.waitFor(
                List.of(project.getFile("seven.dat").getLocation().toPath()),
                () -> oldest().run().request().data());
        checkSolves(model);
    }

    @Test
    void aFolderAndAProjectTakeThemAlongAlsoToAnotherPlace(@TempDir Path elsewhere) throws Exception {
        project.getFolder("draft").create(true, true, null);
        ILaunchConfigurationWorkingCopy shared = followed(solvedModel("draft/")).getWorkingCopy();
        shared.setContainer(project.getFolder("draft"));
        shared.doSave();

        project.getFolder("draft").move(project.getFullPath().append("final"), true, null);
        followed(project.getFile("final/aim.mod"));

        IProject renamed = project.getWorkspace().getRoot().getProject(project.getName() + " renamed");
        project.move(renamed.getFullPath(), true, null);
        project = renamed;
        followed(project.getFile("final/aim.mod"));

        IProjectDescription description = project.getDescription();
        description.setLocation(IPath.fromPath(elsewhere.resolve("plant")));
        project.move(description, true, null);
        IFile model = project.getFile("final/aim.mod");
        followed(model);

        Entry stored = HistoryTest.reload(oldest());
        assertEquals(
                Set.of(
                        model.getLocation().toOSString(),
                        project.getFile("final/aim.dat").getLocation().toOSString()),
                stored.origin().files());
        checkSolves(model);
    }

    private IFile solvedModel(String folder) throws CoreException {
        IFile model = file(folder + "aim.mod", "param t; var x; minimize miss: (x - t)^2;");
        file(folder + "aim.dat", "param t := 7;");
        Solving.configure(model, "interior", OPTIONS);
        checkSolves(model);
        return model;
    }

    private static void checkSolves(IFile model) {
        Entry entry = Solving.solve(model);
        assertEquals(7, entry.run().result().value("x"), 1e-6);
        assertEquals(OPTIONS, entry.run().request().options().settings());
    }

    /** Waits until every run is the model's, and returns its one configuration. */
    private static ILaunchConfiguration followed(IFile model) throws CoreException {
        Path path = model.getLocation().toPath();
        Ui.waitFor(List.of(path), () -> Results.history().entries().stream()
                .map(Entry::model)
                .distinct()
                .toList());
        List<ILaunchConfiguration> configurations = Configurations.using(path);
        assertEquals(1, configurations.size());
        assertEquals(List.of(model), List.of(configurations.get(0).getMappedResources()));
        return configurations.get(0);
    }

    private static Entry oldest() {
        List<Entry> entries = Results.history().entries();
        return entries.get(entries.size() - 1);
    }
}

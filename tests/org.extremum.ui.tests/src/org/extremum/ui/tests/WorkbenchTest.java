package org.extremum.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Launching;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * The base of tests that drive a real workbench from its own thread. Each starts with a new project and no editors or
 * runs, and fails if the platform's log has gained an error since the last, or since the start.
 */
public abstract class WorkbenchTest {
    private static final int PATIENCE_MILLISECONDS = 240_000;
    private static final int RETRY_MILLISECONDS = 5000;

    /** The family of the platform's job that runs start-up extensions, one of which solves an example. */
    private static final String EARLY_STARTUP = "earlyStartup";

    private static final int WINDOW_WIDTH = 1280;
    private static final int WINDOW_HEIGHT = 960;

    /** A dialog that nobody expected would otherwise hold up the whole suite. */
    private final Runnable watchdog = this::closeDialogs;

    @RegisterExtension
    protected final StandInBrowser browser = new StandInBrowser();

    protected IProject project;

    @BeforeEach
    final void startAfresh() throws CoreException {
        Ui.display().timerExec(PATIENCE_MILLISECONDS, watchdog);
        // Charts are not drawn where there is no room, as on a small virtual screen.
        Ui.window().getShell().setSize(WINDOW_WIDTH, WINDOW_HEIGHT);
        Ui.waitUntil("the first start is over", () -> Job.getJobManager().find(EARLY_STARTUP).length == 0);
        tidy();
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("Test " + System.nanoTime());
        project.create(null);
        project.open(null);
    }

    @AfterEach
    final void checkTheLog() throws CoreException, IOException {
        tidy();
        project.delete(IResource.FORCE | IResource.ALWAYS_DELETE_PROJECT_CONTENT, null);
        Ui.settle();
        Ui.display().timerExec(-1, watchdog);
        assertEquals(List.of(), takeLoggedErrors(), "errors in the platform's log");
    }

    /** Creates a file in this test's project. */
    protected final IFile file(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.create(text.getBytes(StandardCharsets.UTF_8), IResource.FORCE, null);
        return file;
    }

    /** Copies one of the project's examples into this test's project. */
    protected final IFile example(String name) throws CoreException, IOException {
        return file(name, Files.readString(Path.of("../../examples").resolve(name)));
    }

    private void closeDialogs() {
        // Closing one dialog may open another, and does not return until that is closed too.
        Ui.display().timerExec(RETRY_MILLISECONDS, watchdog);
        List<Shell> dialogs = Ui.dialogs();
        if (!dialogs.isEmpty()) {
            Shell newest = dialogs.get(dialogs.size() - 1);
            Platform.getLog(WorkbenchTest.class).error("A dialog was left open: " + Widgets.allText(newest));
            newest.close();
        }
    }

    private static void tidy() {
        Ui.waitUntil("all solves have stopped", () -> {
            Job.getJobManager().cancel(Launching.JOB_FAMILY);
            return Job.getJobManager().find(Launching.JOB_FAMILY).length == 0;
        });
        Ui.page().closeAllEditors(false);
        Results.history().remove(Results.history().entries());
        Results.exhibits().remove(Results.exhibits().list());
        Ui.letJobsFinish();
    }

    /** Reads the file rather than listening, since the file also has what was logged before any test ran. */
    private static List<String> takeLoggedErrors() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        if (!Files.exists(log)) {
            return List.of();
        }
        String text = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        Files.write(log, new byte[0]);
        return Arrays.stream(text.split("(?m)^(?=!ENTRY )"))
                .filter(entry -> entry.matches("(?s)!ENTRY \\S+ 4 .*"))
                .toList();
    }
}

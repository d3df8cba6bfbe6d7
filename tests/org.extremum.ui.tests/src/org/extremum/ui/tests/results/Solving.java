package org.extremum.ui.tests.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.TextConsole;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.common.chart.ChartStyle;
import org.extremum.ui.common.widgets.Banner;
import org.extremum.ui.common.widgets.RowsTable;
import org.extremum.ui.launch.Configurations;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.launch.Setup;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.jfree.chart.plot.XYPlot;

/** Starts solves and reads the Results view as a user would. */
public final class Solving {
    public static final String SOLVE = Launching.PLUGIN_ID + ".solve";

    /** Its minimum is 0.5, at (1.5, 0.5), where the dual of {@code budget} is -1. */
    public static final String BUDGET =
            """
            var x >= 0, := 0.2;
            var y := 0.1;
            minimize cost: (x - 2)^2 + (y - 1)^2;
            subject to budget: x + y <= 2;
            subject to spare: x - y <= 10;
            """;

    /** Has neither bounds nor constraints, so every algorithm can take it. */
    public static final String BOWL = "var x := 0; var y := 0; minimize depth: (x - 3)^2 + (y + 1)^2;";

    private Solving() {}

    public static Entry solve(IFile file) {
        return solve(file.getLocation().toPath());
    }

    public static Entry solve(Path file) {
        return awaitRun(() -> Ui.execute(SOLVE, Map.of("file", file.toString())));
    }

    /** Does something that starts a solve, and waits until the view shows its run. */
    public static Entry awaitRun(Runnable starting) {
        List<Entry> before = Results.history().entries();
        starting.run();
        Ui.waitUntil(
                "a run is recorded", () -> !before.containsAll(Results.history().entries()));
        awaitJobs();
        Entry newest = Results.history().entries().get(0);
        Ui.waitUntil(
                "the view shows the run", () -> Results.selection(Ui.window()).contains(newest));
        return newest;
    }

    public static void awaitJobs() {
        Ui.waitUntil("all solves have ended", () -> Job.getJobManager().find(Launching.JOB_FAMILY).length == 0);
    }

    /** Sets the algorithm and options that Solve will use for a model. */
    public static ILaunchConfiguration configure(IFile model, String algorithm, Map<String, String> options)
            throws CoreException {
        ILaunchConfiguration configuration = Configurations.obtain(
                        model.getLocation().toPath(), Ui.window().getShell())
                .orElseThrow();
        ILaunchConfigurationWorkingCopy copy = configuration.getWorkingCopy();
        Setup.read(configuration).withAlgorithm(algorithm, options).writeTo(copy);
        return copy.doSave();
    }

    public static Control view() {
        Ui.waitUntil("the Results view is open", () -> Ui.page().findView(Results.VIEW_ID) != null);
        IViewPart view = Ui.page().findView(Results.VIEW_ID);
        return (Control) view.getSite().getService(MPart.class).getWidget();
    }

    public static void closeView() {
        Ui.page().hideView(Ui.page().findView(Results.VIEW_ID));
    }

    public static Table runList() {
        return Widgets.find(view(), Table.class, table -> !(table.getParent() instanceof RowsTable));
    }

    /** The table on one of the view's tabs. */
    public static Table table(String tab) {
        return Widgets.find(Widgets.tab(view(), tab), Table.class);
    }

    /** The first plot of a page, once it is on the screen. */
    public static XYPlot plot(Control page) {
        ChartCanvas canvas = Widgets.find(page, ChartCanvas.class, ChartCanvas::isDrawn);
        return canvas.drawing().orElseThrow().charts(ChartStyle.PAPER).get(0).getXYPlot();
    }

    /** Exports the selection to a new file in a project. */
    public static Path export(IProject project, String format) {
        IFile file = project.getFile("export" + System.nanoTime() + "." + format);
        Path path = file.getLocation().toPath();
        Ui.execute(Results.PLUGIN_ID + ".export", Map.of("format", format, "file", path.toString()));
        Ui.waitUntil("the export appears in the workspace", file::exists);
        return path;
    }

    /** The XML of all the parts of a workbook. */
    public static String unpacked(Path workbook) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipFile archive = new ZipFile(workbook.toFile())) {
            for (ZipEntry part : archive.stream().toList()) {
                text.append(new String(archive.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }

    /** The verdict and the line beneath it. */
    public static String banner() {
        return Widgets.all(view(), Banner.class).stream()
                .map(Banner::getText)
                .findFirst()
                .orElse("");
    }

    /** The text of the consoles. */
    public static String log() {
        return consoles().map(console -> console.getDocument().get()).collect(Collectors.joining());
    }

    /** The links in the consoles. */
    public static List<IHyperlink> links() {
        return consoles().flatMap(console -> Stream.of(console.getHyperlinks())).toList();
    }

    private static Stream<TextConsole> consoles() {
        return Stream.of(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
                .filter(TextConsole.class::isInstance)
                .map(TextConsole.class::cast);
    }
}

package org.extremum.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.extremum.report.Comparison;
import org.extremum.report.RunSummary;
import org.extremum.report.Tone;
import org.extremum.report.chart.Chart;
import org.extremum.run.Run;
import org.extremum.run.history.Entry;
import org.extremum.run.history.LiveRun;
import org.extremum.run.inspect.Inspector;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.Proofs;
import org.extremum.ui.common.SourceOpener;
import org.extremum.ui.common.chart.ChartPage;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.Panel;
import org.extremum.ui.common.widgets.Tabs;
import org.extremum.ui.results.internal.scaling.ScalingPage;
import org.extremum.ui.results.internal.table.DataSource;
import org.extremum.ui.results.internal.table.QuantitySource;
import org.extremum.ui.results.internal.table.TablePage;

/** Shows what is selected in the list of runs: one run, a comparison, a solve under way or an exhibit. */
final class SelectionArea extends Composite {
    private final StackLayout stack = new StackLayout();
    private final Composite blank = new Composite(this, SWT.NONE);
    private final LivePanel live = new LivePanel(this);
    private final Panel single = new Panel(this);
    private final Tabs<Entry> runTabs = new Tabs<>(single);
    private final Panel several = new Panel(this);
    private final Tabs<Comparison> comparisonTabs = new Tabs<>(several);
    private final RunBanner runBanner = new RunBanner(single.banner());
    private final Background background = new Background(this, "Comparing runs");
    private List<Entry> shown = List.of();
    private Optional<Presented> presented = Optional.empty();

    private record Presented(Exhibit exhibit, Exhibit.Presentation presentation) {}

    SelectionArea(Composite parent, SourceOpener opener) {
        super(parent, SWT.NONE);
        setLayout(stack);
        single.setBody(runTabs.control());
        several.setBody(comparisonTabs.control());
        Inspector inspector = new Inspector();
        runTabs.add(
                "Variables", folder -> new TablePage(folder, QuantitySource.variables(inspector), inspector, opener));
        runTabs.add(
                "Constraints",
                folder -> new TablePage(folder, QuantitySource.constraints(inspector), inspector, opener));
        runTabs.add("Data", folder -> new TablePage(folder, new DataSource(inspector), inspector, opener));
        runTabs.add("Plot", folder -> new PlotPage(folder, inspector));
        runTabs.add("Contours", folder -> new ContourPage(folder, inspector));
        runTabs.add("Scaling", folder -> new ScalingPage(folder, inspector, opener));
        runTabs.add("Convergence", folder -> new ChartPage<>(folder, SelectionArea::convergence));
        runTabs.add("Details", folder -> new DetailsPage(folder, opener));
        ComparisonPages.addTo(comparisonTabs);
        single.banner()
                .setButton(
                        "Prove or Improve",
                        "Search the whole model from this result, for a better point or a proof that there is none",
                        SelectionArea::prove);
        bringForward(blank);
    }

    void show(List<Entry> entries) {
        live.stopFollowing();
        // A run whose files have moved is the same entry with another origin.
        boolean changed = !entries.equals(shown)
                || entries.size() == 1
                        && entries.get(0).origin() != shown.get(0).origin();
        boolean renamed = !names(entries).equals(names(shown));
        shown = entries;
        bringForward(entries.isEmpty() ? blank : entries.size() == 1 ? single : several);
        if (entries.size() == 1) {
            runBanner.show(entries.get(0));
        }
        if (changed && entries.size() == 1) {
            runTabs.show(entries.get(0));
        } else if ((changed || renamed) && entries.size() > 1) {
            compare(entries);
        }
    }

    void choosePage(String title) {
        runTabs.choose(title);
    }

    void present(Exhibit exhibit) {
        if (presented.filter(current -> current.exhibit() == exhibit).isEmpty()) {
            show(List.of());
            Exhibit.Presentation presentation = exhibit.present(this);
            bringForward(presentation.control());
            presented = Optional.of(new Presented(exhibit, presentation));
        }
        presented.get().presentation().refresh();
    }

    void follow(LiveRun run) {
        bringForward(live.control());
        live.follow(run);
    }

    /** The picture in front, or else the convergence of the runs shown. Empty if they have nothing to plot. */
    Optional<Drawing> drawing() {
        if (presented.isPresent()) {
            return presented.get().presentation().drawing();
        }
        if (shown.size() == 1) {
            return runTabs.drawing().or(() -> drawingOf(convergence(shown.get(0))));
        }
        return comparisonTabs
                .drawing()
                .or(() -> drawingOf(
                        Comparison.ofEntries(shown).charts().stream().limit(1).toArray(Chart[]::new)));
    }

    private static Optional<Drawing> drawingOf(Chart[] charts) {
        return List.of(charts).stream().allMatch(Chart::isBlank) ? Optional.empty() : Optional.of(Drawing.of(charts));
    }

    private static void prove() {
        try {
            PlatformUI.getWorkbench()
                    .getActiveWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand(Proofs.COMMAND, null);
        } catch (CommandException e) {
            ILog.of(SelectionArea.class).error("The search could not be started.", e);
        }
    }

    private void compare(List<Entry> entries) {
        several.banner().show(Tone.QUIET, "Comparing.", "");
        background.request(cancelled -> Comparison.ofEntries(entries), this::showComparison);
    }

    private void showComparison(Comparison comparison) {
        List<Run> runs = comparison.runs();
        long optimal = runs.stream().filter(run -> run.result().isOptimal()).count();
        several.banner()
                .show(
                        Tone.QUIET,
                        "Comparison. " + optimal + " of " + runs.size()
                                + " runs reached an optimum. The oldest comes first.",
                        runs.stream()
                                .map(run -> RunSummary.files(run.request()))
                                .distinct()
                                .collect(Collectors.joining(", ")));
        comparisonTabs.show(comparison);
    }

    private static List<String> names(List<Entry> entries) {
        return entries.stream().map(Entry::name).toList();
    }

    private static Chart[] convergence(Entry entry) {
        return TraceCharts.of(entry.run().trace());
    }

    private void bringForward(Control control) {
        runBanner.stopWatching();
        presented.ifPresent(former -> former.presentation().control().dispose());
        presented = Optional.empty();
        stack.topControl = control;
        layout();
    }
}

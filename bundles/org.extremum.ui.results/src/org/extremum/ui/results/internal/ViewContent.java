package org.extremum.ui.results.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.run.history.Entry;
import org.extremum.run.history.HistoryListener;
import org.extremum.run.history.LiveRun;
import org.extremum.run.history.RunHistory;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.Exhibits;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.RunsTester;
import org.extremum.ui.common.SourceOpener;
import org.extremum.ui.common.UiThread;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.common.chart.Drawing;

/** The list of runs beside what is selected in it, kept in step with the history. */
final class ViewContent extends Composite implements HistoryListener {
    /** Most solves end sooner than this, and showing their progress would only be a flicker. */
    private static final int PATIENCE_MILLISECONDS = 300;

    /** In a view narrower than this, and tall enough, the list moves above the results. */
    private static final int NARROW = 820;

    private static final int[] WEIGHTS = {34, 66};

    private final RunHistory history;
    private final Exhibits exhibits = Results.exhibits();
    private final StackLayout stack = new StackLayout();
    private final ChartCanvas welcome = new ChartCanvas(this);
    private final SashForm sash = new SashForm(this, SWT.HORIZONTAL | SWT.SMOOTH);
    private final RunList list = new RunList(sash);
    private final SelectionArea area;

    ViewContent(Composite parent, RunHistory history, SourceOpener opener) {
        super(parent, SWT.NONE);
        this.history = history;
        area = new SelectionArea(sash, opener);
        setLayout(stack);
        sash.setWeights(WEIGHTS);
        welcome.showMessage("No runs yet.\nOpen a model and choose Run > Solve.");
        addListener(SWT.Resize, event -> orient());
        list.viewer().addSelectionChangedListener(event -> showSelection());
        list.viewer()
                .addOpenListener(
                        event -> selection().stream().findFirst().ifPresent(entry -> opener.open(entry.model(), 0, 0)));
        list.viewer().getTable().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                history.remove(selection());
                exhibits.remove(selectedExhibits());
            }
        });
        history.addListener(this);
        Runnable exhibitsChanged = () -> UiThread.later(this, () -> {
            refreshRuns();
            showSelection();
        });
        exhibits.addListener(exhibitsChanged);
        addDisposeListener(event -> {
            history.removeListener(this);
            exhibits.removeListener(exhibitsChanged);
        });
        refreshRuns();
        history.running().stream().findFirst().ifPresent(this::started);
    }

    RunList list() {
        return list;
    }

    List<Entry> selection() {
        return list.selectedEntries();
    }

    List<Exhibit> selectedExhibits() {
        return list.selected(Exhibit.class);
    }

    void select(List<?> runs) {
        refreshRuns();
        if (runs.stream().anyMatch(list::contains)) {
            list.select(runs);
        }
    }

    void choosePage(String title) {
        area.choosePage(title);
    }

    Optional<Drawing> drawing() {
        return area.drawing();
    }

    Control focusControl() {
        return stack.topControl == welcome ? this : list.viewer().getControl();
    }

    @Override
    public void changed() {
        UiThread.later(this, () -> {
            refreshRuns();
            if (!selection().isEmpty()) {
                // A selected run may have been named, pinned or moved.
                showSelection();
            }
        });
    }

    @Override
    public void started(LiveRun run) {
        UiThread.later(this, () -> getDisplay().timerExec(PATIENCE_MILLISECONDS, () -> {
            if (!isDisposed()) {
                select(List.of(run));
            }
        }));
    }

    @Override
    public void finished(Entry entry) {
        UiThread.later(this, () -> select(List.of(entry)));
    }

    private void refreshRuns() {
        list.update(history, exhibits.list());
        stack.topControl = list.viewer().getTable().getItemCount() == 0 ? welcome : sash;
        layout();
    }

    private void showSelection() {
        List<Entry> entries = selection();
        List<LiveRun> running = list.selected(LiveRun.class);
        if (entries.isEmpty() && !running.isEmpty()) {
            area.follow(running.get(0));
        } else if (entries.isEmpty() && !selectedExhibits().isEmpty()) {
            area.present(selectedExhibits().get(0));
        } else {
            area.show(entries);
        }
        RunsTester.reevaluate();
    }

    private void orient() {
        Point size = getSize();
        sash.setOrientation(size.x < NARROW && size.x < 2 * size.y ? SWT.VERTICAL : SWT.HORIZONTAL);
    }
}

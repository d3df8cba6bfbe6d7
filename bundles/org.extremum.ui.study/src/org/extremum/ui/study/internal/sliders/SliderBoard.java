package org.extremum.ui.study.internal.sliders;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.extremum.ampl.script.Tunable;
import org.extremum.report.Tone;
import org.extremum.run.Request;
import org.extremum.run.ValueWriting;
import org.extremum.run.history.RunHistory;
import org.extremum.ui.common.FilesOnScreen;
import org.extremum.ui.common.Results;
import org.extremum.ui.study.internal.ValueRange;
import org.extremum.ui.study.internal.Waiting;

/** The sliders of one model, above how their position came out and what can be done with it. */
final class SliderBoard extends Composite implements SliderRow.Owner, SliderRun.Follower {
    private static final String WRITE = "Write to the Model";

    private final Request request;
    private final SlidersView view;
    private final SliderMemory memory;
    private final SliderRun live;
    private final List<SliderRow> rows = new ArrayList<>();

    /** Values of the run that it was opened on which no slider can take, such as a fixed variable's. */
    private final Map<String, Double> fixed = new LinkedHashMap<>();

    /** All that any run has read, since one with errors may not have come to them all. */
    private final Set<Path> files = new HashSet<>();

    private final ScrolledComposite scroller = new ScrolledComposite(this, SWT.V_SCROLL | SWT.H_SCROLL);
    private final Composite grid = new Composite(scroller, SWT.NONE);
    private final SliderStatus status = new SliderStatus(this);
    private final Button keep;
    private final Button reset;
    private final Button write;
    private Map<String, Tunable> parameters;

    /** @param asked whose values for parameters are where the sliders begin */
    SliderBoard(Composite parent, SlidersView view, Request asked, Map<String, Tunable> parameters) {
        super(parent, SWT.NONE);
        this.view = view;
        this.parameters = parameters;
        request = asked.withoutParameters();
        files.add(Path.of(request.model()).normalize());
        files.addAll(request.data());
        memory = new SliderMemory(request);
        live = new SliderRun(request, view.getSite().getWorkbenchWindow(), this, this);
        addDisposeListener(event -> {
            live.close();
            // The focus may be offered to this board while its rows are being disposed of.
            rows.clear();
        });
        GridLayoutFactory.swtDefaults().margins(6, 4).spacing(0, 4).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(scroller);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
        GridLayoutFactory.fillDefaults()
                .numColumns(SliderRow.COLUMNS)
                .spacing(4, 2)
                .applyTo(grid);
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);

        Composite buttons = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(buttons);
        buttons.setLayout(RowLayoutFactory.fillDefaults().spacing(4).create());
        button(buttons, "Add...", "Choose parameters for further sliders", this::choose);
        keep = button(buttons, "Keep", "Add this run to the history", this::keep);
        reset = button(buttons, "Reset", "Go back to the model's own values and start", this::reset);
        write = button(buttons, WRITE, "Put these values where the files give them. Undo takes it back", this::write);
        keep.setEnabled(false);

        memory.recall(parameters).forEach((name, range) -> add(parameters.get(name), range));
        asked.parameters().forEach(this::begin);
        arrange();
        moved();
    }

    @Override
    public boolean setFocus() {
        return rows.isEmpty() ? super.setFocus() : rows.get(0).setFocus();
    }

    @Override
    public void moved() {
        solve(true);
    }

    @Override
    public void rangeChanged() {
        memory.remember(rows);
    }

    @Override
    public void remove(SliderRow row) {
        rows.remove(row);
        row.dispose();
        arrange();
        memory.remember(rows);
        moved();
    }

    @Override
    public void complain(String mistake) {
        status.show(Tone.BAD, mistake);
    }

    /** A sweep may have named a member without its quotes. */
    private void begin(String name, double value) {
        parameters.values().stream()
                .filter(parameter -> parameter.name().replace("'", "").equals(name.replaceAll("['\"]", "")))
                .findFirst()
                .ifPresentOrElse(parameter -> rowOf(parameter).set(value), () -> fixed.put(name, value));
    }

    private SliderRow rowOf(Tunable parameter) {
        return rows.stream()
                .filter(row -> row.name().equals(parameter.name()))
                .findFirst()
                .orElseGet(() -> add(parameter, ValueRange.around(parameter)));
    }

    private SliderRow add(Tunable parameter, ValueRange range) {
        SliderRow row = new SliderRow(grid, parameter, range, this);
        rows.add(row);
        return row;
    }

    private void arrange() {
        scroller.setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        grid.layout();
    }

    private Map<String, Double> movedValues() {
        Map<String, Double> values = new LinkedHashMap<>();
        rows.stream().filter(SliderRow::isMoved).forEach(row -> values.put(row.name(), row.value()));
        return values;
    }

    private Map<String, String> unsavedTexts() {
        Map<String, String> texts = new HashMap<>();
        FilesOnScreen.unsaved(files).forEach((file, text) -> texts.put(file.toString(), text));
        return texts;
    }

    private void solve(boolean warm) {
        Map<String, Double> values = new LinkedHashMap<>(fixed);
        values.putAll(movedValues());
        live.moveTo(new Playground.Position(values, unsavedTexts()), warm);
        enableButtons();
    }

    @Override
    public void slow() {
        status.show(Tone.PLAIN, "Solving…");
    }

    @Override
    public void relocated(Request present) {
        new SliderMemory(present).remember(rows);
        view.replaceBoard(present.withParameters(fixed).withParameters(movedValues()), parameters);
    }

    @Override
    public void solved(Playground.Outcome outcome) {
        status.show(outcome.entry().run());
        files.addAll(FilesOnScreen.of(outcome.entry()));
        keep.setEnabled(true);
        if (!outcome.parameters().isEmpty() && outcome.parameters() != parameters) {
            parameters = outcome.parameters();
            List<SliderRow> lost = rows.stream()
                    .filter(row -> !parameters.containsKey(row.name()))
                    .toList();
            lost.forEach(this::remove);
            rows.forEach(row -> row.follow(parameters.get(row.name())));
            enableButtons();
        }
    }

    private void enableButtons() {
        write.setEnabled(!movedValues().isEmpty());
        reset.setEnabled(!movedValues().isEmpty() || !fixed.isEmpty());
    }

    private void choose() {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                getShell(), LabelProvider.createTextProvider(element -> label((Tunable) element)));
        dialog.setTitle("Add Sliders");
        dialog.setMessage("Choose parameters. Type to filter them; * stands for any text.");
        dialog.setMultipleSelection(true);
        dialog.setHelpAvailable(false);
        dialog.setElements(parameters.values().stream()
                .filter(parameter -> rows.stream().noneMatch(row -> row.name().equals(parameter.name())))
                .toArray());
        if (dialog.open() == Window.OK) {
            List<SliderRow> added = Stream.of(dialog.getResult())
                    .map(chosen -> rowOf((Tunable) chosen))
                    .toList();
            arrange();
            memory.remember(rows);
            added.stream().findFirst().ifPresent(SliderRow::setFocus);
        }
    }

    private static String label(Tunable parameter) {
        return parameter.name() + " = " + ValueRange.text(parameter.value());
    }

    private void keep() {
        keep.setEnabled(false);
        live.run().ifPresent(entry -> {
            RunHistory history = Results.history();
            ICoreRunnable storing =
                    monitor -> history.finish(history.start(entry.run().request()), entry.run(), entry.origin());
            Job.createSystem("Keeping a run", storing).schedule();
        });
    }

    private void reset() {
        fixed.clear();
        rows.forEach(SliderRow::reset);
        solve(false);
    }

    private void write() {
        Map<String, String> unsaved = unsavedTexts();
        Map<String, Double> values = movedValues();
        Consumer<String> tell = message -> MessageDialog.openWarning(getShell(), WRITE, message);
        Waiting.on(cancelled -> ValueWriting.of(request.read(unsaved), values, cancelled), tell)
                .ifPresent(writing -> {
                    List<String> refusals = new ModelWriter(view.getSite().getPage()).write(writing);
                    moved();
                    if (!refusals.isEmpty()) {
                        tell.accept(String.join("\n\n", refusals));
                    }
                });
    }

    private static Button button(Composite parent, String label, String toolTip, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        button.setToolTipText(toolTip);
        button.addListener(SWT.Selection, event -> work.run());
        return button;
    }
}

package org.extremum.ui.tests.study;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.extremum.run.history.Entry;
import org.extremum.run.history.RunHistory;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.Test;

/**
 * Times a slider's step on dispatch.mod, from a key's event until the Results view has been painted with the new run.
 * Its name keeps it out of the tests: releng/benchmarks/run starts it.
 */
class SliderBenchmark extends WorkbenchTest {
    private static final int STEPS = 100;

    /** Up and down from 600, across the demands at which coal and oil change their state. */
    private static final int STEPS_EACH_WAY = 25;

    private static final int PAUSE_MILLISECONDS = 100;
    private static final long PATIENCE_NANOSECONDS = 60_000_000_000L;

    @Test
    void measure() throws CoreException, IOException {
        IFile model = example("dispatch.mod");
        // The list beside the results is redrawn too, so it is as long as it gets.
        Entry solved = Solving.solve(model);
        RunHistory history = Results.history();
        while (history.entries().size() < Results.DEFAULT_HISTORY_SIZE) {
            history.finish(history.start(solved.run().request()), solved.run(), solved.origin());
        }
        Ui.letJobsFinish();
        Sliding.open(model);
        List<String> lines = new ArrayList<>(List.of("tab,steps,first ms,median ms,95% ms,worst ms,processor ms"));
        lines.add(row("Variables", table()));
        lines.add(row("Plot", chart("Plot")));
        lines.add(row("Convergence", chart("Convergence")));
        lines.add(row("Contours", chart("Contours")));
        Sliding.close();
        Files.write(Path.of("target", "slider.csv"), lines);
    }

    /** What is painted, and how to tell from its content that it has caught up. */
    private record Watched(Control control, Supplier<Object> content, BooleanSupplier complete) {}

    private static Watched table() {
        Table table = Solving.table("Variables");
        return new Watched(table, () -> Widgets.column(table, "Value"), () -> true);
    }

    private static Watched chart(String tab) {
        ChartCanvas canvas = Widgets.find(Widgets.tab(Solving.view(), tab), ChartCanvas.class, ChartCanvas::isDrawn);
        return new Watched(canvas, canvas::drawing, canvas::isDrawn);
    }

    private static String row(String tab, Watched watched) {
        RealInput.focus(Sliding.slider("demand"));
        Duration used = processorTime();
        double[] times = IntStream.range(0, STEPS)
                .mapToDouble(step -> step(step / STEPS_EACH_WAY % 2 == 0 ? SWT.ARROW_RIGHT : SWT.ARROW_LEFT, watched))
                .toArray();
        double first = times[0];
        Arrays.sort(times);
        return String.format(
                Locale.ROOT,
                "%s,%d,%.0f,%.0f,%.0f,%.0f,%d",
                tab,
                STEPS,
                first,
                times[STEPS / 2],
                times[STEPS * 95 / 100 - 1],
                times[STEPS - 1],
                processorTime().minus(used).toMillis() / STEPS);
    }

    /** Of all the workbench's threads, the compiler's too. Other programs change it less than they do the times. */
    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private static double step(int key, Watched watched) {
        AtomicBoolean rested = new AtomicBoolean();
        Ui.display().timerExec(PAUSE_MILLISECONDS, () -> rested.set(true));
        Ui.waitUntil("the last step is over", rested::get);
        Object before = watched.content().get();
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.compareAndSet(
                false,
                watched.complete().getAsBoolean() && !watched.content().get().equals(before));
        watched.control().addListener(SWT.Paint, listener);
        long begun = System.nanoTime();
        for (int type : List.of(SWT.KeyDown, SWT.KeyUp)) {
            Event event = new Event();
            event.type = type;
            event.keyCode = key;
            assertTrue(Ui.display().post(event));
        }
        // As the workbench's own loop, without the pauses of the tests'.
        while (!painted.get()) {
            assertTrue(System.nanoTime() - begun < PATIENCE_NANOSECONDS, "The view did not follow.");
            if (!Ui.display().readAndDispatch() && !painted.get()) {
                Ui.display().sleep();
            }
        }
        long ended = System.nanoTime();
        watched.control().removeListener(SWT.Paint, listener);
        return (ended - begun) / 1e6;
    }
}

package org.extremum.ui.launch.internal.jobs;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.extremum.core.ProgressListener;
import org.extremum.core.text.Escapes;
import org.extremum.report.Format;
import org.extremum.report.IterationPrinter;
import org.extremum.report.RunSummary;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Variant;
import org.extremum.ui.common.UiThread;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.launch.internal.LaunchIcons;

/** One job's log in the Console view. It stays until a later job begins. */
final class SolveConsole extends MessageConsole {
    private static final String TYPE = Launching.PLUGIN_ID + ".console";

    /** The oldest text goes once the log has twice this many characters. */
    private static final int CHARACTERS_KEPT = 500_000;

    private final Job job;
    private final MessageConsoleStream stream = newMessageStream();

    SolveConsole(Job job) {
        super(job.getName(), TYPE, LaunchIcons.SOLVE, StandardCharsets.UTF_8.name(), true);
        this.job = job;
        setWaterMarks(CHARACTERS_KEPT, 2 * CHARACTERS_KEPT);
        addPatternMatchListener(new SourceLinks(this));
    }

    Job job() {
        return job;
    }

    void open() {
        IConsoleManager manager = ConsolePlugin.getDefault().getConsoleManager();
        manager.removeConsoles(Arrays.stream(manager.getConsoles())
                .filter(console -> console instanceof SolveConsole earlier && earlier.job.getState() == Job.NONE)
                .toArray(IConsole[]::new));
        manager.addConsoles(new IConsole[] {this});
    }

    void announce(Request request) {
        String method = new Variant(request.algorithm(), request.options()).label();
        stream.println(Escapes.line("Solving " + RunSummary.files(request) + " with " + method));
    }

    void tell(String line) {
        stream.println(Escapes.line(line));
    }

    /** A listener for one solve. */
    ProgressListener log() {
        return Launching.prefers(Launching.LOG_ITERATIONS) ? new IterationPrinter(stream::println) : progress -> {};
    }

    /** Writes the report that the command line would. */
    void report(Run run) {
        StringWriter report = new StringWriter();
        try {
            Format.TEXT.write(List.of(run), report);
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory cannot fail.", e);
        }
        stream.println();
        stream.println(report.toString());
    }

    void close() {
        UiThread.later(() -> setName("<finished> " + job.getName()));
    }
}

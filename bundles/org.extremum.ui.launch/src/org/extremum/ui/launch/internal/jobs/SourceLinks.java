package org.extremum.ui.launch.internal.jobs;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListener;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.extremum.ui.common.SourceOpener;

/** Makes a link of each {@code file:line:column} that begins a line of a console. */
@NonNullByDefault({})
final class SourceLinks implements IPatternMatchListener {
    private static final Pattern PLACE = Pattern.compile("^(\\S.*?):(\\d{1,9}):(\\d{1,9})(?=:)", Pattern.MULTILINE);

    private final TextConsole console;

    SourceLinks(TextConsole console) {
        this.console = console;
    }

    @Override
    public void matchFound(PatternMatchEvent event) {
        try {
            Matcher place = PLACE.matcher(console.getDocument().get(event.getOffset(), event.getLength()) + ":");
            if (place.lookingAt()) {
                Link link = new Link(
                        Path.of(place.group(1)), Integer.parseInt(place.group(2)), Integer.parseInt(place.group(3)));
                console.addHyperlink(link, event.getOffset(), event.getLength());
            }
        } catch (BadLocationException | InvalidPathException e) {
            ILog.of(SourceLinks.class).info("A place in the console was trimmed away or names no file.", e);
        }
    }

    @Override
    public String getPattern() {
        return PLACE.pattern();
    }

    @Override
    public int getCompilerFlags() {
        return PLACE.flags();
    }

    @Override
    public String getLineQualifier() {
        return ":\\d+:";
    }

    @Override
    public void connect(TextConsole owner) {}

    @Override
    public void disconnect() {}

    private record Link(Path file, int line, int column) implements IHyperlink {
        @Override
        public void linkActivated() {
            new SourceOpener(
                            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage())
                    .open(file, line, column);
        }

        @Override
        public void linkEntered() {}

        @Override
        public void linkExited() {}
    }
}

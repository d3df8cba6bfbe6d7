package org.extremum.ui.results.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.compare.CompareUI;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.run.Request;
import org.extremum.run.history.Entry;
import org.extremum.run.history.RunText;
import org.extremum.ui.common.FilesOnScreen;
import org.extremum.ui.common.Results;
import org.extremum.ui.results.internal.TextComparison.Side;

/** Opens the compare editor on the two selected runs, or on the one and its files as they now stand. */
public final class CompareTextHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        List<Entry> entries = Results.selection(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        if (!entries.isEmpty()) {
            Entry first = entries.get(0);
            Side other = entries.size() == 1 ? filesNow(first) : side(entries.get(1));
            CompareUI.openCompareEditor(new TextComparison("Compare " + first.title(), side(first), other));
        }
        return null;
    }

    private static Side side(Entry entry) {
        return new Side(RunLine.caption(entry), () -> RunText.of(entry.run().request(), entry.origin()));
    }

    private static Side filesNow(Entry entry) {
        Request request = entry.run().request();
        Map<Path, String> unsaved = FilesOnScreen.unsaved(FilesOnScreen.of(entry));
        return new Side(
                "The files now", () -> RunText.of(request, entry.origin().now(request, unsaved)));
    }
}

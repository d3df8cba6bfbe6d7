package org.extremum.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.report.RunSummary;
import org.extremum.report.Tone;
import org.extremum.run.history.Changes;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Proofs;
import org.extremum.ui.common.SearchText;
import org.extremum.ui.common.widgets.Banner;

/** Fills the banner above a run: what it reached, what led to it, and whether its files are still the same. */
final class RunBanner {
    /** How many changes a tool tip lists. */
    static final int TOOL_TIP_LINES = 15;

    private static final int SUMMARISED = 2;

    private final Banner banner;
    private final FileWatch watch;
    private Optional<Entry> shown = Optional.empty();
    private Optional<Changes> since = Optional.empty();
    private boolean unsaved;

    RunBanner(Banner banner) {
        this.banner = banner;
        watch = new FileWatch(banner, (changes, anyUnsaved) -> {
            since = Optional.of(changes);
            unsaved = anyUnsaved;
            shown.ifPresent(this::fill);
        });
    }

    void show(Entry entry) {
        if (!shown.map(Entry::origin).equals(Optional.of(entry.origin()))) {
            since = Optional.empty();
        }
        shown = Optional.of(entry);
        fill(entry);
        watch.watch(entry);
    }

    void stopWatching() {
        watch.stop();
    }

    private void fill(Entry entry) {
        RunSummary summary = new RunSummary(entry.run());
        Optional<Changes> before = entry.changes().filter(changes -> !changes.isEmpty());
        Optional<Changes> after = since.filter(changes -> !changes.isEmpty());
        List<String> particulars = new ArrayList<>(List.of(entry.name()));
        before.ifPresent(changes -> particulars.add(changes.summary(SUMMARISED)));
        particulars.add(summary.byline());
        particulars.addAll(SearchText.figures(entry.run()));
        particulars.add(since.isPresent() && after.isEmpty() ? "up to date" : "");
        particulars.removeIf(String::isEmpty);
        banner.showButton(Proofs.areOpenTo(entry.run()));
        banner.show(
                Tone.of(entry.run().result().status()),
                summary.achievement(),
                summary.verdict(),
                String.join(Banner.SEPARATOR, particulars),
                after.map(changes -> "Changed since this run" + (unsaved ? ", with unsaved edits: " : ": ")
                                + changes.summary(SUMMARISED))
                        .orElse(""));
        banner.explain((listed("Changed before this run:", before) + listed("Changed since:", after)).strip());
    }

    private static String listed(String heading, Optional<Changes> changes) {
        return changes.map(some -> heading + "\n" + String.join("\n", some.details(TOOL_TIP_LINES)) + "\n\n")
                .orElse("");
    }
}

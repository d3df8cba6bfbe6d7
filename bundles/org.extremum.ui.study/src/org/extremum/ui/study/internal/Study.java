package org.extremum.ui.study.internal;

import java.io.IOException;
import java.io.Writer;
import java.lang.ref.SoftReference;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.Tone;
import org.extremum.report.study.StudyCard;
import org.extremum.report.study.StudyFolder;
import org.extremum.report.study.StudyReport;
import org.extremum.report.study.StudyShelf;
import org.extremum.run.Request;
import org.extremum.run.history.Relocation;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.Exhibits;
import org.extremum.ui.common.Results;

/** A study as the Results view knows it. Once it is stored, its report stays in memory only while there is room. */
final class Study implements Exhibit {
    /** What is stored while it runs is what a later sitting finds if it never ends. */
    private static final String INTERRUPTED = "Interrupted. The workbench closed while this study was under way.";

    private static final long STORING_NANOSECONDS = TimeUnit.SECONDS.toNanos(10);
    private static final AtomicLong LAST_ID = new AtomicLong();

    private final StudyShelf shelf;
    private final Exhibits exhibits;
    private volatile StudyCard card;
    private volatile Optional<StudyReport> unstored = Optional.empty();
    private volatile SoftReference<@Nullable StudyReport> cached = new SoftReference<>(null);
    private volatile Optional<String> progress = Optional.empty();
    private volatile long bytes;
    private long storingDue = System.nanoTime();

    Study(StudyShelf shelf, StudyCard card, Exhibits exhibits) {
        this.shelf = shelf;
        this.card = card;
        this.exhibits = exhibits;
        bytes = folder().bytes();
    }

    /** A study that is about to run. */
    static Study begin(Request request, String kind) {
        long id = LAST_ID.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis()));
        StudyCard card = new StudyCard(id, request, kind, Instant.now(), "interrupted", Tone.DOUBTFUL);
        Study study = new Study(StoredStudies.shelf(), card, Results.exhibits());
        study.unstored = Optional.of(StudyReport.plain(request.name(), "Solving.", Tone.PLAIN));
        study.progress = Optional.of("solving…");
        study.store(StudyReport.plain(request.name(), INTERRUPTED, Tone.DOUBTFUL));
        return study;
    }

    StudyFolder folder() {
        return shelf.folder(card);
    }

    /** The latest report, if it takes no reading. */
    Optional<StudyReport> reportAtHand() {
        return unstored.or(() -> Optional.ofNullable(cached.get()));
    }

    StudyReport report() throws IOException {
        Optional<StudyReport> atHand = reportAtHand();
        if (atHand.isPresent()) {
            return atHand.get();
        }
        StudyReport read = folder().readReport();
        cached = new SoftReference<>(read);
        return read;
    }

    void update(StudyReport interim, String share) {
        unstored = Optional.of(interim);
        progress = Optional.of(share);
        if (System.nanoTime() - storingDue >= 0) {
            store(interim.withVerdict(INTERRUPTED, Tone.DOUBTFUL));
            storingDue = System.nanoTime() + STORING_NANOSECONDS;
        }
        exhibits.changed();
    }

    synchronized void finish(StudyReport last, String summary) {
        card = card.withOutcome(summary, last.tone());
        cached = new SoftReference<>(last);
        unstored = store(last) ? Optional.empty() : Optional.of(last);
        progress = Optional.empty();
        exhibits.trim();
    }

    /** The card goes first only if there is none, so that it never says more than the report beside it. */
    private synchronized boolean store(StudyReport report) {
        try {
            if (bytes == 0) {
                shelf.write(card);
            }
            folder().writeReport(report);
            shelf.write(card);
            return true;
        } catch (IOException e) {
            StoredStudies.report("The study of " + request().name() + " could not be stored for the next start.", e);
            return false;
        } finally {
            bytes = Math.max(1, folder().bytes());
        }
    }

    @Override
    public Request request() {
        return card.request();
    }

    @Override
    public String kind() {
        return card.kind();
    }

    @Override
    public Instant started() {
        return card.started();
    }

    @Override
    public boolean isRunning() {
        return progress.isPresent();
    }

    @Override
    public String outcome() {
        return progress.orElse(card.outcome());
    }

    @Override
    public Tone tone() {
        return isRunning() ? Tone.PLAIN : card.tone();
    }

    @Override
    public Presentation present(Composite parent) {
        return new StudyPanel(parent, this);
    }

    @Override
    public AtomicFile.Content<Writer> export(Format format) {
        return destination -> folder().export(report(), format, destination);
    }

    @Override
    public AtomicFile.Content<Page> sheets() {
        return page -> folder().export(report(), page);
    }

    @Override
    public long bytes() {
        return bytes;
    }

    @Override
    public synchronized void follow(Relocation relocation) {
        Request present = relocation.of(request());
        if (!present.equals(request())) {
            card = card.withRequest(present);
            try {
                shelf.write(card);
            } catch (IOException e) {
                StoredStudies.report("A stored study could not follow its model.", e);
            }
        }
    }

    @Override
    public void discard() {
        try {
            shelf.delete(card);
        } catch (IOException e) {
            StoredStudies.report("A stored study could not be deleted.", e);
        }
    }

    // The stored studies may be loaded just after a new one has been stored.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Study study && study.card.id() == card.id();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(card.id());
    }
}

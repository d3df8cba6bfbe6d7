package org.extremum.ui.editor.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.run.history.Entry;
import org.extremum.run.history.HistoryListener;
import org.extremum.run.history.RunHistory;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.UiThread;

/** Analyses an editor's text on the reconciler's thread after each pause in typing, and after each solve. */
public final class Analyser {
    private static final int PAUSE_MILLISECONDS = 250;

    /** A run, and the version of the text that it read. */
    private record Reading(Entry run, long stamp) {}

    private final ITextEditor editor;
    private final RunHistory history = Results.history();
    private final ProblemMarkers markers = ProblemMarkers.instance();
    private final BackgroundReconciler reconciler = new BackgroundReconciler(this::reconcile, PAUSE_MILLISECONDS);
    private final List<Consumer<Snapshot>> listeners = new CopyOnWriteArrayList<>();
    private final Runnable refresher = this::refresh;
    private final HistoryListener runs = new HistoryListener() {
        @Override
        public void changed() {
            refresh();
        }

        @Override
        public void finished(Entry entry) {
            UiThread.later(() -> noteRun(entry));
        }
    };
    private volatile Optional<Snapshot> latest = Optional.empty();
    private volatile Optional<Reading> reading = Optional.empty();
    private Optional<Path> claimed = Optional.empty();

    public Analyser(ITextEditor editor) {
        this.editor = editor;
    }

    public IReconciler reconciler() {
        return reconciler;
    }

    /** Follows the runs and the workspace, and takes charge of the file's markers. */
    public void start() {
        history.addListener(runs);
        Path file = file();
        markers.claim(file, refresher);
        claimed = Optional.of(file);
    }

    public void stop() {
        history.removeListener(runs);
        claimed.ifPresent(file -> markers.release(file, refresher));
        claimed = Optional.empty();
    }

    /** The file has been moved, or saved under another name. */
    public void inputChanged() {
        latest = Optional.empty();
        if (claimed.isPresent()) {
            stop();
            start();
            refresh();
        }
    }

    /** Analyses the text again soon, though it has not changed. Any thread may call this. */
    public void refresh() {
        UiThread.later(reconciler::runAgain);
    }

    /** The listener is called on the display's thread, and only with a snapshot of the text as it stands. */
    public void addListener(Consumer<Snapshot> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Snapshot> listener) {
        listeners.remove(listener);
    }

    /** The latest snapshot, unless the text has changed since. */
    public Optional<Snapshot> settled() {
        return latest.filter(snapshot -> snapshot.describes(document()));
    }

    /** A snapshot of the text as it stands, for a command that cannot wait for the next pause. */
    public Snapshot current() {
        return settled().orElseGet(() -> analyse(Objects.requireNonNull(document())));
    }

    /** The newest run that read this file. */
    public Optional<Entry> lastRun() {
        return history.latest(file());
    }

    private void reconcile(IDocument document) {
        Snapshot snapshot = analyse(document);
        UiThread.later(() -> {
            if (claimed.equals(Optional.of(snapshot.file())) && snapshot.describes(document())) {
                latest = Optional.of(snapshot);
                markers.publish(snapshot.file(), snapshot.findings());
                listeners.forEach(listener -> listener.accept(snapshot));
            }
        });
    }

    /** The stamp is read first, so that a change in between spoils the snapshot rather than escaping notice. */
    private Snapshot analyse(IDocument document) {
        long stamp = stampOf(document);
        String text = document.get();
        Path file = file();
        ModelAnalysis analysis = EditedFiles.analyse(file, text);
        FileFindings findings = new FileFindings(file, text, analysis);
        history.latest(file).ifPresent(findings::addConflicts);
        reading.filter(read -> read.stamp() == stamp).map(Reading::run).ifPresent(findings::addRemarks);
        return Snapshot.of(stamp, file, text, analysis, findings.list());
    }

    private void noteRun(Entry entry) {
        IDocument document = document();
        if (document != null && entry.concerns(file())) {
            reading = editor.isDirty() ? Optional.empty() : Optional.of(new Reading(entry, stampOf(document)));
            reconciler.runAgain();
        }
    }

    private Path file() {
        return EditedFiles.pathOf(editor.getEditorInput());
    }

    private @Nullable IDocument document() {
        IDocumentProvider provider = editor.getDocumentProvider();
        return provider == null ? null : provider.getDocument(editor.getEditorInput());
    }

    private static long stampOf(IDocument document) {
        return ((IDocumentExtension4) document).getModificationStamp();
    }
}

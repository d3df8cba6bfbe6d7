package org.extremum.ui.editor.internal.presentation;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.editing.Occurrence;
import org.extremum.ampl.editing.Region;
import org.extremum.ui.editor.internal.analysis.Analyser;
import org.extremum.ui.editor.internal.analysis.Snapshot;

/** Leads from a name to its declaration, and from the name of a file to that file. */
public final class Links implements IHyperlinkDetector {
    private final ITextEditor editor;
    private final Analyser analyser;

    public Links(ITextEditor editor, Analyser analyser) {
        this.editor = editor;
        this.analyser = analyser;
    }

    /** Opens a model or a data file in its editor, or any other file as text. */
    public static Optional<ITextEditor> open(IWorkbenchPage page, Path file) {
        try {
            IFileStore store = EFS.getLocalFileSystem().getStore(file.toUri());
            return Optional.ofNullable(
                    Adapters.adapt(IDE.openInternalEditorOnFileStore(page, store), ITextEditor.class));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return Optional.empty();
        }
    }

    @Override
    @NonNullByDefault({})
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        Optional<IHyperlink> link = analyser.settled().flatMap(snapshot -> at(snapshot, region.getOffset()));
        return link.isPresent() ? new IHyperlink[] {link.get()} : null;
    }

    public Optional<IHyperlink> at(Snapshot snapshot, int offset) {
        ModelAnalysis analysis = snapshot.analysis();
        Optional<Occurrence> name = analysis.occurrenceAt(offset);
        if (name.isPresent()) {
            return analysis.declarationAt(offset)
                    .map(declaration -> new Link(name.get().region(), declaration.nameRange(), snapshot.file()));
        }
        for (String file : analysis.files()) {
            String written = String.valueOf(Path.of(file).getFileName());
            int start = snapshot.text().lastIndexOf(written, offset);
            if (start >= 0 && offset <= start + written.length()) {
                Region region = new Region(start, start + written.length());
                return Optional.of(new Link(region, SourceRange.of(file), snapshot.file()));
            }
        }
        return Optional.empty();
    }

    @NonNullByDefault({})
    private final class Link implements IHyperlink {
        private final Region source;
        private final SourceRange target;
        private final Path edited;

        Link(Region source, SourceRange target, Path edited) {
            this.source = source;
            this.target = target;
            this.edited = edited;
        }

        @Override
        public IRegion getHyperlinkRegion() {
            return new org.eclipse.jface.text.Region(source.start(), source.length());
        }

        @Override
        public String getTypeLabel() {
            return getHyperlinkText();
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Path file = Path.of(target.file());
            Optional<ITextEditor> shown = file.equals(edited)
                    ? Optional.of(editor)
                    : Links.open(editor.getSite().getPage(), file);
            shown.ifPresent(opened -> opened.selectAndReveal(target.start(), target.end() - target.start()));
        }
    }
}

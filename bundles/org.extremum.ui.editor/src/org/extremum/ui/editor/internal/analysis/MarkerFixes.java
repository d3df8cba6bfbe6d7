package org.extremum.ui.editor.internal.analysis;

import java.nio.file.Path;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.extremum.ampl.editing.Fix;
import org.extremum.ampl.editing.Recognition;
import org.extremum.ui.editor.internal.presentation.Links;

/** Offers the editor's quick fixes in the Problems view. */
@NonNullByDefault({})
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXABLE, false);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        if (!(marker.getResource() instanceof IFile file) || file.getLocation() == null) {
            return new IMarkerResolution[0];
        }
        Path path = file.getLocation().toPath();
        ITextFileBuffer open =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
        String text = open == null
                ? Recognition.read(path).orElse("")
                : open.getDocument().get();
        return new FileFindings(path, text, EditedFiles.analyse(path, text))
                .list().stream()
                        .filter(finding -> finding.region().start() == MarkerUtilities.getCharStart(marker))
                        .flatMap(finding -> finding.fixes().stream())
                        .map(fix -> new Resolution(path, text, fix))
                        .toArray(IMarkerResolution[]::new);
    }

    /** Applies a fix in the file's editor, where it can be seen and undone. */
    private record Resolution(Path file, String text, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public void run(IMarker marker) {
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
            Links.open(page, file).ifPresent(this::apply);
        }

        private void apply(ITextEditor editor) {
            IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
            if (!document.get().equals(text)) {
                return;
            }
            try {
                document.replace(fix.region().start(), fix.region().length(), fix.text());
                editor.selectAndReveal(fix.region().start(), fix.text().length());
            } catch (BadLocationException e) {
                throw new IllegalStateException("The fix was made for this very text.", e);
            }
        }
    }
}

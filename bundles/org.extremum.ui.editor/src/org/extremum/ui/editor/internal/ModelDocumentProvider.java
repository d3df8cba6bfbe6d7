package org.extremum.ui.editor.internal;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.editor.internal.presentation.Partitions;

/** Gives documents their partitions and their annotations. */
@NonNullByDefault({})
final class ModelDocumentProvider extends TextFileDocumentProvider {
    @Override
    public void connect(Object element) throws CoreException {
        super.connect(element);
        Partitions.install(getDocument(element));
    }

    /** The editor draws its problems itself, and sooner, so their markers would only double them. */
    @Override
    protected IAnnotationModel createAnnotationModel(IFile file) {
        return new ResourceMarkerAnnotationModel(file) {
            @Override
            protected boolean isAcceptable(IMarker marker) {
                return super.isAcceptable(marker) && !MarkerUtilities.isMarkerType(marker, Editing.MARKER_TYPE);
            }
        };
    }
}

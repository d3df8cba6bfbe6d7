package org.extremum.ui.editor.internal.assist;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.edits.UndoEdit;
import org.eclipse.ui.PlatformUI;
import org.extremum.ui.editor.internal.Encodings;
import org.extremum.ui.editor.internal.analysis.EditedFiles;

/**
 * Edits a file through its buffer, and saves it unless it had unsaved changes. Unlike the platform's own change, it
 * works outside the workspace too, and keeps the file's encoding.
 */
@NonNullByDefault({})
final class BufferChange extends TextChange {
    private final ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
    private final Path file;
    private final Optional<IFile> resource;
    private String expected;
    private boolean hadUnsavedChanges;

    BufferChange(@NonNull Path file, TextEdit edit) {
        super(String.valueOf(file.getFileName()));
        this.file = file;
        resource = EditedFiles.inWorkspace(file);
        setEdit(edit);
    }

    @Override
    public void initializeValidationData(IProgressMonitor monitor) {
        try {
            expected = getCurrentContent(null);
        } catch (CoreException unreadable) {
            // The change is then found to be invalid.
            expected = null;
        }
    }

    @Override
    public RefactoringStatus isValid(IProgressMonitor monitor) throws CoreException {
        return getCurrentContent(null).equals(expected)
                ? new RefactoringStatus()
                : RefactoringStatus.createFatalErrorStatus(getName() + " has changed since.");
    }

    @Override
    protected IDocument acquireDocument(IProgressMonitor monitor) throws CoreException {
        if (resource.isPresent()) {
            manager.connect(resource.get().getFullPath(), LocationKind.IFILE, null);
        } else {
            manager.connectFileStore(store(), null);
        }
        hadUnsavedChanges = buffer().isDirty();
        return buffer().getDocument();
    }

    /** An editor may be showing the document, and its widgets belong to the display's thread. */
    @Override
    protected UndoEdit performEdits(IDocument document) throws BadLocationException {
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> super.performEdits(document));
    }

    @Override
    protected void commit(IDocument document, IProgressMonitor monitor) throws CoreException {
        if (!hadUnsavedChanges) {
            Encodings.keepWhile(buffer(), unused -> buffer().commit(null, false));
        }
    }

    @Override
    protected void releaseDocument(IDocument document, IProgressMonitor monitor) throws CoreException {
        if (resource.isPresent()) {
            manager.disconnect(resource.get().getFullPath(), LocationKind.IFILE, null);
        } else {
            manager.disconnectFileStore(store(), null);
        }
    }

    @Override
    protected Change createUndoChange(UndoEdit edit) {
        return new BufferChange(Objects.requireNonNull(file), edit);
    }

    @Override
    public Object getModifiedElement() {
        return resource.isPresent() ? resource.get() : file;
    }

    @Override
    public Object[] getAffectedObjects() {
        return new Object[] {getModifiedElement()};
    }

    private ITextFileBuffer buffer() {
        return resource.isPresent()
                ? manager.getTextFileBuffer(resource.get().getFullPath(), LocationKind.IFILE)
                : manager.getFileStoreTextFileBuffer(store());
    }

    private IFileStore store() {
        return EFS.getLocalFileSystem().getStore(file.toUri());
    }
}

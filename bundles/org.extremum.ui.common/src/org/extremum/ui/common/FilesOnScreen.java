package org.extremum.ui.common;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocumentExtension4;
import org.extremum.ampl.difference.SourceText;
import org.extremum.core.text.AtomicFile;
import org.extremum.run.history.Entry;

/** Files as the user sees them: with the edits that any editor holds. Call it on the display's thread. */
public final class FilesOnScreen {
    private FilesOnScreen() {}

    /** The files on the disk that a run read. */
    public static List<Path> of(Entry entry) {
        return entry.origin().files().stream()
                .map(name -> SourceText.file(name).normalize())
                .distinct()
                .toList();
    }

    /** The texts of those of the files that have edits which are not saved. */
    public static Map<Path, String> unsaved(Collection<Path> files) {
        Map<Path, String> texts = new LinkedHashMap<>();
        for (Path file : files) {
            edited(file)
                    .ifPresent(buffer -> texts.put(file, buffer.getDocument().get()));
        }
        return texts;
    }

    /** Numbers that are quick to get, and that change whenever the file or its editor's text does. */
    public static List<Long> stamp(Path file) {
        long edits = edited(file)
                .map(buffer ->
                        buffer.getDocument() instanceof IDocumentExtension4 text ? text.getModificationStamp() : 0)
                .orElse(-1L);
        return List.of(file.toFile().lastModified(), file.toFile().length(), edits);
    }

    public static void save(Path file) throws CoreException {
        Optional<ITextFileBuffer> buffer = edited(file);
        if (buffer.isPresent()) {
            buffer.get().commit(null, false);
        }
    }

    /** Gives a saved file, and its editors, other content. In the workspace, the local history keeps the former. */
    public static void replace(Path file, byte[] content) throws CoreException, IOException {
        WorkspaceRefresh.of(file);
        Optional<IFile> inWorkspace = Stream.of(
                        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::exists)
                .findFirst();
        if (inWorkspace.isPresent()) {
            inWorkspace.get().setContents(content, IResource.FORCE | IResource.KEEP_HISTORY, null);
        } else {
            AtomicFile.writeBytes(file, stream -> stream.write(content));
            WorkspaceRefresh.of(file);
        }
        for (ITextFileBuffer buffer : buffers(file).toList()) {
            buffer.revert(null);
        }
    }

    private static Optional<ITextFileBuffer> edited(Path file) {
        return buffers(file).filter(IFileBuffer::isDirty).findFirst();
    }

    private static Stream<ITextFileBuffer> buffers(Path file) {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Stream.of(manager.getFileBuffers()), Stream.of(manager.getFileStoreFileBuffers()))
                .filter(buffer -> buffer instanceof ITextFileBuffer && holds(buffer, file))
                .map(ITextFileBuffer.class::cast);
    }

    private static boolean holds(IFileBuffer buffer, Path file) {
        return Optional.ofNullable(buffer.getFileStore())
                .map(IFileStore::toURI)
                .filter((URI place) -> "file".equals(place.getScheme()) && place.getAuthority() == null)
                .filter(place -> Path.of(place).equals(file))
                .isPresent();
    }
}

package org.extremum.ui.editor.internal.analysis;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.extremum.ampl.Sources;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ui.common.Results;

/** Reads files as the user sees them, with the changes that editors have not yet saved. */
public final class OpenFiles {
    private OpenFiles() {}

    /** Analyses a text together with the model that reads it, if there is one. */
    public static ModelAnalysis analyse(Path file, String text) {
        return companions(file, text).analyse(file);
    }

    /** The model that a file belongs to, with all of its data files that can be told. */
    public static Sources family(Path file, String text) {
        return companions(file, text).familyOf(file);
    }

    /** The local file behind an editor. Where there is none, as for an old revision, its bare name. */
    public static Path pathOf(IEditorInput input) {
        URI address = input instanceof IURIEditorInput located ? located.getURI() : null;
        return address != null && EFS.SCHEME_FILE.equals(address.getScheme())
                ? Path.of(address).normalize()
                : Path.of(input.getName().replaceAll("[^\\w.-]", "_"));
    }

    /** The workspace's file at a path. */
    public static Optional<IFile> inWorkspace(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::isAccessible)
                .findFirst();
    }

    private static Companions companions(Path file, String text) {
        return new Companions(Results.history().entries(), texts(file, text));
    }

    static Map<String, String> texts(Path file, String text) {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        Map<String, String> texts = new HashMap<>();
        for (IFileBuffer[] buffers : List.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())) {
            for (IFileBuffer buffer : buffers) {
                IFileStore store = buffer.getFileStore();
                if (buffer instanceof ITextFileBuffer edited
                        && edited.isDirty()
                        && store != null
                        && store.getFileSystem() == EFS.getLocalFileSystem()) {
                    texts.put(
                            Path.of(store.toURI()).toString(),
                            edited.getDocument().get());
                }
            }
        }
        texts.put(file.toString(), text);
        return texts;
    }
}

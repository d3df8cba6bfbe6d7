package org.extremum.ui.editor.internal.analysis;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.extremum.ampl.Sources;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.editing.References;
import org.extremum.ui.common.Results;

/** Reads files as the user sees them, with the changes that editors have not yet saved. */
public final class EditedFiles {
    private EditedFiles() {}

    /** Analyses a text together with the model that reads it, if there is one. */
    public static ModelAnalysis analyse(Path file, String text) {
        return companions(file, text).analyse(file);
    }

    /** Analyses a file as its editor has it, or else as it is stored. */
    public static ModelAnalysis analyse(Path file) {
        return companions().analyse(file);
    }

    /** Searches the files that go with an analysed one, in its folder and in its project, for the name at an offset. */
    public static Optional<References> references(ModelAnalysis origin, int offset, BooleanSupplier cancelled) {
        return origin.declarationAt(offset).flatMap(declaration -> {
            Path file = Path.of(origin.name());
            List<Path> ends = List.of(Path.of(declaration.nameRange().file()), file);
            List<Sources> families = companions(file, origin.text()).familiesOf(ends, programsInProjects(ends));
            return References.find(origin, offset, families, cancelled);
        });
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

    private static List<Path> programsInProjects(List<Path> files) {
        List<Path> programs = new ArrayList<>();
        IResourceProxyVisitor collector = proxy -> {
            if (proxy.getType() == IResource.FILE && proxy.getName().matches("(?i).*\\.(mod|run)")) {
                Optional.ofNullable(proxy.requestResource().getLocation())
                        .map(IPath::toPath)
                        .ifPresent(programs::add);
            }
            return !proxy.isDerived();
        };
        for (IProject project : files.stream()
                .flatMap(file -> inWorkspace(file).stream())
                .map(IFile::getProject)
                .distinct()
                .toList()) {
            try {
                project.accept(collector, IResource.NONE);
            } catch (CoreException e) {
                ILog.of(EditedFiles.class).info("A project was closed while it was being searched: " + e.getMessage());
            }
        }
        return programs;
    }

    static Companions companions() {
        return new Companions(Results.history().entries(), unsavedTexts());
    }

    private static Companions companions(Path file, String text) {
        return new Companions(Results.history().entries(), texts(file, text));
    }

    static Map<String, String> texts(Path file, String text) {
        Map<String, String> texts = unsavedTexts();
        texts.put(file.toString(), text);
        return texts;
    }

    private static Map<String, String> unsavedTexts() {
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
        return texts;
    }
}

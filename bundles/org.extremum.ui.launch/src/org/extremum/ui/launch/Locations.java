package org.extremum.ui.launch;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IURIEditorInput;

/**
 * Files as launch configurations name them: {@code ${workspace_loc:/project/beam.mod}} inside the workspace, so that a
 * configuration can be shared, and by their absolute path outside it.
 */
public final class Locations {
    private static final String OPENING = "${workspace_loc:";
    private static final String CLOSING = "}";

    private Locations() {}

    public static String of(Path file) {
        return Arrays.stream(root().findFilesForLocationURI(file.toUri()))
                .filter(IFile::exists)
                .findFirst()
                .map(resource -> ofResource(resource.getFullPath()))
                .orElse(file.toAbsolutePath().toString());
    }

    /** For a path in the workspace. */
    public static String ofResource(IPath path) {
        return OPENING + path + CLOSING;
    }

    /**
     * The file, which need not exist. A relative path starts at the workspace's folder.
     *
     * @throws InvalidPathException if the location is no file name
     */
    public static Path resolve(String location) {
        Path workspace = root().getLocation().toPath();
        return resource(location)
                .map(file -> Optional.ofNullable(file.getLocation())
                        .orElse(root().getLocation().append(file.getFullPath()))
                        .toPath())
                .orElseGet(() -> workspace.resolve(location).normalize());
    }

    /** Whether the location stands for the file. */
    public static boolean denotes(String location, Path file) {
        try {
            return resolve(location).equals(file);
        } catch (InvalidPathException invalid) {
            return false;
        }
    }

    /** The local file behind an editor's input or a selected element, inside the workspace or not. */
    public static Optional<Path> fileOf(Object element) {
        if (element instanceof IURIEditorInput input) {
            URI address = input.getURI();
            return Optional.ofNullable(address)
                    .filter(uri -> "file".equals(uri.getScheme()))
                    .map(uri -> Path.of(uri));
        }
        return Optional.ofNullable(Adapters.adapt(element, IResource.class))
                .filter(IFile.class::isInstance)
                .map(IResource::getLocation)
                .map(IPath::toPath);
    }

    /** The workspace's file, which need not exist, if the location is inside the workspace. */
    public static Optional<IFile> resource(String location) {
        if (!location.startsWith(OPENING) || !location.endsWith(CLOSING)) {
            return Optional.empty();
        }
        IPath path = IPath.forPosix(location.substring(OPENING.length(), location.length() - CLOSING.length()));
        return path.segmentCount() < 2 ? Optional.empty() : Optional.of(root().getFile(path));
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}

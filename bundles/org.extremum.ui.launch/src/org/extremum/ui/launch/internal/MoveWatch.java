package org.extremum.ui.launch.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.run.ModelFiles;

/**
 * Notices models, data, folders and projects that are renamed or moved. It listens to the workspace, so it does not
 * matter which command did it, and an undo is one more move.
 */
final class MoveWatch implements IResourceChangeListener {
    private final IWorkspace workspace;

    /** A project's folder can no longer be asked for once it has moved. */
    private volatile Map<IProject, Path> folders;

    private final FollowingJob following = new FollowingJob();

    MoveWatch(IWorkspace workspace) {
        this.workspace = workspace;
        folders = projectFolders();
    }

    @Override
    @NonNullByDefault({})
    public void resourceChanged(IResourceChangeEvent event) {
        Map<IProject, Path> before = folders;
        folders = projectFolders();
        Map<Path, Path> files = new HashMap<>();
        Map<IPath, IPath> resources = new HashMap<>();
        before.forEach((project, folder) -> Optional.ofNullable(folders.get(project))
                .filter(now -> !now.equals(folder))
                .ifPresent(now -> files.put(folder, now)));
        boolean projectMoved = !files.isEmpty();
        collect(event.getDelta(), before, files, resources);
        // Another tool's refactoring should not make us load the history.
        if (projectMoved || resources.keySet().stream().map(IPath::toPath).anyMatch(MoveWatch::mayBeRead)) {
            following.add(new FollowingJob.Move(resources, files));
        }
    }

    private void collect(
            IResourceDelta delta, Map<IProject, Path> before, Map<Path, Path> files, Map<IPath, IPath> resources) {
        IResource resource = delta.getResource();
        if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0 && resource instanceof IFile) {
            IFile former = workspace.getRoot().getFile(delta.getMovedFromPath());
            resources.put(former.getFullPath(), resource.getFullPath());
            IPath now = resource.getLocation();
            // What a link leads to stays where it is.
            if (now != null && !resource.isLinked()) {
                formerLocation(former, before).ifPresent(then -> files.put(then, now.toPath()));
            }
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, before, files, resources);
        }
    }

    private static Optional<Path> formerLocation(IFile former, Map<IProject, Path> before) {
        return Optional.ofNullable(former.getLocation()).map(IPath::toPath).or(() -> Optional.ofNullable(
                        before.get(former.getProject()))
                .map(folder -> folder.resolve(former.getProjectRelativePath().toPath())));
    }

    private Map<IProject, Path> projectFolders() {
        Map<IProject, Path> found = new HashMap<>();
        for (IProject project : workspace.getRoot().getProjects()) {
            Optional.ofNullable(project.getLocation()).ifPresent(folder -> found.put(project, folder.toPath()));
        }
        return found;
    }

    private static boolean mayBeRead(Path file) {
        return ModelFiles.isModel(file) || ModelFiles.isDataOrTable(file.toString());
    }
}

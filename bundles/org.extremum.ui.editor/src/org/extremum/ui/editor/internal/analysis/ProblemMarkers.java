package org.extremum.ui.editor.internal.analysis;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.extremum.ampl.editing.Recognition;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps the Problems view up to date. An open file's findings come from its editor. The workspace's other models and
 * data are checked here when they or their neighbours change, so a project needs no builder.
 */
public final class ProblemMarkers {
    private static final long DELAY_MILLISECONDS = 100;

    /** A larger file is checked only while it is open. */
    private static final long MOST_BYTES = 4_000_000;

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final IResourceChangeListener listener = event -> noteChanges(event.getDelta());
    private final Map<Runnable, Path> editors = new ConcurrentHashMap<>();
    private final Queue<ICoreRunnable> tasks = new ConcurrentLinkedQueue<>();
    private final Job job = Job.createSystem("Checking models", (ICoreRunnable) monitor -> work());

    public static ProblemMarkers instance() {
        BundleContext context = FrameworkUtil.getBundle(ProblemMarkers.class).getBundleContext();
        return Objects.requireNonNull(context.getService(context.getServiceReference(ProblemMarkers.class)));
    }

    public void start() {
        workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        enqueue(monitor -> check(workspace.getRoot(), IResource.DEPTH_INFINITE));
    }

    public void stop() throws InterruptedException {
        workspace.removeResourceChangeListener(listener);
        tasks.clear();
        job.cancel();
        job.join();
    }

    /** @param refresher asks the editor to analyse its text again, since a file beside it has changed */
    public void claim(Path file, Runnable refresher) {
        editors.put(refresher, file);
    }

    /** The editor has closed, perhaps without saving, so the file is checked as it is on the disk. */
    public void release(Path file, Runnable refresher) {
        editors.remove(refresher);
        enqueue(monitor -> {
            Optional<IFile> resource = OpenFiles.inWorkspace(file);
            if (resource.isPresent()) {
                check(resource.get(), IResource.DEPTH_ZERO);
            } else if (!editors.containsValue(file)) {
                Markers.replace(file, List.of());
            }
        });
    }

    public void publish(Path file, List<Finding> findings) {
        enqueue(monitor -> Markers.replace(file, findings));
    }

    private void noteChanges(IResourceDelta delta) {
        Set<IContainer> folders = new HashSet<>();
        collectFolders(delta, folders);
        if (!folders.isEmpty()) {
            folders.forEach(folder -> enqueue(monitor -> check(folder, IResource.DEPTH_ONE)));
            editors.keySet().forEach(Runnable::run);
        }
    }

    private static void collectFolders(IResourceDelta delta, Set<IContainer> folders) {
        boolean changed = delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        if (changed
                && delta.getResource() instanceof IFile file
                && hasExtension(file.getName(), "mod", "run", "dat", "csv", "tsv", "xlsx")) {
            folders.add(file.getParent());
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collectFolders(child, folders);
        }
    }

    private void check(IResource root, int depth) throws CoreException {
        IResourceProxyVisitor collector = proxy -> {
            if (proxy.getType() == IResource.FILE && hasExtension(proxy.getName(), "mod", "run", "dat")) {
                IFile file = (IFile) proxy.requestResource();
                tasks.add(monitor -> checkFile(file));
            }
            return !proxy.isDerived();
        };
        root.accept(collector, depth, IContainer.DO_NOT_CHECK_EXISTENCE);
    }

    private void checkFile(IFile resource) throws CoreException {
        IPath location = resource.getLocation();
        if (location == null || !resource.isAccessible() || editors.containsValue(location.toPath())) {
            return;
        }
        Path file = location.toPath();
        Optional<String> text = location.toFile().length() > MOST_BYTES ? Optional.empty() : Recognition.read(file);
        Markers.replace(
                file,
                text.map(content -> new FileFindings(file, content, OpenFiles.analyse(file, content)).list())
                        .orElse(List.of()));
    }

    private void enqueue(ICoreRunnable task) {
        tasks.add(task);
        job.schedule(DELAY_MILLISECONDS);
    }

    private void work() {
        for (ICoreRunnable task = tasks.poll(); task != null; task = tasks.poll()) {
            if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
                run(task);
            }
        }
    }

    private static void run(ICoreRunnable task) {
        try {
            task.run(null);
        } catch (CoreException e) {
            ILog.of(ProblemMarkers.class).info("A file went away while it was being checked: " + e.getMessage());
        }
    }

    private static boolean hasExtension(String name, String... extensions) {
        return List.of(extensions)
                .contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    }
}

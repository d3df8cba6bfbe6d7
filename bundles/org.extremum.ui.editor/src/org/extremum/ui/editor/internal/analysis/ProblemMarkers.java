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
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.extremum.run.history.Entry;
import org.extremum.run.history.HistoryListener;
import org.extremum.run.history.RunHistory;
import org.extremum.ui.common.Results;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps the Problems view up to date. An open file's findings come from its editor. A closed file is checked here, so
 * that a project needs no builder, but only if it goes with one that was opened or solved: other tools use the same
 * extensions, and some of them nearly the same language.
 */
public final class ProblemMarkers {
    private static final long DELAY_MILLISECONDS = 100;

    /** A larger file is checked only while it is open. */
    private static final long MOST_BYTES = 4_000_000;

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final RunHistory history = Results.history();
    private final IResourceChangeListener listener = event -> noteChanges(event.getDelta());
    private final Map<Runnable, Path> editors = new ConcurrentHashMap<>();
    private final Set<Path> opened = ConcurrentHashMap.newKeySet();
    private final HistoryListener runs = () -> enqueue(monitor -> noteRuns());
    private final Queue<ICoreRunnable> tasks = new ConcurrentLinkedQueue<>();
    private final Job job = Job.createSystem("Checking models", (ICoreRunnable) monitor -> work());

    /** The models and data of the runs in the history. Only the job uses it. */
    private Set<Path> solved = Set.of();

    public static ProblemMarkers instance() {
        BundleContext context = FrameworkUtil.getBundle(ProblemMarkers.class).getBundleContext();
        return Objects.requireNonNull(context.getService(context.getServiceReference(ProblemMarkers.class)));
    }

    public void start() {
        workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        history.addListener(runs);
        runs.changed();
    }

    public void stop() throws InterruptedException {
        workspace.removeResourceChangeListener(listener);
        history.removeListener(runs);
        tasks.clear();
        job.cancel();
        job.join();
    }

    /** @param refresher asks the editor to analyse its text again, since a file beside it has changed */
    public void claim(Path file, Runnable refresher) {
        editors.put(refresher, file);
        if (opened.add(file)) {
            enqueue(monitor -> checkFoldersOf(Set.of(file)));
        }
    }

    /** The editor has closed, perhaps without saving, so the file is checked as it is on the disk. */
    public void release(Path file, Runnable refresher) {
        editors.remove(refresher);
        enqueue(monitor -> {
            Optional<IFile> resource = EditedFiles.inWorkspace(file);
            if (resource.isPresent()) {
                checkFile(resource.get(), EditedFiles.companions(), known());
            } else if (!editors.containsValue(file)) {
                Markers.replace(file, List.of());
            }
        });
    }

    public void publish(Path file, List<Finding> findings) {
        enqueue(monitor -> Markers.replace(file, findings));
    }

    private void noteRuns() throws CoreException {
        Set<Path> now = new HashSet<>();
        for (Entry entry : history.entries()) {
            now.add(entry.model());
            now.addAll(entry.run().request().data());
        }
        Set<Path> changed = new HashSet<>(now);
        changed.addAll(solved);
        changed.removeIf(file -> now.contains(file) && solved.contains(file));
        solved = now;
        checkFoldersOf(changed);
    }

    private void noteChanges(IResourceDelta delta) {
        Set<IContainer> folders = new HashSet<>();
        collectFolders(delta, folders);
        if (!folders.isEmpty()) {
            folders.forEach(folder -> enqueue(monitor -> check(folder)));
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

    private void checkFoldersOf(Set<Path> files) throws CoreException {
        Set<IContainer> folders = new HashSet<>();
        files.forEach(
                file -> EditedFiles.inWorkspace(file).map(IFile::getParent).ifPresent(folders::add));
        for (IContainer folder : folders) {
            check(folder);
        }
    }

    private void check(IContainer folder) throws CoreException {
        if (folder.isAccessible()) {
            Companions companions = EditedFiles.companions();
            Set<Path> known = known();
            for (IResource member : folder.members()) {
                if (member instanceof IFile file && hasExtension(file.getName(), "mod", "run", "dat")) {
                    checkFile(file, companions, known);
                }
            }
        }
    }

    private Set<Path> known() {
        Set<Path> known = new HashSet<>(opened);
        known.addAll(solved);
        return known;
    }

    private void checkFile(IFile resource, Companions companions, Set<Path> known) throws CoreException {
        IPath location = resource.getLocation();
        if (location == null || !resource.isAccessible() || editors.containsValue(location.toPath())) {
            return;
        }
        Path file = location.toPath();
        boolean wanted = location.toFile().length() <= MOST_BYTES && companions.goesWith(file, known);
        Optional<String> text = wanted ? companions.text(file) : Optional.empty();
        Markers.replace(
                resource,
                file,
                text.map(content -> new FileFindings(file, content, EditedFiles.analyse(file, content)).list())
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

package org.extremum.ui.launch.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.run.ModelFiles;
import org.extremum.run.history.Relocation;
import org.extremum.run.history.RunHistory;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Configurations;
import org.extremum.ui.launch.Locations;
import org.extremum.ui.launch.Setup;

/** Makes launch configurations and runs follow their files, one move after the other. */
final class FollowingJob extends Job {
    private final Queue<Move> moves = new ConcurrentLinkedQueue<>();

    /**
     * What one operation moved, from where to where.
     *
     * @param resources by their paths in the workspace
     * @param files by their paths on the disk
     */
    record Move(Map<IPath, IPath> resources, Map<Path, Path> files) {}

    FollowingJob() {
        super("Following moved models");
        setSystem(true);
        setPriority(INTERACTIVE);
    }

    void add(Move move) {
        moves.add(move);
        schedule();
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        while (!moves.isEmpty()) {
            Move move = moves.remove();
            try {
                // Waits until the platform has found the shared configurations that moved too.
                ResourcesPlugin.getWorkspace().run((ICoreRunnable) progress -> updateConfigurations(move), null);
            } catch (CoreException e) {
                ILog.of(FollowingJob.class).warn("The launch configurations could not follow a move.", e);
            }
            RunHistory history = Results.history();
            if (history.entries().isEmpty()) {
                // This may be its first use, and the stored runs would arrive too late.
                history.load();
            }
            new Relocation(move.files()).applyTo(history);
            Results.exhibits().follow(new Relocation(move.files()));
        }
        return Status.OK_STATUS;
    }

    private static void updateConfigurations(Move move) throws CoreException {
        for (Map.Entry<ILaunchConfiguration, Setup> stored :
                Configurations.all().entrySet()) {
            Setup former = stored.getValue();
            Setup present = moved(former, move);
            if (!present.equals(former)) {
                ILaunchConfigurationWorkingCopy copy = stored.getKey().getWorkingCopy();
                present.writeTo(copy);
                rename(copy, former, present);
                copy.doSave();
            }
        }
    }

    private static Setup moved(Setup setup, Move move) {
        try {
            boolean byName = setup.findsData() && setup.data().isEmpty();
            List<String> former =
                    byName ? List.of(setup.model().replaceFirst("(?i)\\.mod(}?)$", ".dat$1")) : setup.data();
            String model = moved(setup.model(), move);
            List<String> data = former.stream().map(file -> moved(file, move)).toList();
            if (model.equals(setup.model()) && data.equals(former)) {
                return setup;
            }
            // Data that was found by its name is listed while the names differ, and only then.
            Path file = Locations.resolve(model);
            List<Path> files = data.stream().map(Locations::resolve).toList();
            boolean hadNone = byName && !(ModelFiles.wantsData(file) && Files.isRegularFile(files.get(0)));
            boolean found = setup.findsData()
                    && files.equals(ModelFiles.dataFor(file).stream().toList());
            return setup.withFiles(model, hadNone || found ? List.of() : data, setup.findsData());
        } catch (InvalidPathException noFileName) {
            return setup;
        }
    }

    private static String moved(String location, Move move) {
        Optional<IFile> resource = Locations.resource(location);
        if (resource.isPresent()) {
            return Optional.ofNullable(move.resources().get(resource.get().getFullPath()))
                    .map(Locations::ofResource)
                    .orElse(location);
        }
        Path file = Locations.resolve(location);
        Path now = new Relocation(move.files()).of(file);
        return now.equals(file) ? location : Locations.of(now);
    }

    /** A name that the user has chosen stays. */
    private static void rename(ILaunchConfigurationWorkingCopy copy, Setup former, Setup present) {
        String stem = Configurations.stemOf(Locations.resolve(former.model()));
        Path model = Locations.resolve(present.model());
        if (!stem.equals(Configurations.stemOf(model))
                && copy.getName().matches(Pattern.quote(stem) + "( \\(\\d+\\))?")) {
            copy.rename(Configurations.nameFor(model));
        }
    }
}

package org.extremum.ui.launch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.run.Trouble;
import org.extremum.ui.common.FilesOnScreen;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Setup;

/** Exchanges the contents of files and of a launch configuration for others. Doing it again takes it back. */
final class RestoreOperation extends AbstractOperation {
    private final Map<Path, byte[]> contents;
    private final ILaunchConfiguration configuration;
    private Optional<Setup> setup;

    /** @param setup empty if the configuration stays as it is */
    RestoreOperation(Map<Path, byte[]> contents, ILaunchConfiguration configuration, Optional<Setup> setup) {
        super("Restore Run");
        this.contents = new LinkedHashMap<>(contents);
        this.configuration = configuration;
        this.setup = setup;
        addContext(Results.UNDO_CONTEXT);
    }

    @Override
    @NonNullByDefault({})
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) throws ExecutionException {
        Map<Path, byte[]> done = new LinkedHashMap<>();
        try {
            for (Path file : contents.keySet()) {
                done.put(file, exchange(file, contents.get(file)));
            }
            exchangeSetup();
            contents.putAll(done);
            return Status.OK_STATUS;
        } catch (CoreException | IOException e) {
            String reason = e instanceof IOException failure ? Trouble.reason(failure) : e.getMessage();
            throw new ExecutionException(reason + takeBack(done), e);
        }
    }

    @Override
    @NonNullByDefault({})
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) throws ExecutionException {
        return execute(monitor, info);
    }

    @Override
    @NonNullByDefault({})
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) throws ExecutionException {
        return execute(monitor, info);
    }

    /** Returns what the file held, with any edits, which are saved first. A file that was missing will stay. */
    private static byte[] exchange(Path file, byte[] content) throws CoreException, IOException {
        FilesOnScreen.save(file);
        byte[] former = Files.exists(file) ? Files.readAllBytes(file) : content;
        Files.createDirectories(file.toAbsolutePath().getParent());
        FilesOnScreen.replace(file, content);
        return former;
    }

    private void exchangeSetup() throws CoreException {
        if (setup.isPresent() && configuration.exists()) {
            Setup former = Setup.read(configuration);
            ILaunchConfigurationWorkingCopy copy = configuration.getWorkingCopy();
            setup.get().writeTo(copy);
            copy.doSave();
            setup = Optional.of(former);
        }
    }

    /** Undoes a part that was done, and says how that went. */
    private static String takeBack(Map<Path, byte[]> done) {
        try {
            for (Map.Entry<Path, byte[]> file : done.entrySet()) {
                FilesOnScreen.replace(file.getKey(), file.getValue());
            }
            return "\n\nNothing was changed.";
        } catch (CoreException | IOException e) {
            return "\n\nSome of these were changed and could not be put back: " + done.keySet();
        }
    }
}

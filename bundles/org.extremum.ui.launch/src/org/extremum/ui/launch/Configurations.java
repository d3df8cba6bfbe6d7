package org.extremum.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.extremum.core.Options;
import org.extremum.run.ModelFiles;
import org.extremum.run.NamedFiles;
import org.extremum.run.Request;

/** Finds the launch configuration for a model or a data file, and makes one where there is none. */
public final class Configurations {
    private Configurations() {}

    /** Those that solve the model, or that read the data file. */
    public static List<ILaunchConfiguration> using(Path file) throws CoreException {
        Optional<Setup> defaults = defaultsFor(file);
        List<ILaunchConfiguration> found = new ArrayList<>();
        all().forEach((configuration, setup) -> {
            if (lists(setup, file)
                    || defaults.filter(usual -> haveSameFiles(usual, setup)).isPresent()) {
                found.add(configuration);
            }
        });
        return found;
    }

    /**
     * The configuration with which to solve a file. Of several it is the one launched last, or else the user chooses.
     *
     * @return empty if the user cancels
     * @throws CoreException if the file holds data and its model cannot be told
     */
    public static Optional<ILaunchConfiguration> obtain(Path file, Shell shell) throws CoreException {
        List<ILaunchConfiguration> existing = using(file);
        if (existing.size() < 2) {
            return Optional.of(existing.isEmpty() ? create(file) : existing.get(0));
        }
        return Optional.ofNullable(DebugUITools.getLastLaunch(IDebugUIConstants.ID_RUN_LAUNCH_GROUP))
                .filter(existing::contains)
                .or(() -> choose(existing, shell));
    }

    /**
     * The defaults for a model or a data file.
     *
     * @return empty if the file holds data and its model cannot be told
     */
    public static Optional<Setup> defaultsFor(Path file) {
        if (ModelFiles.isModel(file)) {
            return Optional.of(Setup.BLANK.withFiles(Locations.of(file), List.of(), true));
        }
        Optional<Path> namesake = ModelFiles.isData(file) ? ModelFiles.modelFor(file) : Optional.empty();
        return namesake.filter(FileKinds::isSolvable).or(() -> Readers.of(file)).map(model -> {
            Setup alone = Setup.BLANK.withFiles(Locations.of(model), List.of(), true);
            boolean found = ModelFiles.dataFor(model).equals(Optional.of(file))
                    || new NamedFiles(new Request(model.toString(), List.of(), "", Options.DEFAULTS)).contains(file);
            return found ? alone : alone.withFiles(alone.model(), List.of(Locations.of(file)), true);
        });
    }

    /** Every configuration that this release can read, with what it holds. */
    public static Map<ILaunchConfiguration, Setup> all() throws CoreException {
        Map<ILaunchConfiguration, Setup> all = new LinkedHashMap<>();
        for (ILaunchConfiguration configuration : manager().getLaunchConfigurations(type())) {
            try {
                all.put(configuration, Setup.read(configuration));
            } catch (CoreException unreadable) {
                ILog.of(Configurations.class).info("Passing over a launch configuration: " + unreadable.getMessage());
            }
        }
        return all;
    }

    private static boolean lists(Setup setup, Path file) {
        return Locations.denotes(setup.model(), file)
                || setup.data().stream().anyMatch(data -> Locations.denotes(data, file));
    }

    private static boolean haveSameFiles(Setup one, Setup other) {
        return one.model().equals(other.model()) && one.data().equals(other.data());
    }

    private static ILaunchConfiguration create(Path file) throws CoreException {
        Setup setup = defaultsFor(file)
                .orElseThrow(() -> new CoreException(Status.error("It is not clear which model " + file.getFileName()
                        + " belongs to. Open the model, choose Run > Solve With Options, and add this file to its"
                        + " data.")));
        ILaunchConfigurationWorkingCopy copy =
                type().newInstance(null, nameFor(setup.data().isEmpty() ? Locations.resolve(setup.model()) : file));
        setup.writeTo(copy);
        return copy.doSave();
    }

    /** A name for a new configuration that no other has. */
    public static String nameFor(Path file) {
        return manager().generateLaunchConfigurationName(stemOf(file));
    }

    /** What a file's configurations are named after. A script keeps its extension, to differ from its model. */
    public static String stemOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".run") || name.lastIndexOf('.') < 1 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    private static Optional<ILaunchConfiguration> choose(List<ILaunchConfiguration> candidates, Shell shell) {
        IDebugModelPresentation labels = DebugUITools.newDebugModelPresentation();
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, labels);
        dialog.setTitle("Solve");
        dialog.setMessage("Several launch configurations use this file. Choose one:");
        dialog.setElements(candidates.toArray());
        boolean chosen = dialog.open() == Window.OK;
        labels.dispose();
        return chosen ? Optional.ofNullable((ILaunchConfiguration) dialog.getFirstResult()) : Optional.empty();
    }

    private static ILaunchConfigurationType type() {
        return manager().getLaunchConfigurationType(Launching.CONFIGURATION_TYPE);
    }

    private static ILaunchManager manager() {
        return DebugPlugin.getDefault().getLaunchManager();
    }
}

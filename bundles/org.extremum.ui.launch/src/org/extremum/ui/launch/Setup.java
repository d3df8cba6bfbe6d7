package org.extremum.ui.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.extremum.core.Options;
import org.extremum.run.ModelFiles;
import org.extremum.run.Request;

/**
 * What a launch configuration holds. Files are written as {@link Locations} has them.
 *
 * @param model the .mod, .run or .nl file
 * @param data the .dat and .csv files, in the order of reading
 * @param findsData whether an empty list of data stands for the .dat file beside the model
 * @param algorithm its id
 * @param options those that are set
 * @param encoding of the files that are not in Unicode; empty if it is to be detected
 * @param allowsWriting whether what a script sends to files is saved
 */
public record Setup(
        String model,
        List<String> data,
        boolean findsData,
        String algorithm,
        Map<String, String> options,
        String encoding,
        boolean allowsWriting) {
    /** Attributes may be added under the same number. Any other change raises it, and must migrate the older form. */
    private static final int FORMAT = 1;

    private static final String DEFAULT_ALGORITHM = "auto";
    private static final String FORMAT_KEY = Launching.PLUGIN_ID + ".format";
    private static final String MODEL_KEY = Launching.PLUGIN_ID + ".model";
    private static final String DATA_KEY = Launching.PLUGIN_ID + ".data";
    private static final String FINDS_DATA_KEY = Launching.PLUGIN_ID + ".findsData";
    private static final String ALGORITHM_KEY = Launching.PLUGIN_ID + ".algorithm";
    private static final String OPTIONS_KEY = Launching.PLUGIN_ID + ".options";
    private static final String ENCODING_KEY = Launching.PLUGIN_ID + ".encoding";
    private static final String ALLOWS_WRITING_KEY = Launching.PLUGIN_ID + ".allowsWriting";

    /** No model, and every default. */
    public static final Setup BLANK = new Setup("", List.of(), true, DEFAULT_ALGORITHM, Map.of(), "", false);

    public Setup {
        data = List.copyOf(data);
        options = Map.copyOf(options);
    }

    /** @throws CoreException if the configuration is damaged, or was stored by a later release */
    public static Setup read(ILaunchConfiguration configuration) throws CoreException {
        int format = configuration.getAttribute(FORMAT_KEY, FORMAT);
        if (format > FORMAT) {
            throw new CoreException(Status.error("'" + configuration.getName()
                    + "' was made by a later release of Extremum. Its format is " + format
                    + ", and this release reads up to " + FORMAT + "."));
        }
        return new Setup(
                configuration.getAttribute(MODEL_KEY, BLANK.model),
                configuration.getAttribute(DATA_KEY, BLANK.data),
                configuration.getAttribute(FINDS_DATA_KEY, BLANK.findsData),
                configuration.getAttribute(ALGORITHM_KEY, BLANK.algorithm),
                configuration.getAttribute(OPTIONS_KEY, BLANK.options),
                configuration.getAttribute(ENCODING_KEY, BLANK.encoding),
                configuration.getAttribute(ALLOWS_WRITING_KEY, BLANK.allowsWriting));
    }

    public void writeTo(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(FORMAT_KEY, FORMAT);
        configuration.setAttribute(MODEL_KEY, model);
        configuration.setAttribute(DATA_KEY, data);
        configuration.setAttribute(FINDS_DATA_KEY, findsData);
        configuration.setAttribute(ALGORITHM_KEY, algorithm);
        configuration.setAttribute(OPTIONS_KEY, options);
        // Defaults are left out, so that merely opening an older configuration does not change it.
        configuration.removeAttribute(ENCODING_KEY);
        configuration.removeAttribute(ALLOWS_WRITING_KEY);
        if (!encoding.isEmpty()) {
            configuration.setAttribute(ENCODING_KEY, encoding);
        }
        if (allowsWriting) {
            configuration.setAttribute(ALLOWS_WRITING_KEY, true);
        }
        configuration.setMappedResources(Locations.resource(model).stream().toArray(IResource[]::new));
    }

    public Setup withFiles(String newModel, List<String> newData, boolean findData) {
        return new Setup(newModel, newData, findData, algorithm, options, encoding, allowsWriting);
    }

    public Setup withFileHandling(String newEncoding, boolean allowWriting) {
        return new Setup(model, data, findsData, algorithm, options, newEncoding, allowWriting);
    }

    public Setup withAlgorithm(String id, Map<String, String> newOptions) {
        return new Setup(model, data, findsData, id, newOptions, encoding, allowsWriting);
    }

    /** @throws CoreException if no model is named, or a file's name or the encoding is not valid */
    public Request request() throws CoreException {
        if (model.isBlank()) {
            throw new CoreException(Status.error("The launch configuration names no model."));
        }
        try {
            Path file = Locations.resolve(model);
            List<Path> files = data.isEmpty() && findsData
                    ? ModelFiles.dataFor(file).stream().toList()
                    : data.stream().map(Locations::resolve).toList();
            return new Request(file.toString(), files, algorithm, settings(), EncodingChoice.parse(encoding));
        } catch (InvalidPathException e) {
            throw new CoreException(Status.error("'" + e.getInput() + "' is not a valid file name.", e));
        } catch (IllegalArgumentException e) {
            throw new CoreException(Status.error(String.valueOf(e.getMessage()), e));
        }
    }

    /** The options, in the order of their names. */
    public Options settings() {
        Options settings = Options.DEFAULTS;
        for (Map.Entry<String, String> option : new TreeMap<>(options).entrySet()) {
            settings = settings.with(option.getKey(), option.getValue());
        }
        return settings;
    }
}

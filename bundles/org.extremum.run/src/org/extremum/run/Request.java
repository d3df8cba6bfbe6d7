package org.extremum.run;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.extremum.core.OptionException;
import org.extremum.core.Options;

/**
 * What to solve, and how.
 *
 * @param model the path of a .mod or .nl file, as the user gave it
 * @param data .dat and .csv files, read after the model
 * @param algorithm the id asked for, which may be {@code auto}
 * @param options the options that were set
 * @param encoding of the files that are not in Unicode, if the user has named one
 */
public record Request(String model, List<Path> data, String algorithm, Options options, Optional<Charset> encoding) {
    public Request(String model, List<Path> data, String algorithm, Options options) {
        this(model, data, algorithm, options, Optional.empty());
    }

    public Request {
        data = List.copyOf(data);
    }

    /** The seconds allowed for expanding and solving. A value that the solver will refuse limits nothing. */
    double timeLimit() {
        try {
            return options.get(Options.TIME_LIMIT);
        } catch (OptionException refusedLater) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** The model's file name without its folder and its last extension. */
    public String name() {
        String file = model.substring(Math.max(model.lastIndexOf('/'), model.lastIndexOf('\\')) + 1);
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }
}

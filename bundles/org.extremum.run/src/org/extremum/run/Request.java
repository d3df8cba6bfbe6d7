package org.extremum.run;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.Sources;
import org.extremum.ampl.script.Script;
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
 * @param parameters values that take the place of the files' own, under names such as {@code load} and {@code p[3]}
 */
public record Request(
        String model,
        List<Path> data,
        String algorithm,
        Options options,
        Optional<Charset> encoding,
        Map<String, Double> parameters) {
    public Request(String model, List<Path> data, String algorithm, Options options, Optional<Charset> encoding) {
        this(model, data, algorithm, options, encoding, Map.of());
    }

    public Request(String model, List<Path> data, String algorithm, Options options) {
        this(model, data, algorithm, options, Optional.empty());
    }

    public Request {
        data = List.copyOf(data);
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    public Request withAlgorithm(String id, Options settings) {
        return new Request(model, data, id, settings, encoding, parameters);
    }

    /** With these values on top of its own. */
    public Request withParameters(Map<String, Double> values) {
        Map<String, Double> all = new LinkedHashMap<>(parameters);
        all.putAll(values);
        return new Request(model, data, algorithm, options, encoding, all);
    }

    /** With the files' own values. */
    public Request withoutParameters() {
        return new Request(model, data, algorithm, options, encoding);
    }

    /**
     * Reads the files as they now stand, with the parameters' values in place.
     *
     * @throws ModelException if they cannot be read
     */
    public Model read() {
        try {
            return Script.override(Script.read(Path.of(model), data, encoding), parameters);
        } catch (InvalidPathException invalid) {
            throw new ModelException(Diagnostic.error(model, Trouble.explain(invalid)));
        }
    }

    /** As {@link #read()}, from texts that were kept. A file that is not among them comes from the disk. */
    public Model read(Map<String, String> texts) {
        List<String> names = data.stream().map(Path::toString).toList();
        return texts.isEmpty()
                ? read()
                : Script.override(Script.read(new Sources(model, names, texts), encoding), parameters);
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

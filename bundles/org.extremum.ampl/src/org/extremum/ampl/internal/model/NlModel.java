package org.extremum.ampl.internal.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Family;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.Sources;
import org.extremum.ampl.nl.NlFile;
import org.extremum.core.Problem;
import org.extremum.core.Result;

/** A model in a .nl file. It is expanded already, so it is its own instance. */
public final class NlModel implements Model, Instance {
    private static final String EXTENSION = ".nl";
    private static final List<String> COMPANIONS = List.of(EXTENSION, ".col", ".row");

    private final Sources given;
    private final NlFile file;

    public NlModel(Sources given) {
        if (!given.data().isEmpty()) {
            throw failure(given.data().get(0), "A .nl file already holds its data, so it takes no data file.");
        }
        this.given = given;
        file = given.texts().containsKey(given.model())
                ? NlFile.parse(given.model(), text(given, EXTENSION), text(given, ".col"), text(given, ".row"))
                : NlFile.read(Path.of(given.model()));
    }

    public static boolean takes(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** The texts hold one character for each byte, since the file may be binary. */
    @Override
    public Sources sources() {
        if (given.texts().containsKey(given.model())) {
            return given;
        }
        Map<String, String> texts = new LinkedHashMap<>();
        for (String extension : COMPANIONS) {
            String name = companion(given, extension);
            try {
                if (extension.equals(EXTENSION) || Files.isRegularFile(Path.of(name))) {
                    texts.put(name, Files.readString(Path.of(name), StandardCharsets.ISO_8859_1));
                }
            } catch (IOException e) {
                throw failure(name, "The file can no longer be read.");
            }
        }
        return new Sources(given.model(), List.of(), texts);
    }

    @Override
    public List<Diagnostic> warnings() {
        return List.of();
    }

    @Override
    public Instance instantiate(BooleanSupplier cancelled) {
        return this;
    }

    @Override
    public Family family(List<String> parameters) {
        if (!parameters.isEmpty()) {
            throw failure(
                    given.model(), "A .nl file has no parameters, so " + parameters.get(0) + " cannot be varied.");
        }
        return new Unvaried(this);
    }

    @Override
    public Problem problem() {
        return file.problem();
    }

    @Override
    public String output(Result result) {
        return "";
    }

    @Override
    public Optional<SourceRange> variableDeclaration(int variable) {
        return Optional.empty();
    }

    @Override
    public Optional<SourceRange> constraintDeclaration(int constraint) {
        return Optional.empty();
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of();
    }

    private static String text(Sources sources, String extension) {
        return sources.texts().getOrDefault(companion(sources, extension), "");
    }

    private static String companion(Sources sources, String extension) {
        String name = sources.model();
        return extension.equals(EXTENSION) ? name : name.substring(0, name.length() - EXTENSION.length()) + extension;
    }

    private static ModelException failure(String file, String cause) {
        return new ModelException(Diagnostic.error(file, cause));
    }

    /** The family of one instance. */
    private record Unvaried(Instance instance) implements Family {
        @Override
        public List<String> parameters() {
            return List.of();
        }

        @Override
        public double[] values() {
            return new double[0];
        }

        @Override
        public Instance instantiate(double[] values, BooleanSupplier cancelled) {
            return instance;
        }
    }
}

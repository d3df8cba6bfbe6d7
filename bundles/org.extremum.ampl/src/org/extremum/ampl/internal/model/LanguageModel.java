package org.extremum.ampl.internal.model;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Family;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.Sources;
import org.extremum.ampl.internal.parse.Observer;
import org.extremum.ampl.internal.parse.ProgramReader;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.syntax.ParsedModel;

/** A model in the AMPL language. */
public final class LanguageModel implements Model {
    private final ParsedModel program;
    private final Sources sources;
    private final List<Diagnostic> warnings;
    private final Map<String, Double> overrides;

    public LanguageModel(Sources given) {
        this(given, null);
    }

    /** @param legacy the encoding of the files that are not in Unicode */
    public LanguageModel(Sources given, @Nullable Charset legacy) {
        ProgramReader reader = new ProgramReader(new SourceSet(given.texts(), legacy), Observer.NONE);
        reader.readModel(given.model());
        if (reader.findings().errors().isEmpty() || !reader.scope().symbols().isEmpty()) {
            for (String name : given.data()) {
                reader.readData(name);
            }
        }
        try {
            reader.findings().throwIfFailed();
            program = reader.program();
            reader.findings().throwIfFailed();
        } catch (ModelException failure) {
            throw SheetWarnings.added(failure, reader.findings().warnings());
        }
        sources = new Sources(given.model(), given.data(), program.sources().texts());
        warnings = reader.findings().warnings();
        overrides = Map.of();
    }

    private LanguageModel(LanguageModel parsed, Map<String, Double> overrides) {
        program = parsed.program;
        sources = parsed.sources;
        warnings = parsed.warnings;
        this.overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    }

    /** The same files, with these values in place of theirs and of any earlier overrides. */
    public Model with(Map<String, Double> values) {
        return new LanguageModel(this, values);
    }

    public Map<String, Double> overrides() {
        return overrides;
    }

    @Override
    public Sources sources() {
        return sources;
    }

    @Override
    public List<Diagnostic> warnings() {
        return warnings;
    }

    @Override
    public Instance instantiate(BooleanSupplier cancelled) {
        return scenario().instantiate(cancelled);
    }

    @Override
    public Family family(List<String> parameters) {
        try {
            return new LanguageFamily(scenario(), parameters);
        } catch (ModelException failure) {
            throw SheetWarnings.added(failure, warnings);
        }
    }

    Scenario scenario() {
        return new Scenario(program, warnings, List.of(), new double[0])
                .with(
                        overrides.keySet().stream()
                                .map(name -> ParameterNames.parse(name, program))
                                .toList(),
                        overrides.values().stream().mapToDouble(value -> value).toArray());
    }
}

package org.extremum.ampl.internal.model;

import java.nio.charset.Charset;
import java.util.List;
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
        return new Scenario(program, warnings, List.of(), new double[0]).instantiate(cancelled);
    }

    @Override
    public Family family(List<String> parameters) {
        try {
            return new LanguageFamily(program, warnings, parameters);
        } catch (ModelException failure) {
            throw SheetWarnings.added(failure, warnings);
        }
    }
}

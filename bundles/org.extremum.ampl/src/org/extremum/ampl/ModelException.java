package org.extremum.ampl;

import java.util.List;
import java.util.stream.Stream;

/** A model or its data cannot be read. The message holds every diagnostic, each with its source line and a caret. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Diagnostic[] diagnostics;
    private final Diagnostic[] warnings;

    public ModelException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    public ModelException(List<Diagnostic> diagnostics) {
        this(diagnostics, List.of());
    }

    public ModelException(List<Diagnostic> diagnostics, List<Diagnostic> warnings) {
        this.diagnostics = diagnostics.toArray(new Diagnostic[0]);
        this.warnings = warnings.toArray(new Diagnostic[0]);
    }

    /** At least one error, in the order found. */
    public List<Diagnostic> diagnostics() {
        return List.of(diagnostics);
    }

    /** The errors, and then the warnings about spreadsheets, which may explain them. */
    public List<Diagnostic> withWarnings() {
        return Stream.concat(Stream.of(diagnostics), Stream.of(warnings)).toList();
    }

    @Override
    public String getMessage() {
        StringBuilder message = new StringBuilder();
        for (Diagnostic diagnostic : withWarnings()) {
            message.append(message.length() > 0 ? "\n" : "").append(diagnostic.render());
        }
        return message.toString();
    }
}

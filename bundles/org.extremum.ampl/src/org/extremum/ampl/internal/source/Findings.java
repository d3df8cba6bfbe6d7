package org.extremum.ampl.internal.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Span;

/** Collects the errors and warnings of one pass, each only once. */
public final class Findings {
    private final SourceSet sources;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private boolean stopped;
    private Located subject = Span.NOWHERE;

    public Findings(SourceSet sources) {
        this.sources = sources;
    }

    public void error(Fault fault) {
        if (!stopped && isNew(fault)) {
            error(sources.diagnostic(Diagnostic.Severity.ERROR, fault));
        }
        stopped |= fault.isFatal();
    }

    public void error(Diagnostic diagnostic) {
        errors.add(diagnostic);
        stopped |= errors.size() >= Limits.ERRORS;
    }

    public void warn(Fault fault) {
        if (warnings.size() < Limits.ERRORS && isNew(fault)) {
            warnings.add(sources.diagnostic(Diagnostic.Severity.WARNING, fault));
        }
    }

    public boolean has(Fault fault) {
        return seen.contains(key(fault));
    }

    /** Notes what the pass is working on, in case the memory or the stack runs out there. */
    public void workOn(Located place) {
        subject = place;
    }

    public void exhausted(VirtualMachineError error) {
        error(Fault.exhausted(subject, error));
    }

    /** Whether the pass should end, because it has passed a limit or found errors enough. */
    public boolean isStopped() {
        return stopped;
    }

    public List<Diagnostic> errors() {
        return List.copyOf(errors);
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** Starts afresh, for a file whose errors are wanted apart from those before it. */
    public void forgetErrors() {
        errors.clear();
        stopped = false;
    }

    public void throwIfFailed() {
        if (!errors.isEmpty()) {
            throw new ModelException(errors);
        }
    }

    /** An error that ends the reading of a sheet, with the warnings so far, which may explain it. */
    public ModelException failure(Fault fault) {
        return new ModelException(List.of(sources.diagnostic(Diagnostic.Severity.ERROR, fault)), warnings);
    }

    private boolean isNew(Fault fault) {
        return seen.add(key(fault));
    }

    private static String key(Fault fault) {
        return fault.start() + " " + fault.getMessage();
    }
}

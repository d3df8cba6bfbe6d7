package org.extremum.run;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.SourceRange;

/**
 * An error or a warning about a place in a model or its data.
 *
 * @param error whether it stopped the model from being read
 * @param file the file that it concerns
 * @param line counted from one; zero if it concerns the whole file
 * @param column counted from one; zero if unknown
 * @param message the cause
 * @param rendered all of the above for a person, with the source line and a caret
 */
public record Remark(boolean error, String file, int line, int column, String message, String rendered) {
    static List<Remark> of(List<Diagnostic> diagnostics) {
        List<Remark> remarks = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            SourceRange range = diagnostic.range();
            remarks.add(new Remark(
                    diagnostic.severity() == Diagnostic.Severity.ERROR,
                    range.file(),
                    range.line(),
                    range.column(),
                    diagnostic.message(),
                    diagnostic.render()));
        }
        return remarks;
    }

    /** One line: the place and the cause. */
    public String summary() {
        return (line == 0 ? file : file + ":" + line + ":" + column) + ": " + message;
    }
}

package org.extremum.ampl.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.data.SheetFiles;

/** A spreadsheet that is misread shows as an error in the model, and only its warnings lead back to it. */
final class SheetWarnings {
    private SheetWarnings() {}

    /** The failure, with those of the warnings that concern spreadsheets. */
    static ModelException added(ModelException failure, List<Diagnostic> warnings) {
        List<Diagnostic> earlier = failure.withWarnings();
        return new ModelException(
                failure.diagnostics(),
                Stream.concat(
                                warnings.stream(),
                                earlier.stream().skip(failure.diagnostics().size()))
                        .filter(warning -> SheetFiles.isSheet(warning.range().file()))
                        .distinct()
                        .toList());
    }
}

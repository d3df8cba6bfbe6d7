package org.extremum.ampl.inspect;

import java.util.List;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.editing.Kind;

/**
 * A name that a model has declared.
 *
 * @param indices what each subscript is called, such as {@code t in WEEKS}; no two are the same
 * @param dimension the length of a set's tuples, and zero for anything else
 * @param symbolic whether its values may be strings
 * @param place where the name stands in its declaration
 */
public record ModelItem(
        String name, Kind kind, List<String> indices, int dimension, boolean symbolic, SourceRange place) {
    public ModelItem {
        indices = List.copyOf(indices);
    }

    /** Whether its values are known only from the model, and are not among those of a result. */
    public boolean isData() {
        return kind == Kind.SET || kind == Kind.PARAMETER || kind == Kind.DEFINED_VARIABLE || kind == Kind.OBJECTIVE;
    }
}

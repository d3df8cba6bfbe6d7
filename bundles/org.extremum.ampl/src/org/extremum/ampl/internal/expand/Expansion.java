package org.extremum.ampl.internal.expand;

import java.util.List;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Located;
import org.extremum.expression.model.CompiledModel;

/**
 * A model written out in full.
 *
 * @param leaves the parameter behind each of the graph's parameter leaves, if it was expanded for a study
 */
public record Expansion(CompiledModel model, SymbolLayout variables, SymbolLayout constraints, List<Leaf> leaves) {
    /** One member of a parameter, with subscripts that are {@link Double}s and {@link String}s, and a place of use. */
    public record Leaf(Symbol symbol, List<Object> subscripts, Located place) {}
}

package org.extremum.ampl.internal.syntax;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.extremum.ampl.internal.source.SourceSet;

/**
 * Everything read for one model, in the order in which it is to run.
 *
 * @param slots how many dummy indices any command has in use at once
 */
public record ParsedModel(SourceSet sources, List<Symbol> symbols, List<Statement> statements, int slots) {
    /** The numbers of the given symbols and of all whose declarations depend on them, however indirectly. */
    public BitSet dependents(Collection<Symbol> causes) {
        BitSet dependents = new BitSet();
        int first = symbols.size();
        for (Symbol cause : causes) {
            dependents.set(cause.number());
            first = Math.min(first, cause.number());
        }
        // A set or a parameter mentions only earlier declarations, so one pass is enough.
        for (Symbol symbol : symbols.subList(first, symbols.size())) {
            for (Symbol dependency : symbol.dependencies()) {
                if (dependents.get(dependency.number())) {
                    dependents.set(symbol.number());
                }
            }
        }
        return dependents;
    }
}

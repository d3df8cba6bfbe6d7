package org.extremum.ampl.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.internal.expand.Expansion;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;
import org.extremum.core.text.Spelling;

/** Reads the names by which a study picks parameters or discrete variables, such as {@code cost[steel,2]}. */
final class ParameterNames {
    private ParameterNames() {}

    static Expansion.Leaf parse(String text, ParsedModel program) {
        Lexer lexer = new Lexer(text);
        lexer.readFrom(0);
        Symbol symbol = find(lexer.text(), program);
        lexer.setData(true);
        lexer.readFrom(lexer.end());
        List<Object> subscripts = new ArrayList<>();
        while (lexer.kind() == Lexer.Kind.SIGN && lexer.text().equals(subscripts.isEmpty() ? "[" : ",")) {
            lexer.readFrom(lexer.end());
            subscripts.add(lexer.kind() == Lexer.Kind.NUMBER ? (Object) Double.valueOf(lexer.number()) : lexer.text());
            lexer.readFrom(lexer.end());
        }
        if (!text.substring(lexer.start()).strip().equals(subscripts.isEmpty() ? "" : "]")) {
            throw failure(program, text + " is not a name such as load or p[3].", "");
        }
        if (subscripts.size() != symbol.arity()) {
            throw failure(
                    program,
                    symbol.name() + " takes " + symbol.arity() + " subscripts, but " + text + " has "
                            + subscripts.size() + ".",
                    "");
        }
        return new Expansion.Leaf(symbol, subscripts, Span.NOWHERE);
    }

    private static Symbol find(String name, ParsedModel program) {
        List<String> known = new ArrayList<>();
        for (Symbol symbol : program.symbols()) {
            if (symbol.mayBeDiscrete()
                    || (symbol.kind() == Symbol.Kind.PARAMETER && !symbol.is(Symbol.Trait.SYMBOLIC))) {
                if (symbol.name().equals(name)) {
                    return symbol;
                }
                known.add(symbol.name());
            }
        }
        throw failure(
                program,
                "The model has no numeric parameter " + name + ".",
                Spelling.suggest(name, known).orElse(""));
    }

    private static ModelException failure(ParsedModel program, String cause, String suggestion) {
        Fault fault = new Fault(Span.NOWHERE, cause, suggestion);
        return new ModelException(program.sources().diagnostic(Diagnostic.Severity.ERROR, fault));
    }
}

package org.extremum.ampl.internal.parse;

import java.util.List;
import org.extremum.ampl.internal.syntax.Coefficient;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;

/** Parses the phrases by which a variable or an arc enters rows that were declared before it. */
final class ColumnParser {
    private static final List<String> PHRASES = List.of("coeff", "obj", "from", "to", "cover");
    private static final List<String> OTHER_ATTRIBUTES =
            List.of(",", "<=", ">=", "=", ":=", "default", "integer", "binary");

    private final Cursor cursor;
    private final SymbolTable scope;
    private final ExpressionParser expressions;

    ColumnParser(Cursor cursor, SymbolTable scope, ExpressionParser expressions) {
        this.cursor = cursor;
        this.scope = scope;
        this.expressions = expressions;
    }

    /** Parses one phrase, such as <code>coeff {i in S} Balance[i] a[i,j]</code> or {@code from Node[i]}. */
    void phrase(Symbol variable) {
        String word = cursor.word();
        cursor.advance();
        int level = scope.level();
        Indexing indexing = expressions.indexings().optional();
        Tree.Reference row = expressions.names().target(false);
        boolean unit = !word.equals("coeff")
                && !word.equals("obj")
                && (cursor.atStatementEnd()
                        || PHRASES.contains(cursor.word())
                        || OTHER_ATTRIBUTES.contains(cursor.word()));
        Tree value = unit
                ? new Tree.Numeral(1, row.start(), row.end())
                : expressions.types().fixed(expressions.value(), "A coefficient");
        scope.close(level, cursor.start());
        if (word.equals("from")) {
            value = new Tree.Negation(value, false, value.start(), value.end());
        }
        if (admits(row, word)) {
            row.symbol().add(new Coefficient(variable, indexing, row, value));
        }
    }

    private boolean admits(Tree.Reference row, String word) {
        Symbol symbol = row.symbol();
        Tree body = symbol.definition();
        if (symbol.kind() != (word.equals("obj") ? Symbol.Kind.OBJECTIVE : Symbol.Kind.CONSTRAINT)) {
            scope.report(row, word + " takes " + (word.equals("obj") ? "an objective." : "a node or a constraint."));
            return false;
        }
        if (symbol.kind() == Symbol.Kind.OBJECTIVE && body != null && !symbol.is(Symbol.Trait.COLUMNWISE)) {
            symbol.add(Symbol.Trait.COLUMNWISE);
            symbol.setDefinition(new Tree.Binary(Infix.PLUS, body, new Tree.ToCome(symbol, body.start(), body.end())));
        }
        if (!symbol.is(Symbol.Trait.COLUMNWISE) && !symbol.is(Symbol.Trait.BROKEN)) {
            scope.report(row, symbol.name() + " has no place for this term. Write to_come, net_in or net_out in it.");
        }
        return symbol.is(Symbol.Trait.COLUMNWISE);
    }
}

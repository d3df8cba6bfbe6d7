package org.extremum.ampl.internal.syntax;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.text.Located;

/** A declaration, a piece of data or a command. */
public interface Statement extends Located {
    /** Whether running it can add to the report. */
    default boolean mayWrite() {
        return this instanceof Print
                || this instanceof Check
                || this instanceof For
                || this instanceof Repeat
                || this instanceof If;
    }

    /** Brings a symbol into the model. */
    record Declaration(Symbol symbol, int start, int end) implements Statement {}

    /** A condition that the data must meet. */
    record Check(Indexing indexing, Tree condition, int start, int end) implements Statement {}

    /** A statement that gives data, which does not depend on anything else having a value yet. */
    interface Data extends Statement {
        Symbol symbol();
    }

    /** Values for a parameter, or starting values for a variable or a constraint: subscripts, then the value. */
    record Values(Symbol symbol, DataRows rows, int start, int end) implements Data {}

    /** The default that a data statement gives a parameter. */
    record Default(Symbol symbol, Object value, int start, int end) implements Data {}

    /** The members of a set, or of one set in an indexed collection. */
    record Contents(Symbol symbol, List<Object> subscripts, DataRows rows, int start, int end) implements Data {}

    /** An assignment. */
    record Let(Indexing indexing, Tree.Reference target, Tree value, int start, int end) implements Statement {}

    /** Fixes or drops the target if {@code held}, and otherwise undoes that. A variable may get a value too. */
    record Hold(boolean held, Indexing indexing, Tree.Reference target, @Nullable Tree value, int start, int end)
            implements Statement {}

    /** Chooses among several objectives. */
    record Choose(Tree.Reference objective, int start, int end) implements Statement {}

    /** Sets an option to the concatenation of some strings. */
    record Setting(String name, List<Tree> parts, int start, int end) implements Statement {}

    /** The commands that write to the report. */
    enum Style {
        DISPLAY,
        PRINT,
        PRINTF
    }

    /** Writes to the report. */
    record Print(Style style, Indexing indexing, Tree[] items, int start, int end) implements Statement {}

    /** A loop over a set. */
    record For(String label, Indexing indexing, List<Statement> body, int start, int end) implements Statement {}

    /** A loop that goes on while the conditions before and after its body hold. */
    record Repeat(String label, Tree before, List<Statement> body, Tree after, int start, int end)
            implements Statement {}

    /** A choice between commands. */
    record If(Tree condition, List<Statement> then, List<Statement> otherwise, int start, int end)
            implements Statement {}

    /** {@code break} or {@code continue}; an empty label means the innermost loop. */
    record Jump(boolean leaves, String label, int start, int end) implements Statement {}

    /** Marks the model that is to be solved. */
    record Solve(int start, int end) implements Statement {}

    /** Ends the commands. */
    record Quit(int start, int end) implements Statement {}
}

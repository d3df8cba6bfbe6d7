package org.extremum.ampl.internal.syntax;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.text.Located;

/** A declaration, a piece of data or a command. */
public interface Statement extends Located {
    /** Whether it only shapes the model, so that running it tells the report and the solver nothing. */
    default boolean isSilent() {
        return this instanceof Declaration || this instanceof Data || this instanceof Let || this instanceof Hold;
    }

    /** Whether it is a solve, or holds one. */
    default boolean maySolve() {
        if (this instanceof If choice) {
            return anyMaySolve(choice.then()) || anyMaySolve(choice.otherwise());
        }
        return this instanceof Solve
                || (this instanceof For loop && anyMaySolve(loop.body()))
                || (this instanceof Repeat repeat && anyMaySolve(repeat.body()));
    }

    static boolean anyMaySolve(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement.maySolve()) {
                return true;
            }
        }
        return false;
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
        PRINTF,
        EXPAND,
        SHOW
    }

    /** Sends output to a file: with {@code >>} if it appends. */
    record Redirection(Tree file, boolean appends) {}

    /** Writes to the report. */
    record Print(Style style, Indexing indexing, Tree[] items, @Nullable Redirection redirection, int start, int end)
            implements Statement {}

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

    /** Assigns to a declared suffix. */
    record LetSuffix(Indexing indexing, Tree.Reference target, DeclaredSuffix suffix, Tree value, int start, int end)
            implements Statement {}

    /** Lists the variables, constraints and objectives of a named problem. */
    record Compose(Symbol problem, Tree[] members, int start, int end) implements Statement {}

    /** Makes a named problem the current one, or else the problem that a script begins with. */
    record Select(Tree.@Nullable Reference problem, int start, int end) implements Statement {}

    /** What {@code reset} and {@code update} act on. */
    enum Extent {
        MODEL,
        OPTIONS,
        DATA,
        /** The data stay, but may be given again. */
        UPDATE
    }

    /** Forgets something: of the data, those of the symbols listed, or all if none is. */
    record Reset(Extent extent, List<Symbol> symbols, int start, int end) implements Statement {}

    /** Ends the use of a file, or of all files. */
    record Close(@Nullable Tree file, int start, int end) implements Statement {}

    /** Gives the next values in a file to the targets. */
    record Read(Tree[] targets, Tree file, int start, int end) implements Statement {}

    /** Reads a data file whose name is computed, for the symbols in force at that place. */
    record Load(Tree file, List<Symbol> symbols, int start, int end) implements Statement {}

    /** Reads or writes a table. */
    record Transfer(TableLayout table, Tree[] subscripts, boolean writes, int start, int end) implements Statement {}

    /** Solves the current problem. */
    record Solve(int start, int end) implements Statement {}

    /** Ends the commands. */
    record Quit(int start, int end) implements Statement {}
}

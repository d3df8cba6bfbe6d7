package org.extremum.ampl.editing;

import org.extremum.ampl.internal.syntax.Named;
import org.extremum.ampl.internal.syntax.Symbol;

/** What a name stands for. */
public enum Kind {
    SET,
    PARAMETER,
    VARIABLE,
    DEFINED_VARIABLE,
    OBJECTIVE,
    CONSTRAINT,
    PROBLEM,
    INDEX,
    FUNCTION,
    KEYWORD,
    SUFFIX,
    /** A file that a command reads. */
    FILE;

    public static Kind of(Named named) {
        if (!(named instanceof Symbol symbol)) {
            return INDEX;
        }
        return switch (symbol.kind()) {
            case SET -> SET;
            case PARAMETER -> PARAMETER;
            case VARIABLE -> symbol.isDecision() ? VARIABLE : DEFINED_VARIABLE;
            case OBJECTIVE -> OBJECTIVE;
            case CONSTRAINT -> CONSTRAINT;
            case PROBLEM -> PROBLEM;
        };
    }
}

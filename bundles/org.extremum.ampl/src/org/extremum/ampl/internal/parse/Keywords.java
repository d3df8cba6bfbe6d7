package org.extremum.ampl.internal.parse;

import java.util.List;

/** The words of the language, and the reasons for refusing those of its parts that are not supported. */
public final class Keywords {
    /** The words that begin a supported statement. */
    public static final List<String> STATEMENTS = List.of(
            "set",
            "param",
            "var",
            "minimize",
            "maximize",
            "subject",
            "subj",
            "s.t.",
            "check",
            "data",
            "model",
            "include",
            "let",
            "fix",
            "unfix",
            "drop",
            "restore",
            "objective",
            "option",
            "options",
            "solve",
            "display",
            "print",
            "printf",
            "for",
            "repeat",
            "if",
            "break",
            "continue",
            "reset",
            "end",
            "quit",
            "exit",
            "commands",
            "problem",
            "update",
            "read",
            "write",
            "table",
            "expand",
            "show",
            "suffix",
            "close",
            "node",
            "arc");

    /** The words that cannot be declared. */
    public static final List<String> RESERVED = List.of(
            "Infinity",
            "binary",
            "by",
            "complements",
            "default",
            "dimen",
            "div",
            "else",
            "exists",
            "forall",
            "if",
            "in",
            "integer",
            "less",
            "not",
            "setof",
            "sum",
            "symbolic",
            "then",
            "union",
            "within");

    /** The words that have a meaning only in some places, and may be declared. */
    public static final List<String> CONTEXTUAL = List.of(
            "and",
            "circular",
            "cross",
            "diff",
            "inter",
            "interval",
            "max",
            "min",
            "mod",
            "or",
            "ordered",
            "prod",
            "reversed",
            "symdiff",
            "to",
            "until",
            "while",
            "coeff",
            "obj",
            "from",
            "to_come",
            "net_in",
            "net_out",
            "IN",
            "OUT",
            "INOUT");

    /** Values that AMPL declares itself, and that have no counterpart here. */
    static final List<String> UNSUPPORTED_VALUES =
            List.of("solve_result_table", "_probname", "_snvars", "_sncons", "_snobjs", "_svar", "_scon", "_sobj");

    private Keywords() {}

    static boolean startsStatement(String word) {
        return STATEMENTS.contains(word);
    }

    /** Why a statement that begins with this word is refused, or empty. */
    static String statementRefusal(String word) {
        return switch (word) {
            case "function", "load", "unload", "reload", "call" ->
                "Imported functions (" + word + ") are not supported.";
            case "shell", "write", "remove", "cd" ->
                "The " + word + " command is not supported: a model never runs a program, and writes only its output.";
            case "redeclare", "delete", "purge" ->
                "The " + word + " command is not supported. Use 'drop' to leave out a constraint or an objective.";
            case "while" -> "A loop with a condition is written 'repeat while condition { ... }'.";
            case "environ", "xref", "solution", "unset", "defaultsym", "csvdisplay", "_display" ->
                "The " + word + " command is not supported.";
            default -> "";
        };
    }

    /** Why an undeclared name of AMPL's own is refused in an expression, or empty. */
    static String nameRefusal(String word) {
        return switch (word) {
            case "count", "atleast", "atmost", "exactly", "numberof", "alldiff" ->
                "The counting operator " + word + " is not supported.";
            case "match", "sub", "gsub", "str2time", "time2str", "alias", "indexarity", "num0" ->
                "The function " + word + " is not supported.";
            default -> "";
        };
    }
}

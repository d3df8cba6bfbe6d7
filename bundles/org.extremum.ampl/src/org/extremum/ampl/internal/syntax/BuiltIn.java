package org.extremum.ampl.internal.syntax;

import org.eclipse.jdt.annotation.Nullable;

/** The names that exist without a declaration. */
public enum BuiltIn {
    SOLVE_RESULT("solve_result", 0),
    SOLVE_RESULT_NUMBER("solve_result_num", 0),
    SOLVE_MESSAGE("solve_message", 0),
    SOLVE_TIME("_solve_time", 0),
    TOTAL_SOLVE_TIME("_total_solve_time", 0),
    SOLVE_ELAPSED_TIME("_solve_elapsed_time", 0),
    TOTAL_SOLVE_ELAPSED_TIME("_total_solve_elapsed_time", 0),
    SOLVE_USER_TIME("_solve_user_time", 0),
    TOTAL_SOLVE_USER_TIME("_total_solve_user_time", 0),
    SOLVE_SYSTEM_TIME("_solve_system_time", 0),
    TOTAL_SOLVE_SYSTEM_TIME("_total_solve_system_time", 0),
    SCRIPT_TIME("_ampl_time", 0),
    SCRIPT_USER_TIME("_ampl_user_time", 0),
    SCRIPT_SYSTEM_TIME("_ampl_system_time", 0),
    SCRIPT_ELAPSED_TIME("_ampl_elapsed_time", 0),
    SOLVE_EXIT_CODE("solve_exitcode", 0),
    VARIABLE_COUNT("_nvars", 0),
    CONSTRAINT_COUNT("_ncons", 0),
    OBJECTIVE_COUNT("_nobjs", 0),
    VARIABLE_NAME("_varname", 1),
    CONSTRAINT_NAME("_conname", 1),
    OBJECTIVE_NAME("_objname", 1),
    VARIABLE("_var", 1),
    CONSTRAINT("_con", 1),
    OBJECTIVE("_obj", 1);

    private final String text;
    private final int arity;

    BuiltIn(String text, int arity) {
        this.text = text;
        this.arity = arity;
    }

    public static @Nullable BuiltIn named(String name) {
        for (BuiltIn builtIn : values()) {
            if (builtIn.text.equals(name)) {
                return builtIn;
            }
        }
        return null;
    }

    public String text() {
        return text;
    }

    public int arity() {
        return arity;
    }

    /** The kind of thing that it counts, names or stands for. */
    public Symbol.Kind subject() {
        return switch (this) {
            case VARIABLE, VARIABLE_NAME, VARIABLE_COUNT -> Symbol.Kind.VARIABLE;
            case CONSTRAINT, CONSTRAINT_NAME, CONSTRAINT_COUNT -> Symbol.Kind.CONSTRAINT;
            case OBJECTIVE, OBJECTIVE_NAME, OBJECTIVE_COUNT -> Symbol.Kind.OBJECTIVE;
            default -> Symbol.Kind.PARAMETER;
        };
    }

    public boolean takesSuffixes() {
        return this == VARIABLE || this == CONSTRAINT || this == OBJECTIVE;
    }
}

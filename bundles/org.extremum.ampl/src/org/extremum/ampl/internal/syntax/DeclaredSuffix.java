package org.extremum.ampl.internal.syntax;

import java.util.regex.Pattern;

/**
 * A suffix that holds whatever a script assigns to it.
 *
 * @param returned whether the script expects a solver to fill it
 */
public record DeclaredSuffix(String text, boolean returned) implements Attribute {
    /** Where it is positive, an integer variable is continuous. */
    public static final DeclaredSuffix RELAX = new DeclaredSuffix("relax", false);

    /** Suffixes that other solvers return, whether or not a script declares them. */
    private static final Pattern RETURNED =
            Pattern.compile("d?unbdd|iis|up|down|current|bestbound|(abs|rel)mipgap|npool|sens(lb|ub|obj|rhs)(lo|hi)");

    /** Whether solvers return a suffix of this name. */
    public static boolean isReturned(String name) {
        return RETURNED.matcher(name).matches();
    }
}

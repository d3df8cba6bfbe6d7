package org.extremum.ampl.internal.syntax;

/**
 * A suffix that holds whatever a script assigns to it.
 *
 * @param returned whether the script expects a solver to fill it
 */
public record DeclaredSuffix(String text, boolean returned) implements Attribute {
    /** Where it is positive, an integer variable is continuous. */
    public static final DeclaredSuffix RELAX = new DeclaredSuffix("relax", false);
}

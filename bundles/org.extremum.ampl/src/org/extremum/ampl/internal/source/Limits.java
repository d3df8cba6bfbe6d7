package org.extremum.ampl.internal.source;

/** The sizes past which a model is refused. They are stated in docs/language.md. */
public final class Limits {
    /** Bytes in one file, and characters in all the files of a model. */
    public static final int FILE_SIZE = 200_000_000;

    /** Files read for one model. */
    public static final int FILES = 1_000;

    /** Levels of brackets, operators and blocks inside one another. This many fit in a stack of 1 MB. */
    public static final int NESTING = 500;

    /** Components of a set's members. */
    public static final int DIMENSION = 100;

    /** Variables, constraints, and members of a set or a parameter that has to be stored. */
    public static final int MEMBERS = 10_000_000;

    /** Operations in the expanded model. */
    public static final int OPERATIONS = 50_000_000;

    /** Solves in one run of a script. */
    public static final int SOLVES = 1_000_000;

    /** Operations worked out and index values visited between two solves, which also ends an endless loop. */
    public static final long STEPS = 500_000_000;

    /** Characters in a computed string, and in the output of a model's commands. */
    public static final int TEXT = 10_000_000;

    /** Errors reported in one pass. */
    public static final int ERRORS = 100;

    private Limits() {}
}

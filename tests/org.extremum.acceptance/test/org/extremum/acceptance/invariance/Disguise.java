package org.extremum.acceptance.invariance;

/** A way to write a model differently that changes nothing about its answer. */
enum Disguise {
    VARIABLE_UNITS,
    ROW_UNITS,
    OBJECTIVE_UNITS,
    SHIFT,
    ORDER,
    OBJECTIVE_CONSTANT,
    REPEATED_ROW,
    PARAMETER_AS_VARIABLE
}

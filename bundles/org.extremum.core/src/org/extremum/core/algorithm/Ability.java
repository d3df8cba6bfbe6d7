package org.extremum.core.algorithm;

/** What an algorithm declares, in its plugin.xml, that it can handle. */
public enum Ability {
    /** Equality constraints. */
    EQUALITIES,
    /** Inequality and range constraints. */
    INEQUALITIES,
    /** Bounds on the variables. */
    BOUNDS,
    /** Many thousands of variables, because it keeps no dense matrix. */
    LARGE,
    /** A start near the solution saves it most of the work. */
    WARM_START,
    /** It seeks a minimum, rather than any stationary point. */
    DESCENT,
    /** Variables that must be whole numbers or one of a list, as told by {@link org.extremum.core.Integrality}. */
    INTEGERS,
    /** It takes only an objective that is known to be a sum of squares, and is the first choice for one. */
    ONLY_SQUARES,
    /** It takes only a problem whose objective and constraints are all known to be linear. */
    ONLY_LINEAR,
    /** It searches the whole model, which it is given as written. */
    GLOBAL
}

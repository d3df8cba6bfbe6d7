package org.extremum.core;

import java.util.Locale;

/** How far a status reaches. */
public enum Scope {
    /** It holds around the point. Elsewhere the model may have a better optimum, or a feasible point. */
    LOCAL,
    /** The status, which is optimal, infeasible or unbounded, is proved for the whole model. */
    GLOBAL;

    /** The name as reports spell it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}

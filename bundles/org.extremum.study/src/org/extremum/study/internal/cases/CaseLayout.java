package org.extremum.study.internal.cases;

import java.io.Serializable;
import java.util.List;

/** Gives the parameter values of a case from its index alone. Its {@code toString} describes it to a user. */
public interface CaseLayout extends Serializable {
    List<String> parameters();

    long size();

    /** In a new array. */
    double[] values(long index);

    /** See {@link org.extremum.study.Cases#lineLength()}. */
    default long lineLength() {
        return 1;
    }

    /** Empty if the case has no name. */
    default String label(long index) {
        return "";
    }

    default boolean isLabelled() {
        return false;
    }
}

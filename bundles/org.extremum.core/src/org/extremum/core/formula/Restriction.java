package org.extremum.core.formula;

import org.extremum.core.Bounds;
import org.extremum.core.Problem;

/** The part of a problem whose other parts depend on its bounds, and so must be worked out anew for others. */
public interface Restriction {
    /** The same functions of continuous variables in another box. It may share work space with the problem. */
    Problem within(Bounds box);
}

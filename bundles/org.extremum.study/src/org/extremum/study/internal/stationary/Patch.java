package org.extremum.study.internal.stationary;

import org.extremum.core.formula.Interval;
import org.extremum.study.UndecidedRegion.Reason;

/**
 * A box that may hold stationary points of one case.
 *
 * @param doubt what kept the box that it was cut from undecided
 */
record Patch(ActiveCase conditions, Interval[] box, Reason doubt) {}

/** Interval arithmetic for the operators of a graph: their ranges, those of their derivatives, and their inverses. */
@NonNullByDefault
package org.extremum.expression.interval;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The simplex method as an algorithm for linear models. The method itself is in the kit. */
@NonNullByDefault
package org.extremum.algorithms.simplex.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

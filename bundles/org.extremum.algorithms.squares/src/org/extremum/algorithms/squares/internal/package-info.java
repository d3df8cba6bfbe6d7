/** The Levenberg-Marquardt method in Moré's form (1978), with bounds, bent steps and a switch to Newton's model. */
@NonNullByDefault
package org.extremum.algorithms.squares.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

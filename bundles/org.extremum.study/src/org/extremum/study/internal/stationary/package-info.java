/** Sighting every stationary point in a box, with proof, by interval Newton and bisection. */
@NonNullByDefault
package org.extremum.study.internal.stationary;

import org.eclipse.jdt.annotation.NonNullByDefault;

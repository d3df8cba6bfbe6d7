/** Contours of a problem in the plane of two of its variables. */
@NonNullByDefault
package org.extremum.ui.results.internal.contour;

import org.eclipse.jdt.annotation.NonNullByDefault;

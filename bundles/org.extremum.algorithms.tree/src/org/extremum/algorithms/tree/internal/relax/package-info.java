/** Bounds for one box: propagation, and linear programs whose bounds survive rounding. */
@NonNullByDefault
package org.extremum.algorithms.tree.internal.relax;

import org.eclipse.jdt.annotation.NonNullByDefault;

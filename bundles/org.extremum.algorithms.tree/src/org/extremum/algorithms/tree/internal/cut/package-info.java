/** Rows that hold at every whole point, and cut off the solution of a relaxation. */
@NonNullByDefault
package org.extremum.algorithms.tree.internal.cut;

import org.eclipse.jdt.annotation.NonNullByDefault;

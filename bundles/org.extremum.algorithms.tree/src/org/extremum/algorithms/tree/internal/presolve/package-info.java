/** Narrows the box and strengthens the rows before any linear program is solved. */
@NonNullByDefault
package org.extremum.algorithms.tree.internal.presolve;

import org.eclipse.jdt.annotation.NonNullByDefault;

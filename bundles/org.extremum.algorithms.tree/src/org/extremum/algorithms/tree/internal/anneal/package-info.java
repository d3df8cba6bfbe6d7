/** Seeks good points of discrete problems by changing a few variables at a time. */
@NonNullByDefault
package org.extremum.algorithms.tree.internal.anneal;

import org.eclipse.jdt.annotation.NonNullByDefault;

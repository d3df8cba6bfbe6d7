/** The algorithm {@code global}: one tree search for integer variables and for proofs. */
@NonNullByDefault
package org.extremum.algorithms.tree.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

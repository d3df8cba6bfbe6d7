/** The tree: its nodes, branching, heuristics, and the rounds in which threads explore it. */
@NonNullByDefault
package org.extremum.algorithms.tree.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;

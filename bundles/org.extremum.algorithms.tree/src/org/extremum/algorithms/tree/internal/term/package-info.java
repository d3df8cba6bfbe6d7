/** The simple terms of which every model is made, each with its interval rules and its linear estimators. */
@NonNullByDefault
package org.extremum.algorithms.tree.internal.term;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A model rewritten as linear rows over its variables and over new columns, each defined by one simple term. */
@NonNullByDefault
package org.extremum.algorithms.tree.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;

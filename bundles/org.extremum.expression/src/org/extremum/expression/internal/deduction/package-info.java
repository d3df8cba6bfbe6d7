/** What follows from a model's formulas: ranges, implied bounds, sizes of terms and convexity. */
@NonNullByDefault
package org.extremum.expression.internal.deduction;

import org.eclipse.jdt.annotation.NonNullByDefault;

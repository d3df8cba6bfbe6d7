/** Turns a model with kinks and jumps into smooth ones: by new variables where that is exact, and else by pieces. */
@NonNullByDefault
package org.extremum.expression.internal.kinks;

import org.eclipse.jdt.annotation.NonNullByDefault;

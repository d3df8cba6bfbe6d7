/** A sparse simplex method for linear programs with bounds, made to be solved again and again. */
@NonNullByDefault
package org.extremum.algorithms.kit.simplex;

import org.eclipse.jdt.annotation.NonNullByDefault;

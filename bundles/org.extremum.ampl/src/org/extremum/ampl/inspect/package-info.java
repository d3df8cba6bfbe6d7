/** The values of a model's names, and the terms of its formulas, at one moment of its commands. */
@NonNullByDefault
package org.extremum.ampl.inspect;

import org.eclipse.jdt.annotation.NonNullByDefault;

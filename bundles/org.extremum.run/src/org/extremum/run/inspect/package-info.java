/** Looks into a finished run's model at the run's point: its data, the terms of its formulas and its derivatives. */
@NonNullByDefault
package org.extremum.run.inspect;

import org.eclipse.jdt.annotation.NonNullByDefault;

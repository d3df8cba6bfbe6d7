/** Fills sets, parameters and scenarios from the columns of sheets. Not API. */
@NonNullByDefault
package org.extremum.ampl.data;

import org.eclipse.jdt.annotation.NonNullByDefault;

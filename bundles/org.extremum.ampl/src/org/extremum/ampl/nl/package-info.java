/** The files that modelling tools exchange: .nl in, .sol out (D. M. Gay, Writing .nl Files). Not API. */
@NonNullByDefault
package org.extremum.ampl.nl;

import org.eclipse.jdt.annotation.NonNullByDefault;

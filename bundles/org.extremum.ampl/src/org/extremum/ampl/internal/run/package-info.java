/** Evaluates a model's sets and parameters, runs its commands and collects what they write. */
@NonNullByDefault
package org.extremum.ampl.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;

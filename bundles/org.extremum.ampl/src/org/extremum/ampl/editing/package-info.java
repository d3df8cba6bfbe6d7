/**
 * What an editor needs to know about a .mod or .dat text, free of any user interface. Start at {@link
 * org.extremum.ampl.editing.ModelAnalysis}.
 */
@NonNullByDefault
package org.extremum.ampl.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;

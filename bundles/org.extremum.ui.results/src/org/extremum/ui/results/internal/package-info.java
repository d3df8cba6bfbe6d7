/** The Results view: the list of runs, the tabs for what is selected in it, and its commands. */
@NonNullByDefault
package org.extremum.ui.results.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

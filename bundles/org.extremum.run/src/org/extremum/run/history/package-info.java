/** The runs that the workbench remembers, a file for each. Start at {@link RunHistory}. Not API. */
@NonNullByDefault
package org.extremum.run.history;

import org.eclipse.jdt.annotation.NonNullByDefault;

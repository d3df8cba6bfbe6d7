/** Runs and comparisons as text, JSON, CSV and HTML. Start at {@link Format}. Not API. */
@NonNullByDefault
package org.extremum.report;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What differs between two versions of a model's files. Start at {@link SourceDifferences}. Not API. */
@NonNullByDefault
package org.extremum.ampl.difference;

import org.eclipse.jdt.annotation.NonNullByDefault;

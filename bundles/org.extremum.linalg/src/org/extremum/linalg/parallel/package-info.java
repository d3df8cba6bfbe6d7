/** Cancellable work on several threads. */
@NonNullByDefault
package org.extremum.linalg.parallel;

import org.eclipse.jdt.annotation.NonNullByDefault;

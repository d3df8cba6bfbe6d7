/** What Extremum's own bundles share: problems that wrap problems, and tools for points and derivatives. Not API. */
@NonNullByDefault
package org.extremum.core.toolkit;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the core offers an algorithm that searches a whole problem. */
@NonNullByDefault
package org.extremum.core.search;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Dense vectors and compressed rows, as plain arrays. */
@NonNullByDefault
package org.extremum.linalg.arrays;

import org.eclipse.jdt.annotation.NonNullByDefault;

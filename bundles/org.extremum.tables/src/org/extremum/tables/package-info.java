/** CSV as people save it, in and out. Start at {@link Sheet}. Not API. */
@NonNullByDefault
package org.extremum.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;

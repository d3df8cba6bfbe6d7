/** Reading and solving a model file, and the record of what happened. Start at {@link Runner}. Not API. */
@NonNullByDefault
package org.extremum.run;

import org.eclipse.jdt.annotation.NonNullByDefault;

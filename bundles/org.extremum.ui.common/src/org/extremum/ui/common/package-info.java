/** The workspace's run history, and the way to the view that shows it. Start at {@link Results}. Not API. */
@NonNullByDefault
package org.extremum.ui.common;

import org.eclipse.jdt.annotation.NonNullByDefault;

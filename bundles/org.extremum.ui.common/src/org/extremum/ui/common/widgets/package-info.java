/** Tables, tabs and other parts from which views of results are built. Not API. */
@NonNullByDefault
package org.extremum.ui.common.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;

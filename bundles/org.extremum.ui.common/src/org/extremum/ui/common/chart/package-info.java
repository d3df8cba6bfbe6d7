/** Charts, drawn by JFreeChart into images off the display's thread. Not API. */
@NonNullByDefault
package org.extremum.ui.common.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;

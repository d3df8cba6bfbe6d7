/** Studies as tables and charts. Not API. */
@NonNullByDefault
package org.extremum.report.study;

import org.eclipse.jdt.annotation.NonNullByDefault;

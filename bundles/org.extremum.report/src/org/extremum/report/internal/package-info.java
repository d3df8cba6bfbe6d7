/** A page for each format, and charts as SVG. */
@NonNullByDefault
package org.extremum.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

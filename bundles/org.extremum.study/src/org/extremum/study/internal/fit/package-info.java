/** The steps of a fit: its data, its starts, its solves and its statistics. */
@NonNullByDefault
package org.extremum.study.internal.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;

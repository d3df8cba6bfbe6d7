/** The tables of one run: its variables, constraints and data, as lists, as grids and term by term. */
@NonNullByDefault
package org.extremum.ui.results.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;

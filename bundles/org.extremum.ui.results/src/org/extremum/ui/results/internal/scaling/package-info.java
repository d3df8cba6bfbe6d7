/** The picture of a run's derivatives, and the advice on their scaling. */
@NonNullByDefault
package org.extremum.ui.results.internal.scaling;

import org.eclipse.jdt.annotation.NonNullByDefault;

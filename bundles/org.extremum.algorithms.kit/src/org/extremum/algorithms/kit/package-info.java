/** What algorithms share: the filter, distances from bounds, and the models of the Hessian. */
@NonNullByDefault
package org.extremum.algorithms.kit;

import org.eclipse.jdt.annotation.NonNullByDefault;

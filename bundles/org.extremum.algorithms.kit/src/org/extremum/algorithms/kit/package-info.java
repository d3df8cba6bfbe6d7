/** What algorithms share: the filter, and the matrices that stand for the Lagrangian's Hessian. */
@NonNullByDefault
package org.extremum.algorithms.kit;

import org.eclipse.jdt.annotation.NonNullByDefault;

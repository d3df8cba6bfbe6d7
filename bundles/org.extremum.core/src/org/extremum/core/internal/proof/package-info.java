/** Proofs that no point is feasible, which survive rounding and do not depend on units. */
@NonNullByDefault
package org.extremum.core.internal.proof;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a problem that is written as formulas can tell about itself, beyond values and derivatives. */
@NonNullByDefault
package org.extremum.core.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;

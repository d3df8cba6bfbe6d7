/** Black boxes whose values carry noise: how much, when it hides further gain, and what can still be said. */
@NonNullByDefault
package org.extremum.core.internal.noise;

import org.eclipse.jdt.annotation.NonNullByDefault;

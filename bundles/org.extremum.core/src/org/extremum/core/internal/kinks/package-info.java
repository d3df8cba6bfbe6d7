/** Solves a model with kinks and jumps by smooth solves, and reports in the model's own terms. */
@NonNullByDefault
package org.extremum.core.internal.kinks;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Sliders on parameters, and the run that follows them. */
@NonNullByDefault
package org.extremum.ui.study.internal.sliders;

import org.eclipse.jdt.annotation.NonNullByDefault;

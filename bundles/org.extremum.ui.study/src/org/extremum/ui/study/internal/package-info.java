/** Asks what to study, runs the study and shows what it finds. */
@NonNullByDefault
package org.extremum.ui.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

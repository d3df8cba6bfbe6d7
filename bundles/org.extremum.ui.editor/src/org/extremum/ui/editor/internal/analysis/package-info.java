/** Analyses the edited text in the background, and shows its errors and what the runs say of it. */
@NonNullByDefault
package org.extremum.ui.editor.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;

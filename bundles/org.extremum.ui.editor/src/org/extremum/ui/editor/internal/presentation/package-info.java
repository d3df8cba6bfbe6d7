/** Help with reading: colours, folding, the outline, occurrences and links. */
@NonNullByDefault
package org.extremum.ui.editor.internal.presentation;

import org.eclipse.jdt.annotation.NonNullByDefault;

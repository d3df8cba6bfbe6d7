/** Shows the references to a name in the Search view. */
@NonNullByDefault
package org.extremum.ui.editor.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;

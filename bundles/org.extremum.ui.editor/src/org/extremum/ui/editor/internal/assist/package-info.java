/** Help with writing: completion, templates, hovers and renaming. */
@NonNullByDefault
package org.extremum.ui.editor.internal.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;

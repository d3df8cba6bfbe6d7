/** The commands that start and stop solves, and the links to the platform's launching framework. */
@NonNullByDefault
package org.extremum.ui.launch.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The perspective, the wizards, the first start and the preferences. Not API. */
@NonNullByDefault
package org.extremum.ui.product;

import org.eclipse.jdt.annotation.NonNullByDefault;

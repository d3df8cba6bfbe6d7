/** Text from and for people: characters, numbers, spelling, faults at a place, and safe writing. Not API. */
@NonNullByDefault
package org.extremum.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;

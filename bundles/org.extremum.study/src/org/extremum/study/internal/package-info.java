/** What all studies share: names, random numbers, and parallel work whose results arrive in order. */
@NonNullByDefault
package org.extremum.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

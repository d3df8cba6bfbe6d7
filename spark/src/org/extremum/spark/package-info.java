/** Runs sweeps on Apache Spark. Not API. */
@NonNullByDefault
package org.extremum.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The AMPL solver protocol: its command line, Ipopt's options, and standing in for Ipopt. */
@NonNullByDefault
package org.extremum.cli.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

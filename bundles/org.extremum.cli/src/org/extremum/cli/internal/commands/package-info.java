/** The commands, a class each, the flags that they share, and the protocol by which modelling tools call. */
@NonNullByDefault
package org.extremum.cli.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;

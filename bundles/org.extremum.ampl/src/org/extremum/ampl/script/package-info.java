/** Runs a model's commands to their end, with any number of solves. */
@NonNullByDefault
package org.extremum.ampl.script;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * {@code extremum serve}: a resident process that runs the start script's calls.
 *
 * <p>The client is the start script itself, so the two talk through what a POSIX shell can use without further
 * programs: named pipes, in a folder that only its owner can enter. A pipe also tells each side when the other is dead.
 */
@NonNullByDefault
package org.extremum.cli.internal.server;

import org.eclipse.jdt.annotation.NonNullByDefault;

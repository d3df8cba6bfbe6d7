package org.extremum.run.history;

import java.io.IOException;

/** An entry whose format this release does not know. It is not damaged, and must be left as it is. */
final class LaterFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    LaterFormatException(int format) {
        super("Its format is " + format + ", and this release reads up to " + EntryWriter.FORMAT + ".");
    }
}

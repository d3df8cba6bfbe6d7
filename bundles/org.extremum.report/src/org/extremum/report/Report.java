package org.extremum.report;

import java.io.IOException;
import org.extremum.run.Run;

/** A report on runs, written as each of them ends. */
public interface Report {
    /** Writes a run and flushes. */
    void add(Run run) throws IOException;

    /** Ends the report and flushes. The destination stays open. */
    void finish() throws IOException;
}

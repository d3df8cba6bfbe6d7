package org.extremum.ui.study.internal;

import java.io.IOException;

/** A study that has been defined and checked, and is ready to run in the background. */
@FunctionalInterface
interface StudyWork {
    StudyFindings run(StudyMonitor watch) throws IOException;
}

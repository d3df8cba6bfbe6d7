package org.extremum.ui.study.internal;

import java.io.IOException;
import org.extremum.report.study.StudyReport;

/** A study that has been defined and checked, and is ready to run in the background. */
@FunctionalInterface
interface StudyWork {
    StudyReport run(StudyMonitor watch) throws IOException;
}

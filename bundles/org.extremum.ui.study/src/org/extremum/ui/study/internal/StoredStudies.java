package org.extremum.ui.study.internal;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.extremum.report.study.StudyShelf;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.Exhibits;
import org.osgi.framework.FrameworkUtil;

/** The studies in the workspace's state. */
public final class StoredStudies implements Exhibits.Source {
    static StudyShelf shelf() {
        return new StudyShelf(Platform.getStateLocation(FrameworkUtil.getBundle(StoredStudies.class))
                .toPath()
                .resolve("studies"));
    }

    static void report(String message, Exception cause) {
        ILog.of(StoredStudies.class).warn(message, cause);
    }

    @Override
    public List<Exhibit> load(Exhibits into) {
        StudyShelf shelf = shelf();
        return shelf.readAll(StoredStudies::report).stream()
                .<Exhibit>map(card -> new Study(shelf, card, into))
                .toList();
    }
}

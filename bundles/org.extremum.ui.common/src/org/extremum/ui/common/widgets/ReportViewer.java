package org.extremum.ui.common.widgets;

import java.nio.file.Path;
import org.eclipse.swt.program.Program;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Shows an HTML file. That is the desktop's browser, unless a service of this type is registered. */
@FunctionalInterface
public interface ReportViewer {
    /** Called on the display's thread. False if there is nothing to show it with. */
    boolean show(Path page);

    static boolean open(Path page) {
        BundleContext context = FrameworkUtil.getBundle(ReportViewer.class).getBundleContext();
        ServiceReference<ReportViewer> registered = context.getServiceReference(ReportViewer.class);
        if (registered == null) {
            return Program.launch(page.toAbsolutePath().toString());
        }
        try {
            return context.getService(registered).show(page);
        } finally {
            context.ungetService(registered);
        }
    }
}

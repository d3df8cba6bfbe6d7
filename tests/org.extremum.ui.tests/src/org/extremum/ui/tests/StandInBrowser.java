package org.extremum.ui.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.extremum.ui.common.widgets.ReportViewer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Takes the place of the desktop's browser, so that no test starts one. */
public final class StandInBrowser implements ReportViewer, BeforeEachCallback, AfterEachCallback {
    private final List<Path> shown = new ArrayList<>();
    private boolean installed = true;
    private ServiceRegistration<ReportViewer> registration;

    public List<Path> shown() {
        return shown;
    }

    public void uninstall() {
        installed = false;
    }

    @Override
    public boolean show(Path page) {
        return installed && shown.add(page);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        registration = FrameworkUtil.getBundle(ReportViewer.class)
                .getBundleContext()
                .registerService(ReportViewer.class, this, null);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        registration.unregister();
    }
}

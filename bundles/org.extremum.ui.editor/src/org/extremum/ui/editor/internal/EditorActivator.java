package org.extremum.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.ui.editor.internal.analysis.ProblemMarkers;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Keeps the Problems view up to date from the moment that a model is first opened. */
@NonNullByDefault({})
public final class EditorActivator implements BundleActivator {
    private ProblemMarkers markers;

    @Override
    public void start(BundleContext context) {
        markers = new ProblemMarkers();
        context.registerService(ProblemMarkers.class, markers, null);
        markers.start();
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        markers.stop();
    }
}

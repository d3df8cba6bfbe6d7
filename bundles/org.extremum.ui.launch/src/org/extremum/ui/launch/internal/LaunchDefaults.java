package org.extremum.ui.launch.internal;

import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.extremum.ui.launch.Launching;

/** The defaults of this bundle's preferences. */
public final class LaunchDefaults extends AbstractPreferenceInitializer {
    @Override
    public void initializeDefaultPreferences() {
        IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(Launching.PLUGIN_ID);
        defaults.putBoolean(Launching.SAVE_BEFORE_SOLVING, true);
        defaults.putBoolean(Launching.LOG_ITERATIONS, true);
    }
}

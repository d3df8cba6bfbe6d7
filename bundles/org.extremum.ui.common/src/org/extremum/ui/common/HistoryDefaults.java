package org.extremum.ui.common;

import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;

/** The defaults of the history's preferences. */
public final class HistoryDefaults extends AbstractPreferenceInitializer {
    static final int HISTORY_SIZE = 50;

    @Override
    public void initializeDefaultPreferences() {
        DefaultScope.INSTANCE.getNode(Results.PLUGIN_ID).putInt(Results.HISTORY_SIZE, HISTORY_SIZE);
    }
}

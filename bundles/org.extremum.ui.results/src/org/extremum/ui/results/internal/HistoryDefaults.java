package org.extremum.ui.results.internal;

import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.extremum.ui.common.Results;

/** The defaults of the history's preferences, which the platform asks of the bundle that they are named after. */
public final class HistoryDefaults extends AbstractPreferenceInitializer {

    @Override
    public void initializeDefaultPreferences() {
        DefaultScope.INSTANCE.getNode(Results.PLUGIN_ID).putInt(Results.HISTORY_SIZE, Results.DEFAULT_HISTORY_SIZE);
    }
}

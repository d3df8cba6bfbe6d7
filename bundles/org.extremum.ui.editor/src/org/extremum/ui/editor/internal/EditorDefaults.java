package org.extremum.ui.editor.internal;

import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.extremum.ui.editor.Editing;

/** Every aid is on until it is switched off. */
public final class EditorDefaults extends AbstractPreferenceInitializer {
    @Override
    public void initializeDefaultPreferences() {
        IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(Editing.PLUGIN_ID);
        defaults.putBoolean(Editing.MARK_OCCURRENCES, true);
        defaults.putBoolean(Editing.FOLDING, true);
        defaults.putBoolean(Editing.MATCH_BRACKETS, true);
        defaults.putBoolean(Editing.CLOSE_BRACKETS, true);
        defaults.put(Editing.BRACKET_COLOUR, "232,135,43");
    }
}

package org.extremum.ui.editor;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The ids and preferences of this bundle. */
public final class Editing {
    public static final String PLUGIN_ID = "org.extremum.ui.editor";
    public static final String EDITOR_ID = PLUGIN_ID + ".editor";
    public static final String DATA_EDITOR_ID = PLUGIN_ID + ".dataEditor";

    /** The type of the markers in the Problems view. */
    public static final String MARKER_TYPE = PLUGIN_ID + ".problem";

    public static final String MARK_OCCURRENCES = "markOccurrences";
    public static final String FOLDING = "folding";
    public static final String MATCH_BRACKETS = "matchBrackets";
    public static final String CLOSE_BRACKETS = "closeBrackets";
    public static final String BRACKET_COLOUR = "bracketColour";

    private Editing() {}

    /** Holds the preferences above, and the user's templates. */
    public static IPreferenceStore preferences() {
        return new ScopedPreferenceStore(InstanceScope.INSTANCE, PLUGIN_ID);
    }
}

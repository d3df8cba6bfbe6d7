package org.extremum.ui.editor.internal.presentation;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.editing.Token;
import org.extremum.ui.editor.Editing;

/** The editor's colours. Their values are in plugin.xml and, for the dark theme, in css/dark.css. */
public enum Colour {
    KEYWORD,
    FUNCTION,
    NUMBER,
    STRING,
    COMMENT,
    SET,
    PARAMETER,
    VARIABLE,
    /** The names of objectives and constraints. */
    RELATION;

    /** The id of the colour's definition in the theme. */
    public String key() {
        return Editing.PLUGIN_ID + "." + name().toLowerCase(Locale.ROOT);
    }

    TextAttribute attribute() {
        int style = this == KEYWORD || this == RELATION ? SWT.BOLD : SWT.NORMAL;
        return new TextAttribute(
                PlatformUI.getWorkbench()
                        .getThemeManager()
                        .getCurrentTheme()
                        .getColorRegistry()
                        .get(key()),
                null,
                style);
    }

    static Optional<Colour> of(Kind kind) {
        return switch (kind) {
            case SET -> Optional.of(SET);
            case PARAMETER -> Optional.of(PARAMETER);
            case VARIABLE, DEFINED_VARIABLE -> Optional.of(VARIABLE);
            case OBJECTIVE, CONSTRAINT, PROBLEM -> Optional.of(RELATION);
            default -> Optional.empty();
        };
    }

    static Optional<Colour> of(Token.Type type) {
        return switch (type) {
            case KEYWORD -> Optional.of(KEYWORD);
            case FUNCTION -> Optional.of(FUNCTION);
            case NUMBER -> Optional.of(NUMBER);
            default -> Optional.empty();
        };
    }
}

package org.extremum.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ColorFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.editor.internal.presentation.Colour;

/** The editor's aids, and the way to its colours and font. */
@NonNullByDefault({})
public final class EditorPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final String COLOURS_PAGE = "org.eclipse.ui.preferencePages.ColorsAndFonts";
    private static final String LINKS = "The colours are under <a href=\"" + COLOURS_PAGE + "\">Colors and Fonts</a>.\n"
            + "Tabs and line numbers are under"
            + " <a href=\"org.eclipse.ui.preferencePages.GeneralTextEditor\">Text Editors</a>.";

    public EditorPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Editing.preferences());
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        addField(
                new BooleanFieldEditor(Editing.MARK_OCCURRENCES, "&Mark occurrences of the name at the caret", parent));
        addField(new BooleanFieldEditor(Editing.FOLDING, "Allow statements and comments to be &folded", parent));
        addField(
                new BooleanFieldEditor(Editing.CLOSE_BRACKETS, "Close brackets and &quotes as they are typed", parent));
        addField(new BooleanFieldEditor(Editing.MATCH_BRACKETS, "Highlight the matching &bracket", parent));
        addField(new ColorFieldEditor(Editing.BRACKET_COLOUR, "&Colour of that highlight:", parent));
        Link link = new Link(parent, SWT.NONE);
        link.setText(LINKS);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, convertHeightInCharsToPixels(1))
                .applyTo(link);
        link.addListener(SWT.Selection, event -> {
            String data = COLOURS_PAGE.equals(event.text) ? "selectColor:" + Colour.KEYWORD.key() : null;
            PreferencesUtil.createPreferenceDialogOn(getShell(), event.text, null, data);
        });
    }
}

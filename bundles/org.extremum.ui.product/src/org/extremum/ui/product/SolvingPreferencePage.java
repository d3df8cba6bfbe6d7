package org.extremum.ui.product;

import java.io.IOException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Launching;

/** The preferences for solving and for the history, which belong to two other bundles. */
@NonNullByDefault({})
public final class SolvingPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int MOST_RUNS = 10_000;
    private static final int DIGITS = 5;

    private final ScopedPreferenceStore results = new ScopedPreferenceStore(InstanceScope.INSTANCE, Results.PLUGIN_ID);
    private IntegerFieldEditor historySize;

    public SolvingPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Launching.PLUGIN_ID));
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        addField(new BooleanFieldEditor(
                Launching.SAVE_BEFORE_SOLVING, "&Save the model and its data before solving, without asking", parent));
        addField(new BooleanFieldEditor(Launching.LOG_ITERATIONS, "&Write each iteration to the Console", parent));
        historySize = new IntegerFieldEditor(Results.HISTORY_SIZE, "&Runs kept in the history:", parent, DIGITS);
        historySize.setValidRange(1, MOST_RUNS);
        addField(historySize);
    }

    @Override
    protected void initialize() {
        super.initialize();
        historySize.setPreferenceStore(results);
        historySize.load();
    }

    @Override
    public boolean performOk() {
        boolean accepted = super.performOk();
        try {
            results.save();
        } catch (IOException e) {
            ILog.of(SolvingPreferencePage.class).error("The preferences could not be saved.", e);
        }
        return accepted;
    }
}

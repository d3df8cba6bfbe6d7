package org.extremum.ui.study.internal;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.extremum.run.Request;
import org.osgi.framework.FrameworkUtil;

/** What the dialogs and the sliders remember of each model. */
public final class StudySettings {
    private StudySettings() {}

    /** @param title of the dialog or view, in one word */
    public static IDialogSettings of(String title, Request request) {
        IDialogSettings all = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(StudySettings.class))
                .getDialogSettings();
        return DialogSettings.getOrCreateSection(all, title + " " + Path.of(request.model()));
    }
}

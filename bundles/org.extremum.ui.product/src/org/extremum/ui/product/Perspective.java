package org.extremum.ui.product;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Launching;

/** Files and outline on the left, the model above, and its results below. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.extremum.ui.product.perspective";

    private static final String CONSOLE = "org.eclipse.ui.console.ConsoleView";
    private static final float SIDE_WIDTH = 0.18f;
    private static final float EXPLORER_HEIGHT = 0.5f;
    private static final float EDITOR_HEIGHT = 0.44f;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, SIDE_WIDTH, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, EXPLORER_HEIGHT, "files")
                .addView(IPageLayout.ID_OUTLINE);
        IFolderLayout below = layout.createFolder("results", IPageLayout.BOTTOM, EDITOR_HEIGHT, editors);
        List<String> viewsBelow = List.of(Results.VIEW_ID, IPageLayout.ID_PROBLEM_VIEW, CONSOLE);
        viewsBelow.forEach(below::addView);
        below.addPlaceholder("*");

        viewsBelow.forEach(layout::addShowViewShortcut);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
        layout.addShowInPart(IPageLayout.ID_PROJECT_EXPLORER);

        layout.addActionSet(Launching.PLUGIN_ID + ".actionSet");
        layout.addActionSet("org.eclipse.debug.ui.launchActionSet");
        layout.addNewWizardShortcut("org.extremum.ui.product.newModel");
        layout.addNewWizardShortcut("org.extremum.ui.product.examples");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }
}

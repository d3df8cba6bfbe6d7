package org.extremum.ui.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.extremum.ui.common.SourceOpener;
import org.extremum.ui.common.UiThread;
import org.extremum.ui.product.internal.manual.HelpKey;

/** Prepares the Extremum workbench when it has started. In any other Eclipse it only gives our own parts their F1. */
public final class Startup implements IStartup {
    private static final String PRODUCT_ID = "org.extremum.ui.product.workbench";

    @Override
    public void earlyStartup() {
        IProduct product = Platform.getProduct();
        boolean ours = product != null && PRODUCT_ID.equals(product.getId());
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().syncExec(() -> {
            HelpKey.install(workbench.getDisplay(), ours);
            if (ours) {
                prepare(workbench);
            }
        });
    }

    private static void prepare(IWorkbench workbench) {
        List<Path> files = FileArguments.among(Platform.getApplicationArgs());
        TrayDialog.setDialogHelpAvailable(false);
        Stream.of(workbench.getWorkbenchWindows()).forEach(Startup::hidePlatformHelp);
        SafeRunner.run(() -> FirstStart.run(workbench.getWorkbenchWindows()[0], files.isEmpty()));
        new Inbox(Platform.getLocation().toPath()).watch(named -> UiThread.later(() -> open(named)));
        UiThread.later(() -> open(files));
    }

    private static void open(List<Path> files) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow window = Objects.requireNonNullElse(
                workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
        for (Path file : files) {
            window.getShell().setMinimized(false);
            window.getShell().forceActive();
            if (Files.isRegularFile(file)) {
                new SourceOpener(window.getActivePage()).open(file, 0, 0);
            } else {
                MessageDialog.openError(window.getShell(), "Open File", "There is no file " + file + ".");
            }
        }
    }

    /** The platform's help system needs a browser and is not included, so its menu items would do nothing. */
    private static void hidePlatformHelp(IWorkbenchWindow window) {
        Menu bar = window.getShell().getMenuBar();
        if (bar != null && bar.getData(MenuManager.MANAGER_KEY) instanceof IMenuManager menus) {
            IMenuManager help = menus.findMenuUsingPath(IWorkbenchActionConstants.M_HELP);
            for (ActionFactory action :
                    List.of(ActionFactory.HELP_CONTENTS, ActionFactory.HELP_SEARCH, ActionFactory.DYNAMIC_HELP)) {
                help.remove(action.getId());
            }
        }
    }
}

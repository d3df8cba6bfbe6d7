package org.extremum.ui.product;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;

/** Prepares the Extremum workbench when it has started. In any other Eclipse it does nothing. */
public final class Startup implements IStartup {
    private static final String PRODUCT_ID = "org.extremum.ui.product.workbench";

    @Override
    public void earlyStartup() {
        IProduct product = Platform.getProduct();
        if (product != null && PRODUCT_ID.equals(product.getId())) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(() -> {
                TrayDialog.setDialogHelpAvailable(false);
                Stream.of(workbench.getWorkbenchWindows()).forEach(Startup::hidePlatformHelp);
                SafeRunner.run(() -> FirstStart.run(workbench.getWorkbenchWindows()[0]));
            });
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

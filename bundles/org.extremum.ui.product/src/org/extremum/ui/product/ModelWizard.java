package org.extremum.ui.product;

import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;

/** A wizard of one page that puts a model into the workspace and opens it. */
@NonNullByDefault({})
abstract class ModelWizard extends Wizard implements INewWizard {
    private final String title;
    private IWorkbenchWindow window;

    ModelWizard(String title) {
        this.title = title;
    }

    /** @param selected the folder that is selected, or that holds the selected file */
    abstract ModelPage createPage(Optional<IContainer> selected);

    @Override
    public final void init(IWorkbench workbench, IStructuredSelection selection) {
        window = Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .orElse(workbench.getWorkbenchWindows()[0]);
        setWindowTitle(title);
        setDefaultPageImageDescriptor(Contents.image("icons/wizard.svg"));
        IResource resource = Adapters.adapt(selection.getFirstElement(), IResource.class);
        IResource folder = resource instanceof IFile ? resource.getParent() : resource;
        addPage(createPage(Optional.ofNullable((IContainer) folder).filter(found -> found.getProject() != null)));
    }

    @Override
    public final boolean performFinish() {
        ModelPage page = (ModelPage) getStartingPage();
        try {
            WorkspaceFiles.open(window, page.createFiles());
            return true;
        } catch (CoreException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
    }
}

package org.extremum.ui.study.internal.sliders;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.extremum.ampl.Instance;
import org.extremum.ampl.script.Script;
import org.extremum.ampl.script.Tunable;
import org.extremum.run.Request;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.study.internal.Waiting;

/** Holds the sliders of one model at a time. */
public final class SlidersView extends ViewPart {
    private static final String ID = "org.extremum.ui.study.sliders";
    private static final String TITLE = "Sliders";

    /** Marks the view once it has been given its place, which the user may then change. */
    private static final String PLACED = ID + ".placed";

    private static final float SHARE_OF_EDITORS = 0.55f;

    private Optional<Control> content = Optional.empty();

    /** Opens the view on a model, unless that has nothing to slide. */
    public static void open(IWorkbenchPage page, Request request) {
        Shell shell = page.getWorkbenchWindow().getShell();
        Consumer<String> tell = message -> MessageDialog.openInformation(shell, TITLE, message);
        Waiting.on(cancelled -> parameters(request, cancelled), tell).ifPresent(parameters -> {
            try {
                ((SlidersView) page.showView(ID, null, IWorkbenchPage.VIEW_CREATE)).play(request, parameters);
            } catch (PartInitException e) {
                ILog.of(SlidersView.class).log(e.getStatus());
            }
        });
    }

    private static Map<String, Tunable> parameters(Request request, BooleanSupplier cancelled) {
        Instance instance = request.withoutParameters().read().instantiate(cancelled);
        Map<String, Tunable> parameters = Playground.byName(Tunable.likeliestFirst(Script.tunablesOf(instance)));
        if (parameters.isEmpty()) {
            throw new IllegalArgumentException("The model has no parameters. Declare one with 'param'.");
        }
        return parameters;
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        parent.setLayout(new FillLayout());
        ChartCanvas hint = new ChartCanvas(parent);
        hint.showMessage("Open a model and choose Run > Study > Sliders.");
        content = Optional.of(hint);
    }

    @Override
    public void setFocus() {
        content.ifPresent(Control::setFocus);
    }

    private void play(Request request, Map<String, Tunable> parameters) {
        moveBesideTheEditors();
        replaceBoard(request, parameters);
        getSite().getPage().activate(this);
        setFocus();
    }

    void replaceBoard(Request request, Map<String, Tunable> parameters) {
        setPartName(TITLE + ": " + request.name());
        Control former = content.orElseThrow();
        Composite parent = former.getParent();
        content = Optional.of(new SliderBoard(parent, this, request, parameters));
        former.dispose();
        parent.layout();
    }

    /** A perspective that was stored before this view existed would put it on top of the results that it changes. */
    private void moveBesideTheEditors() {
        EModelService model = getSite().getService(EModelService.class);
        MPlaceholder place = getSite().getService(MPart.class).getCurSharedRef();
        if (place == null || place.getTags().contains(PLACED)) {
            return;
        }
        place.getTags().add(PLACED);
        MUIElement editors = model.find(IPageLayout.ID_EDITOR_AREA, model.getPerspectiveFor(place));
        if (editors instanceof MPartSashContainerElement beside && editors.isToBeRendered()) {
            MPartStack stack = model.createModelElement(MPartStack.class);
            model.insert(stack, beside, EModelService.RIGHT_OF, SHARE_OF_EDITORS);
            stack.getChildren().add(place);
            stack.setSelectedElement(place);
        }
    }
}

package org.extremum.ui.tests.study;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.extremum.run.Run;
import org.extremum.ui.common.Results;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;

/** Opens the sliders and reads them as a user would. */
final class Sliding {
    private static final String ID = "org.extremum.ui.study.sliders";

    private Sliding() {}

    /** Returns the model's editor once the first position is solved. */
    static IEditorPart open(IFile model) throws PartInitException {
        IEditorPart editor = IDE.openEditor(Ui.page(), model);
        Ui.page().activate(editor);
        Ui.execute(ID);
        Ui.waitUntil("the sliders' run is shown", () -> !Results.selection(Ui.window())
                .isEmpty());
        return editor;
    }

    static void close() {
        Ui.page().hideView(Ui.page().findView(ID));
    }

    static Control view() {
        return (Control)
                Ui.page().findView(ID).getSite().getService(MPart.class).getWidget();
    }

    static List<String> names() {
        return Widgets.all(view(), Scale.class).stream()
                .map(scale -> ((Label) neighbour(scale, -1)).getText())
                .toList();
    }

    static Scale slider(String name) {
        return Widgets.field(view(), name, Scale.class);
    }

    static Text value(String name) {
        return (Text) neighbour(slider(name), 1);
    }

    static Text range(String name) {
        return (Text) neighbour(slider(name), 2);
    }

    static void enter(Text field, String text) {
        RealInput.focus(field);
        field.selectAll();
        RealInput.type(text + "\n");
    }

    /** The values with which the run in the Results view was made. */
    static Map<String, Double> solvedFor() {
        return run().request().parameters();
    }

    static Run run() {
        return Results.selection(Ui.window()).get(0).run();
    }

    private static Control neighbour(Control control, int offset) {
        List<Control> siblings = List.of(control.getParent().getChildren());
        return siblings.get(siblings.indexOf(control) + offset);
    }
}

package org.extremum.ui.study.internal.sliders;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.report.Tone;
import org.extremum.run.Remark;
import org.extremum.run.Run;
import org.extremum.ui.common.widgets.Icons;

/** How the sliders' position came out, in a line under them. */
final class SliderStatus extends Composite {
    private final ResourceManager resources = JFaceResources.managerFor(this);
    private final Label icon = new Label(this, SWT.NONE);
    private final Label text = new Label(this, SWT.WRAP);

    SliderStatus(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.BEGINNING).applyTo(icon);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
        show(Tone.PLAIN, "Solving…");
    }

    /** The Results view has the whole verdict. */
    void show(Run run) {
        Result result = run.result();
        String words =
                switch (result.status()) {
                    case OPTIMAL ->
                        "Optimal. The objective is "
                                + Numbers.general(result.lastPoint().objective()) + ".";
                    case INFEASIBLE ->
                        result.scope() == Scope.GLOBAL
                                ? "Infeasible. No point meets the constraints at these values."
                                : "Infeasible. No point was found that meets the constraints.";
                    default ->
                        run.remarks().stream()
                                .filter(Remark::error)
                                .map(remark -> "Error. " + remark.message())
                                .findFirst()
                                .orElse(run.verdict().replaceFirst("(?s)^(.+?\\. .+?\\.) .*", "$1"));
                };
        show(Tone.of(result.status()), words);
    }

    void show(Tone tone, String words) {
        Image image = resources.create(Icons.of(tone));
        if (image != icon.getImage()) {
            icon.setImage(image);
        }
        text.setText(Escapes.line(words).replace("&", "&&"));
        if (text.computeSize(text.getSize().x, SWT.DEFAULT).y != text.getSize().y) {
            text.requestLayout();
        }
    }
}

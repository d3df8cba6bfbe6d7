package org.extremum.ui.study.internal;

import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.extremum.ampl.Instance;
import org.extremum.core.Solver;
import org.extremum.study.Regression;

/** Asks how to fit a model whose objective is a sum of squares. */
final class ModelFitDialog extends FitDialog {
    private final Subject subject;

    ModelFitDialog(Shell parent, Subject subject) {
        super(
                parent,
                subject.request(),
                "Minimise the model's sum of squares, and give each variable's error. Starts, bounds and"
                        + " weights are the model's own.");
        this.subject = subject;
    }

    @Override
    void createFields(Composite form) {
        addStatistics(form);
    }

    @Override
    StudyWork define(Map<String, String> entered, Solver solver) {
        solver.validate();
        return watch -> {
            Instance instance = subject.model().instantiate(watch::isCancelled);
            Regression regression = withStatistics(Regression.of(instance.problem(), instance.parameters()), entered);
            return fit("Fit of " + subject.fileName(), regression, instance::output, solver, watch);
        };
    }
}

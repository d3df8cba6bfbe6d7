package org.extremum.ui.study.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.extremum.ampl.script.Tunable;
import org.extremum.core.Solver;
import org.extremum.core.text.Numbers;
import org.extremum.report.study.SensitivityReport;
import org.extremum.run.IndexedVariable;
import org.extremum.study.job.SensitivityRun;
import org.extremum.study.job.StudyText;

/** Asks which parameters to differentiate by. */
final class SensitivityDialog extends StudyDialog {
    private static final String PARAMETERS = "parameters";
    private static final int LIST_HEIGHT = 200;
    private static final int MOST_MEMBERS_PROPOSED = 20;

    private final Subject subject;

    SensitivityDialog(Shell parent, Subject subject) {
        super(
                parent,
                subject.request(),
                "Sensitivity",
                "Solve, and tell how the solution changes with each chosen parameter.");
        this.subject = subject;
    }

    @Override
    void createFields(Composite form) {
        Label label = new Label(form, SWT.NONE);
        label.setText("&Parameters:");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
        Table list = new Table(form, SWT.BORDER | SWT.CHECK);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, LIST_HEIGHT)
                .applyTo(list);
        // An indexed parameter is one entry.
        Map<String, List<Tunable>> declared = subject.parameters().stream()
                .collect(Collectors.groupingBy(
                        SensitivityDialog::declaredName, LinkedHashMap::new, Collectors.toList()));
        String proposed = Tunable.proposed(subject.parameters()).stream()
                .map(SensitivityDialog::declaredName)
                .distinct()
                .filter(name -> declared.get(name).size() <= MOST_MEMBERS_PROPOSED)
                .collect(Collectors.joining(","));
        List<String> chosen = StudyText.names(remember(PARAMETERS, proposed, () -> checked(list)));
        declared.forEach((name, values) -> {
            TableItem item = new TableItem(list, SWT.NONE);
            item.setData(name);
            item.setChecked(chosen.contains(name));
            item.setText(name
                    + (!values.get(0).isMember()
                            ? " = " + Numbers.general(values.get(0).value())
                            : " (" + Numbers.count(values.size(), "value") + ")"));
        });
    }

    @Override
    StudyWork define(Map<String, String> entered, Solver solver) {
        List<String> parameters = StudyText.names(entered.get(PARAMETERS));
        // With none to choose from, the study itself will say why.
        if (parameters.isEmpty() && !subject.parameters().isEmpty()) {
            throw new IllegalArgumentException("Choose at least one parameter.");
        }
        solver.validate();
        return watch -> SensitivityReport.of(
                subject.fileName(),
                SensitivityRun.solve(subject.model(), parameters, solver.withCancellation(watch::isCancelled)));
    }

    private static String declaredName(Tunable parameter) {
        return IndexedVariable.declaredName(parameter.name());
    }

    private static String checked(Table list) {
        return Arrays.stream(list.getItems())
                .filter(TableItem::getChecked)
                .map(item -> String.valueOf(item.getData()))
                .collect(Collectors.joining(","));
    }
}

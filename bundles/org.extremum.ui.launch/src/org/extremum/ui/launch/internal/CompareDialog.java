package org.extremum.ui.launch.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableColumn;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.report.RunSummary;
import org.extremum.run.Contenders;
import org.extremum.run.Request;
import org.extremum.run.Variant;

/** Asks which algorithms to compare. */
final class CompareDialog extends Dialog {
    private static final int MOST_ROWS_IN_SIGHT = 14;

    private final Request request;
    private final List<AlgorithmDescriptor> algorithms;
    private final List<Variant> offered;
    private List<Variant> chosen;

    CompareDialog(Shell parent, Request request, List<AlgorithmDescriptor> algorithms) {
        super(parent);
        this.request = request;
        this.algorithms = algorithms;
        offered = Contenders.among(algorithms);
        chosen = offered;
    }

    List<Variant> chosen() {
        return chosen;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Compare Algorithms");
        Composite area = (Composite) super.createDialogArea(parent);
        Label prompt = new Label(area, SWT.WRAP);
        prompt.setText("Solve " + RunSummary.files(request).replace("&", "&&")
                + " with each of these. Those that cannot take the model are left out.");
        GridDataFactory.fillDefaults()
                .hint(convertWidthInCharsToPixels(80), SWT.DEFAULT)
                .applyTo(prompt);
        CheckboxTableViewer list = createList(area);

        Composite presets = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(presets);
        addPreset(presets, "&All", list, variant -> true);
        addPreset(presets, "&None", list, variant -> false);
        if (offered.stream().anyMatch(Contenders::isFromThesis)) {
            addPreset(presets, "As in the &Thesis", list, Contenders::isFromThesis);
        }
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Compare", true).setEnabled(!chosen.isEmpty());
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    private CheckboxTableViewer createList(Composite parent) {
        CheckboxTableViewer list = CheckboxTableViewer.newCheckList(parent, SWT.BORDER | SWT.FULL_SELECTION);
        list.getTable().setHeaderVisible(true);
        addColumn(list, "Algorithm", Variant::algorithm);
        addColumn(list, "Method", this::labelOf);
        addColumn(list, "Options", variant -> RunSummary.settings(variant.options()));
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setInput(offered);
        list.setAllChecked(true);
        list.addCheckStateListener(event -> readChoice(list));
        for (TableColumn column : list.getTable().getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + convertWidthInCharsToPixels(2));
        }
        int rows = Math.min(MOST_ROWS_IN_SIGHT, offered.size()) + 1;
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, rows * list.getTable().getItemHeight())
                .applyTo(list.getTable());
        return list;
    }

    private String labelOf(Variant variant) {
        return algorithms.stream()
                .filter(algorithm -> algorithm.id().equals(variant.algorithm()))
                .map(AlgorithmDescriptor::label)
                .findFirst()
                .orElse("");
    }

    private void addPreset(Composite parent, String label, CheckboxTableViewer list, Predicate<Variant> wanted) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        setButtonLayoutData(button);
        button.addListener(SWT.Selection, event -> {
            list.setCheckedElements(offered.stream().filter(wanted).toArray());
            readChoice(list);
        });
    }

    private void readChoice(CheckboxTableViewer list) {
        chosen = offered.stream().filter(list::getChecked).toList();
        getButton(IDialogConstants.OK_ID).setEnabled(!chosen.isEmpty());
    }

    private static void addColumn(CheckboxTableViewer list, String heading, Function<Variant, String> text) {
        TableViewerColumn column = new TableViewerColumn(list, SWT.LEFT);
        column.getColumn().setText(heading);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(variant -> text.apply((Variant) variant)));
    }
}

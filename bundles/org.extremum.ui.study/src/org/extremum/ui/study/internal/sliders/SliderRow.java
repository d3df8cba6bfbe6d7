package org.extremum.ui.study.internal.sliders;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.extremum.ampl.script.Tunable;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.ui.study.internal.ValueRange;

/** One parameter's name, slider, value and range, as a row of its parent's grid. */
final class SliderRow {
    static final int COLUMNS = 5;

    private static final int VALUE_CHARACTERS = 6;
    private static final int LONGEST_VALUE = 14;
    private static final int RANGE_CHARACTERS = 9;
    private static final int LEAST_SLIDER_WIDTH = 80;
    private static final int STEPS_IN_A_PAGE = 10;

    private final Label label;
    private final Scale scale;
    private final Text valueField;
    private final Text rangeField;
    private final ToolBar tools;
    private final Owner owner;
    private Tunable parameter;
    private ValueRange range;
    private double value;

    /** Hears what the user does to a row. */
    interface Owner {
        void moved();

        void rangeChanged();

        void remove(SliderRow row);

        void complain(String mistake);
    }

    SliderRow(Composite grid, Tunable parameter, ValueRange range, Owner owner) {
        this.parameter = parameter;
        this.range = range;
        this.owner = owner;
        value = parameter.value();
        label = new Label(grid, SWT.NONE);
        label.setText(Escapes.line(name()).replace("&", "&&"));
        scale = new Scale(grid, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(LEAST_SLIDER_WIDTH, SWT.DEFAULT)
                .minSize(LEAST_SLIDER_WIDTH, SWT.DEFAULT)
                .applyTo(scale);
        scale.setPageIncrement(STEPS_IN_A_PAGE);
        scale.addListener(SWT.Selection, event -> slide());
        describe(scale, name());
        valueField = field(grid, "Value of " + name(), this::enterValue);
        rangeField = field(grid, "Range of " + name(), this::enterRange);
        rangeField.setToolTipText("The range, as in 0..10 or 0..10 by 0.5");
        tools = new ToolBar(grid, SWT.FLAT);
        ToolItem remove = new ToolItem(tools, SWT.PUSH);
        remove.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_ELCL_REMOVE));
        remove.setToolTipText("Remove the slider for " + label.getText());
        remove.addListener(SWT.Selection, event -> owner.remove(this));
        show();
    }

    String name() {
        return parameter.name();
    }

    double value() {
        return value;
    }

    /** Whether its value is not the files'. */
    boolean isMoved() {
        return value != parameter.value();
    }

    String rangeText() {
        return range.text(parameter.whole());
    }

    void set(double newValue) {
        value = newValue;
        show();
    }

    void reset() {
        set(parameter.value());
    }

    /** Catches up with the files. A slider that has not been moved goes where they now put it. */
    void follow(Tunable now) {
        if (now != parameter) {
            value = isMoved() ? value : now.value();
            parameter = now;
            show();
        }
    }

    boolean setFocus() {
        return scale.setFocus();
    }

    void dispose() {
        List.of(label, scale, valueField, rangeField, tools).forEach(Control::dispose);
    }

    private void slide() {
        // The toolkit also reports a click that leaves the thumb where it is.
        if (scale.getSelection() != range.position(value)) {
            value = range.value(scale.getSelection());
            fill(valueField, valueText(), VALUE_CHARACTERS);
            owner.moved();
        }
    }

    private void enterValue(String text) {
        if (!text.equals(valueText())) {
            set(ValueRange.number(text, parameter.whole()));
            owner.moved();
        }
    }

    /** A value that the new range leaves out moves to its nearer end. */
    private void enterRange(String text) {
        if (!text.equals(rangeText())) {
            range = ValueRange.parse(text, parameter.whole());
            double before = value;
            set(Math.max(range.from().doubleValue(), Math.min(range.to().doubleValue(), value)));
            owner.rangeChanged();
            if (value != before) {
                owner.moved();
            }
        }
    }

    /** A value such as a ninth is rounded, but only for the eye. */
    private String valueText() {
        String exact = ValueRange.text(value);
        return exact.length() > LONGEST_VALUE ? Numbers.significant(value, VALUE_CHARACTERS) : exact;
    }

    private void show() {
        range = range.including(value, parameter.whole());
        scale.setMaximum(range.steps());
        scale.setSelection(range.position(value));
        fill(valueField, valueText(), VALUE_CHARACTERS);
        fill(rangeField, rangeText(), RANGE_CHARACTERS);
        valueField.setToolTipText("The model gives " + ValueRange.text(parameter.value()));
    }

    /** A field grows to hold its text, but does not shrink, since the slider beside it would jump. */
    private static void fill(Text field, String text, int leastCharacters) {
        field.setText(text);
        GC gc = new GC(field);
        int width = gc.textExtent("0".repeat(Math.max(leastCharacters, text.length()))).x;
        gc.dispose();
        GridData layout = (GridData) field.getLayoutData();
        if (width > layout.widthHint) {
            layout.widthHint = width;
            field.requestLayout();
        }
    }

    /** What is typed counts on Enter, or when the focus leaves. */
    private Text field(Composite grid, String description, Consumer<String> enter) {
        Text field = new Text(grid, SWT.BORDER);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(field);
        describe(field, description);
        for (int type : List.of(SWT.DefaultSelection, SWT.FocusOut)) {
            field.addListener(type, event -> {
                try {
                    if (!label.isDisposed()) {
                        enter.accept(field.getText().strip());
                    }
                } catch (IllegalArgumentException mistake) {
                    owner.complain(String.valueOf(mistake.getMessage()));
                    show();
                }
            });
        }
        return field;
    }

    private static void describe(Control control, String description) {
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = description));
    }
}

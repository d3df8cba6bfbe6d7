package org.extremum.ui.results.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Activity;
import org.extremum.report.Cell;
import org.extremum.report.Tone;
import org.extremum.run.Run;
import org.extremum.ui.results.internal.table.NamedRows;

/** A run's variables or its constraints, a row for each. */
public final class QuantityRows implements NamedRows {
    private static final int NAME = 0;
    private static final int VALUE = 1;
    private static final int LOWER = 2;
    private static final int UPPER = 3;
    private static final int SLACK = 4;
    private static final int DUAL = 5;
    private static final int STATE = 6;

    /** Slacks and duals are often rounding noise, which looks meaningful when given to eight digits. */
    private static final int SECONDARY_DIGITS = 5;

    private final List<String> headings;
    private final Quantities quantities;
    private final double tolerance;
    private final Set<Integer> blamed;
    private final String blame;

    private QuantityRows(Run run, Quantities quantities, List<Integer> blamed) {
        String dual = run.result().lastPoint().variables().hasDiscrete() ? "Dual (integers fixed)" : "Dual";
        this.headings = List.of("Name", "Value", "Lower", "Upper", "Slack", dual, "State");
        this.quantities = quantities;
        this.tolerance = run.tolerance();
        this.blamed = new HashSet<>(blamed);
        this.blame = run.blame();
    }

    public static QuantityRows variables(Run run) {
        Result result = run.result();
        return new QuantityRows(
                run, result.lastPoint().variables(), result.diagnosis().variables());
    }

    public static QuantityRows constraints(Run run) {
        Result result = run.result();
        return new QuantityRows(
                run, result.lastPoint().constraints(), result.diagnosis().constraints());
    }

    @Override
    public String name(int row) {
        return quantities.name(row);
    }

    public boolean isActive(int row) {
        return activity(row).isActive() && !quantities.isDiscrete(row);
    }

    /** Whether it is violated, undefined or blamed for the outcome. */
    public boolean isAtFault(int row) {
        return activity(row).isFault() || blamed.contains(row);
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public int size() {
        return quantities.size();
    }

    @Override
    public boolean isNumeric(int column) {
        return column != NAME && column != STATE;
    }

    @Override
    public Cell cell(int row, int column) {
        double number = number(row, column);
        return switch (column) {
            case NAME -> Cell.of(name(row));
            case STATE -> state(row);
            case VALUE -> quantities.isDiscrete(row) ? Cell.of(number, Numbers.exact(number)) : Cell.of(number);
            case LOWER, UPPER -> quiet(Cell.of(number));
            default -> Cell.of(number, Numbers.significant(number, SECONDARY_DIGITS));
        };
    }

    @Override
    public double number(int row, int column) {
        return switch (column) {
            case VALUE -> quantities.value(row);
            case LOWER -> quantities.bounds().lower(row);
            case UPPER -> quantities.bounds().upper(row);
            case SLACK -> quantities.slack(row);
            case DUAL -> quantities.dual(row);
            default -> Double.NaN;
        };
    }

    private Activity activity(int row) {
        return Activity.of(quantities, row, tolerance);
    }

    private Cell state(int row) {
        Activity activity = activity(row);
        String label = quantities.isDiscrete(row) && !activity.isFault() ? "discrete" : activity.label();
        if (blamed.contains(row)) {
            label = label.isEmpty() ? blame : label + ", " + blame;
        }
        return Cell.of(label, isAtFault(row) ? Tone.BAD : Tone.PLAIN);
    }

    private static Cell quiet(Cell cell) {
        return new Cell(cell.text(), cell.number(), Tone.QUIET);
    }
}

package org.extremum.run.inspect;

import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.core.Quantities;
import org.extremum.run.IndexedVariable;

/** What a result tells of each variable and each constraint. */
public enum Figure {
    VALUE("Value", ""),
    DUAL("Dual", "dual of "),
    SLACK("Slack", "slack of ");

    private final String label;
    private final String prefix;

    Figure(String label, String prefix) {
        this.label = label;
        this.prefix = prefix;
    }

    public String label() {
        return label;
    }

    /** Such as {@code dual of limit}. */
    public String nameFor(IndexedVariable block) {
        return prefix + block.name();
    }

    public double of(Quantities quantities, int index) {
        return switch (this) {
            case VALUE -> quantities.value(index);
            case DUAL -> quantities.dual(index);
            case SLACK -> quantities.slack(index);
        };
    }

    public Tabulation tabulate(IndexedVariable block, Quantities quantities) {
        double[] numbers = block.positions().stream()
                .mapToDouble(position -> of(quantities, position))
                .toArray();
        return Tabulation.of(nameFor(block), Subscripts.of(block.subscripts()), numbers);
    }
}

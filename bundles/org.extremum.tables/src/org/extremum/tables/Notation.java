package org.extremum.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;

/** Reads the numbers of one file. All its tables share this, so that 1,234 means the same in each. */
public final class Notation {
    private record Unit(String sign, Field cell) {}

    private final SheetText file;
    private final Supplier<List<List<Field>>> values;
    private final Consumer<Fault> warnings;
    private final Map<String, Unit> currencies = new HashMap<>();
    private final Map<String, Unit> scales = new HashMap<>();
    private final Set<String> mixed = new HashSet<>();

    /** Found on first use, since most files have no number that depends on it. */
    private @Nullable DecimalMark mark;

    /** @param values every column of the whole file that is read as numbers */
    public Notation(SheetText file, Supplier<List<List<Field>>> values, Consumer<Fault> warnings) {
        this.file = file;
        this.values = values;
        this.warnings = warnings;
    }

    boolean isSplitAtCommas() {
        return file.delimiter() == ',' && !file.typed();
    }

    /** A number in a form that is read back as it is, whatever else its file holds. */
    static String spelling(double number) {
        String text = Numbers.exact(number);
        return new CellNumber(text, "", false).isAmbiguous() ? text + "0" : text;
    }

    /**
     * The cell's number, or NaN if it holds none.
     *
     * @throws Fault here and below, if the file leaves open what the number means
     */
    public double number(Field cell) {
        return value(cell, CellNumber.bare(cell));
    }

    /** As {@link #number}, but a currency is left out, and 5% is 0.05. */
    public double amount(Field cell) {
        return value(cell, CellNumber.of(cell));
    }

    /** As {@link #amount}, with a warning if one quantity is in two currencies, or is 5% here and 7 there. */
    public double amount(Field cell, String quantity) {
        CellNumber figure = CellNumber.of(cell);
        double value = value(cell, figure);
        if (!figure.currency().isEmpty()) {
            compare(currencies, quantity, figure.currency(), cell);
        } else if (figure.percent() || Math.abs(value) > 1) {
            compare(scales, quantity, figure.percent() ? "%" : "", cell);
        }
        return value;
    }

    private void compare(Map<String, Unit> firsts, String quantity, String sign, Field cell) {
        Unit first = firsts.computeIfAbsent(quantity, key -> new Unit(sign, cell));
        if (!first.sign().equals(sign) && mixed.add(quantity)) {
            warnings.accept(new Fault(
                    cell,
                    quantity + " has both " + first.cell().text() + " and " + cell.text()
                            + ". Check that they are in the same unit."));
        }
    }

    private double value(Field cell, CellNumber figure) {
        if (!figure.isAmbiguous()) {
            return figure.value(CellNumber.NO_MARK);
        }
        DecimalMark known = mark;
        if (known == null) {
            known = new DecimalMark(file, values.get(), warnings);
            mark = known;
        }
        return figure.value(known.in(cell, figure));
    }
}

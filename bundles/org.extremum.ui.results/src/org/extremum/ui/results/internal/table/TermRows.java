package org.extremum.ui.results.internal.table;

import java.util.List;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.ampl.inspect.ExpandedRow.Addend;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.report.Tone;
import org.extremum.ui.common.widgets.Rows;

/** The terms of a sum, each with its share of all their magnitudes. */
final class TermRows implements Rows {
    private static final int TERM = 0;
    private static final int VALUE = 1;
    private static final int BAR_LENGTH = 5;
    private static final int LONGEST_TEXT = 400;

    /** The dominant terms are the fewest that make up this share. */
    private static final double DOMINANT = 0.9;

    /** A term with less than this share is shown faintly. */
    private static final double SLIGHT = 0.01;

    private final ExpandedRow row;
    private final double size;

    TermRows(ExpandedRow row) {
        this.row = row;
        size = row.size();
    }

    static String shortened(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest) + "…";
    }

    /** The sum, and how many terms dominate it. */
    String summary() {
        List<Addend> terms = row.terms();
        if (!Double.isFinite(size)) {
            return "A term is not finite here.";
        }
        String sum = "The sum is " + Numbers.general(row.sum()) + requirement() + ".";
        if (size == 0 || terms.size() < 2) {
            return sum;
        }
        int count = 0;
        double share = 0;
        while (share < DOMINANT) {
            share += share(count++);
        }
        return count == terms.size()
                ? sum
                : sum + " " + Numbers.count(count) + " of " + Numbers.count(terms.size(), "term")
                        + (count == 1 ? " makes" : " make") + " up " + percent(share) + ".";
    }

    private String requirement() {
        String lower = Numbers.general(row.lower());
        String upper = Numbers.general(row.upper());
        if (row.lower() == Double.NEGATIVE_INFINITY) {
            return row.upper() == Double.POSITIVE_INFINITY ? "" : " (at most " + upper + ")";
        }
        if (row.upper() == Double.POSITIVE_INFINITY) {
            return " (at least " + lower + ")";
        }
        return row.lower() == row.upper() ? " (must be " + lower + ")" : " (from " + lower + " to " + upper + ")";
    }

    @Override
    public List<String> headings() {
        return List.of("Term", "Value", "Share");
    }

    @Override
    public int size() {
        return row.terms().size();
    }

    @Override
    public boolean isNumeric(int column) {
        return column != TERM;
    }

    @Override
    public Cell cell(int index, int column) {
        Addend term = row.terms().get(index);
        double share = share(index);
        Tone tone = !Double.isFinite(term.value())
                ? Tone.BAD
                : share < SLIGHT && share < SLIGHT * share(0) ? Tone.QUIET : Tone.PLAIN;
        if (column == TERM) {
            return Cell.of(shortened(term.text(), LONGEST_TEXT), tone);
        }
        if (column == VALUE) {
            return Double.isFinite(term.value())
                    ? new Cell(Numbers.general(term.value()), term.value(), tone)
                    : Cell.of(Double.isNaN(term.value()) ? "undefined" : Numbers.general(term.value()), tone);
        }
        return Double.isNaN(share) ? Cell.EMPTY : new Cell(percent(share) + " " + bar(share / share(0)), share, tone);
    }

    private double share(int index) {
        return Math.abs(row.terms().get(index).value()) / size;
    }

    /** Both kinds of block are equally wide, so that the figures before them stay in line. */
    private static String bar(double length) {
        int full = (int) Math.round(BAR_LENGTH * length);
        return "█".repeat(full) + "░".repeat(BAR_LENGTH - full);
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}

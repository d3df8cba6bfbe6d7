package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.List;
import org.extremum.core.text.Characters;

/** Comments lines out, and in again. */
public final class LineComments {
    private static final String LABEL = "Toggle Comment";

    private LineComments() {}

    /**
     * The edits for the lines that a selection reaches, in order. If all are comments they are uncommented. Blank
     * lines are left alone, and so is a line that the selection ends just before.
     */
    public static List<Fix> toggle(String text, Region selection) {
        List<Region> indents = indents(text, selection);
        boolean commented = indents.stream().allMatch(indent -> text.charAt(indent.end()) == '#');
        int column = indents.stream().mapToInt(Region::length).min().orElse(0);
        List<Fix> edits = new ArrayList<>();
        for (Region indent : indents) {
            if (commented) {
                int length = text.startsWith("# ", indent.end()) ? 2 : 1;
                edits.add(new Fix(LABEL, new Region(indent.end(), indent.end() + length), ""));
            } else {
                edits.add(new Fix(LABEL, new Region(indent.start() + column, indent.start() + column), "# "));
            }
        }
        return edits;
    }

    /** The leading space of each line that is not blank. */
    private static List<Region> indents(String text, Region selection) {
        int start = selection.start();
        while (start > 0 && !Characters.isLineBreak(text.charAt(start - 1))) {
            start--;
        }
        List<Region> indents = new ArrayList<>();
        do {
            int end = start;
            while (end < text.length() && !Characters.isLineBreak(text.charAt(end))) {
                end++;
            }
            int length = text.substring(start, end).stripLeading().length();
            if (length > 0) {
                indents.add(new Region(start, end - length));
            }
            start = end + 1;
        } while (start < selection.end());
        return indents;
    }
}

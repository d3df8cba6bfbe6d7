package org.extremum.ampl.editing;

import java.util.List;

/** An edit on offer: the text takes the place of the region, which is empty for an insertion. */
public record Fix(String label, Region region, String text) {
    /** One edit that does what several do. They are in order, and there is at least one. */
    public static Fix joined(String original, List<Fix> edits) {
        StringBuilder result = new StringBuilder();
        int start = edits.get(0).region.start();
        int copied = start;
        for (Fix edit : edits) {
            result.append(original, copied, edit.region.start()).append(edit.text);
            copied = edit.region.end();
        }
        return new Fix(edits.get(0).label, new Region(start, copied), result.toString());
    }
}

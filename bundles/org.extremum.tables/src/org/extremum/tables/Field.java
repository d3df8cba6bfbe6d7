package org.extremum.tables;

import java.util.List;
import org.extremum.core.text.Located;

/** A field without the space around it, and its place in the file. */
public record Field(String text, int start, int end) implements Located {
    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether, as a heading, it says that its column is for the reader and not for the model. */
    public boolean headsRemarks() {
        return text.matches("(?i)(description|note|remark|comment)s?");
    }

    /** Whether it is empty or holds a usual mark for a missing value. */
    public boolean isMissing() {
        return text.isEmpty() || List.of(".", "NA", "N/A", "#N/A", "n/a").contains(text);
    }
}

package org.extremum.run;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.ampl.SourceRange;

/**
 * A change of one number in a model's files.
 *
 * @param place the number that is there, in the text from which the model was read
 * @param text what replaces it
 */
public record ValueEdit(SourceRange place, String text) {
    /** The texts with the edits made. */
    public static Map<String, String> apply(Collection<ValueEdit> edits, Map<String, String> texts) {
        Map<String, String> edited = new LinkedHashMap<>(texts);
        for (ValueEdit edit : lastFirst(edits)) {
            String before = edited.get(edit.place.file());
            edited.put(
                    edit.place.file(),
                    before.substring(0, edit.place.start()) + edit.text + before.substring(edit.place.end()));
        }
        return edited;
    }

    /** In an order in which none moves the place of a later one. */
    public static List<ValueEdit> lastFirst(Collection<ValueEdit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt(edit -> -edit.place.start()))
                .toList();
    }
}

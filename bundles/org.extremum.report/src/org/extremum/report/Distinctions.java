package org.extremum.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.ampl.difference.Difference;
import org.extremum.run.history.Changes;
import org.extremum.run.history.Entry;

/** Tells the runs of a model apart by as few of the differences in their files and values as will do. */
final class Distinctions {
    private static final int MOST_SUBJECTS = 3;

    private Distinctions() {}

    /** For each run a note such as "grip 8", or an empty one. The algorithm and its options are left to others. */
    static List<String> of(List<Entry> entries) {
        Map<Entry, String> notes = new LinkedHashMap<>();
        for (List<Entry> runs :
                entries.stream().collect(Collectors.groupingBy(Entry::model)).values()) {
            List<String> own = ofOneModel(runs);
            IntStream.range(0, runs.size()).forEach(i -> notes.put(runs.get(i), own.get(i)));
        }
        return entries.stream().map(entry -> notes.getOrDefault(entry, "")).toList();
    }

    private static List<String> ofOneModel(List<Entry> runs) {
        List<List<String>> subjects = states(runs);
        List<String> notes = Collections.nCopies(runs.size(), "");
        int used = 0;
        for (List<String> states : subjects) {
            List<String> longer = joined(notes, states);
            if (used < MOST_SUBJECTS && (used == 0 || kinds(longer) > kinds(notes))) {
                notes = longer;
                used++;
            }
        }
        return used < subjects.size() ? joined(notes, Collections.nCopies(runs.size(), "…")) : notes;
    }

    /** For each thing in which some run differs from the first, how it stands in every run. */
    private static List<List<String>> states(List<Entry> runs) {
        Map<String, List<String>> states = new LinkedHashMap<>();
        for (int i = 1; i < runs.size(); i++) {
            for (Difference difference :
                    Changes.between(runs.get(0), runs.get(i)).listed()) {
                if (!difference.subject().startsWith(Changes.ALGORITHM)) {
                    states.computeIfAbsent(
                                    difference.subject(),
                                    subject -> new ArrayList<>(Collections.nCopies(runs.size(), difference.before())))
                            .set(i, difference.after());
                }
            }
        }
        return List.copyOf(states.values());
    }

    private static List<String> joined(List<String> notes, List<String> more) {
        return IntStream.range(0, notes.size())
                .mapToObj(i -> notes.get(i).isEmpty() ? more.get(i) : notes.get(i) + ", " + more.get(i))
                .toList();
    }

    private static long kinds(List<String> notes) {
        return notes.stream().distinct().count();
    }
}

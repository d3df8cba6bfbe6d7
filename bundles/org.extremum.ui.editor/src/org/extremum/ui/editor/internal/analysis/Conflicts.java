package org.extremum.ui.editor.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.Diagnosis;
import org.extremum.core.Quantities;
import org.extremum.core.Status;
import org.extremum.run.IndexedVariable;
import org.extremum.run.Run;
import org.extremum.run.history.Entry;

/** The declarations that an infeasible run blames. */
final class Conflicts {
    private static final int MOST_NAMED = 4;

    private Conflicts() {}

    /** A sentence for each, by its declared name. Empty unless the run was infeasible. */
    public static Map<String, String> of(Entry entry) {
        Diagnosis diagnosis = entry.run().result().diagnosis();
        Map<String, String> sentences = new LinkedHashMap<>();
        if (diagnosis.status() != Status.INFEASIBLE) {
            return sentences;
        }
        Map<String, List<String>> parties = new LinkedHashMap<>();
        collect(diagnosis.constraints(), entry.constraints(), "", parties);
        collect(diagnosis.variables(), entry.variables(), "the bounds of ", parties);
        parties.forEach((declared, own) -> {
            List<String> others = new ArrayList<>();
            parties.values().stream().filter(party -> party != own).forEach(others::addAll);
            sentences.put(
                    declared,
                    "The last solve could not satisfy " + listed(own)
                            + (others.isEmpty() ? "" : " together with " + listed(others)) + ".");
        });
        return sentences;
    }

    private static void collect(
            List<Integer> blamed, Quantities quantities, String prefix, Map<String, List<String>> parties) {
        for (String name : Run.names(blamed, quantities)) {
            parties.computeIfAbsent(IndexedVariable.declaredName(name), declared -> new ArrayList<>())
                    .add(prefix + name);
        }
    }

    private static String listed(List<String> names) {
        int named = Math.min(names.size() - 1, MOST_NAMED);
        String last = names.size() - named > 1 ? names.size() - named + " more" : names.get(named);
        return named == 0 ? last : String.join(", ", names.subList(0, named)) + " and " + last;
    }
}

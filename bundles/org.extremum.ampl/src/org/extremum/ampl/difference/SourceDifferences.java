package org.extremum.ampl.difference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.ampl.Sources;
import org.extremum.ampl.data.SheetFiles;
import org.extremum.ampl.difference.Passage.Role;

/** Says what was changed in a model and its data. Comments, layout and the spelling of numbers are no change. */
public final class SourceDifferences {
    private SourceDifferences() {}

    /**
     * Statements are matched by name, whichever file they are in. Sheets are matched by their file.
     *
     * @param whole whether both have the text of every file, so that they can be parsed
     */
    public static List<Difference> between(Sources before, Sources after, boolean whole) {
        if (before.texts().equals(after.texts())) {
            return List.of();
        }
        Map<String, Passage> earlier = passages(before);
        Map<String, Passage> later = passages(after);
        List<Difference> found = statements(earlier, later, false);
        List<Difference> data = statements(earlier, later, true);
        List<Difference> values = whole && !data.isEmpty() ? values(before, after) : List.of();
        found.addAll(values.isEmpty() ? data : values);
        if (found.isEmpty() && !order(earlier).equals(order(later))) {
            found.add(Difference.edited("the order of statements"));
        }
        after.texts()
                .forEach((name, text) -> found.addAll(file(name, before.texts().getOrDefault(name, text), text)));
        return found;
    }

    /** The numbers that the files state for those of the named parameters that have one. */
    public static Map<String, String> stated(Sources sources, Iterable<String> names) {
        Map<String, String> scalars = new LinkedHashMap<>();
        for (Passage passage : passages(sources).values()) {
            if (passage.valuePosition() >= 0) {
                scalars.put(passage.name(), passage.words().get(passage.valuePosition()));
            }
        }
        Optional<DataValues> data = DataValues.of(sources);
        Map<String, String> stated = new LinkedHashMap<>();
        for (String name : names) {
            data.flatMap(values -> values.value(name))
                    .or(() -> Optional.ofNullable(scalars.get(name)))
                    .ifPresent(value -> stated.put(name, value));
        }
        return stated;
    }

    private static List<Difference> statements(Map<String, Passage> earlier, Map<String, Passage> later, boolean data) {
        List<Difference> found = new ArrayList<>();
        later.forEach((key, passage) -> {
            if ((passage.role() == Role.DATA) != data) {
                return;
            }
            if (!earlier.containsKey(key)) {
                found.add(quoting(Difference.added(passage.title()), passage));
            } else if (!earlier.get(key).words().equals(passage.words())) {
                found.add(earlier.get(key).towards(passage));
            }
        });
        earlier.forEach((key, passage) -> {
            if ((passage.role() == Role.DATA) == data && !later.containsKey(key)) {
                found.add(quoting(Difference.removed(passage.title()), passage));
            }
        });
        return found;
    }

    private static List<String> order(Map<String, Passage> passages) {
        return passages.values().stream()
                .map(passage -> passage.title() + " after " + passage.commandsBefore())
                .toList();
    }

    private static Difference quoting(Difference difference, Passage passage) {
        return passage.text().isEmpty()
                ? difference
                : difference.withDetail(difference.summary() + ": " + passage.text());
    }

    /** Only the parser knows which value of a table belongs to which subscripts. */
    private static List<Difference> values(Sources before, Sources after) {
        return DataValues.of(before)
                .flatMap(earlier -> DataValues.of(after).map(earlier::towards))
                .orElse(List.of());
    }

    private static List<Difference> file(String name, String before, String after) {
        if (before.equals(after) || SourceText.isLanguage(name, before) && SourceText.isLanguage(name, after)) {
            return List.of();
        }
        String shortName = SourceText.shortName(name);
        if (SheetFiles.isSheet(name, after)) {
            return SheetCells.between(shortName, before, after);
        }
        return before.lines().toList().equals(after.lines().toList())
                ? List.of()
                : List.of(Difference.edited(shortName));
    }

    private static Map<String, Passage> passages(Sources sources) {
        Map<String, Passage> passages = new LinkedHashMap<>();
        Map<String, Integer> uses = new LinkedHashMap<>();
        sources.texts().forEach((name, text) -> {
            for (Passage passage :
                    SourceText.isLanguage(name, text) ? PassageReader.read(name, text) : List.<Passage>of()) {
                passages.put(uses.merge(passage.title(), 1, Integer::sum) + passage.title(), passage);
            }
        });
        return passages;
    }
}

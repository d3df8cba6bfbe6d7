package org.extremum.run.history;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.extremum.ampl.Sources;
import org.extremum.ampl.difference.Difference;
import org.extremum.ampl.difference.SourceDifferences;
import org.extremum.ampl.difference.SourceText;
import org.extremum.core.text.Numbers;
import org.extremum.run.Request;

/**
 * What differs between two runs of a model, or between a run and the files as they now stand.
 *
 * @param listed the first of the differences
 * @param count how many there are in all
 */
public record Changes(List<Difference> listed, int count) {
    /** The subject of a change of algorithm. That of an option is its name after this and a space. */
    public static final String ALGORITHM = "the algorithm";

    private static final int MOST_LISTED = 200;

    public Changes {
        listed = List.copyOf(listed);
    }

    /** The files, the values that replace theirs, and the settings. */
    public static Changes between(Entry earlier, Entry later) {
        Request before = earlier.run().request();
        Request after = later.run().request();
        List<Difference> found = new ArrayList<>();
        Set<String> replaced = new LinkedHashSet<>(after.parameters().keySet());
        replaced.addAll(before.parameters().keySet());
        if (!replaced.isEmpty()) {
            compare(values(earlier, replaced), values(later, replaced), "as in the files", found);
        }
        compare(Map.of("data", dataFiles(before, after)), Map.of("data", dataFiles(after, before)), "", found);
        if (earlier.origin().isKnown() && later.origin().isKnown()) {
            // A run that could not be read may not have come to all its files.
            boolean read = !earlier.run().isUnreadable() && !later.run().isUnreadable();
            files(before, earlier.origin(), after, later.origin(), read).stream()
                    .filter(difference -> !replaced.contains(difference.subject()))
                    .forEach(found::add);
        }
        settings(before, after, found);
        return of(found);
    }

    /**
     * What has been done to a run's files since. Empty if the run has no record of them.
     *
     * @param now from {@link Origin#now}
     */
    public static Optional<Changes> since(Entry entry, Origin now) {
        Request request = entry.run().request();
        List<String> gone = entry.origin().files().stream()
                .filter(name -> !now.files().contains(name))
                .toList();
        List<Difference> found = new ArrayList<>();
        gone.forEach(name -> found.add(Difference.removed(SourceText.shortName(name))));
        found.addAll(files(request, entry.origin(), request, now, gone.isEmpty()));
        return entry.origin().isKnown() ? Optional.of(of(found)) : Optional.empty();
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** The first few in brief, and the number of the others. */
    public String summary(int most) {
        String first = listed.stream().limit(most).map(Difference::summary).collect(Collectors.joining(", "));
        return count > most ? first + " and " + Numbers.count(count - most) + " more" : first;
    }

    /** The first few at length, and then the number of the others. */
    public List<String> details(int most) {
        List<String> lines = new ArrayList<>(
                listed.stream().limit(most).map(Difference::detail).toList());
        if (count > lines.size()) {
            lines.add("and " + Numbers.count(count - lines.size()) + " more");
        }
        return lines;
    }

    private static Changes of(List<Difference> all) {
        return new Changes(all.subList(0, Math.min(all.size(), MOST_LISTED)), all.size());
    }

    /** @param read whether a file that only one of them has was really not read by the other */
    private static List<Difference> files(Request before, Origin earlier, Request after, Origin later, boolean read) {
        List<Difference> unkept = new ArrayList<>();
        Set<String> leftOut = new HashSet<>();
        Set<String> names = new TreeSet<>(earlier.files());
        names.addAll(later.files());
        for (String name : names) {
            boolean inBoth = earlier.files().contains(name) && later.files().contains(name);
            boolean tooLong =
                    earlier.digests().containsKey(name) || later.digests().containsKey(name);
            if (tooLong || !inBoth && !read) {
                leftOut.add(name);
            }
            if (tooLong && inBoth && !earlier.digest(name).equals(later.digest(name))) {
                unkept.add(Difference.edited(SourceText.shortName(name)));
            }
        }
        List<Difference> found = new ArrayList<>(SourceDifferences.between(
                sources(before, earlier, leftOut), sources(after, later, leftOut), read && leftOut.isEmpty()));
        found.addAll(unkept);
        return found;
    }

    private static Sources sources(Request request, Origin origin, Set<String> leftOut) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String name : origin.filesInOrder(request)) {
            if (origin.texts().containsKey(name) && !leftOut.contains(name)) {
                texts.put(name, origin.texts().get(name));
            }
        }
        return new Sources(
                request.model(), request.data().stream().map(Path::toString).toList(), texts);
    }

    private static Map<String, String> values(Entry entry, Set<String> names) {
        Request request = entry.run().request();
        Origin origin = entry.origin();
        Map<String, String> values = new LinkedHashMap<>();
        if (origin.isWhole() && !request.parameters().keySet().containsAll(names)) {
            values.putAll(SourceDifferences.stated(sources(request, origin, Set.of()), names));
        }
        request.parameters().forEach((name, value) -> values.put(name, Numbers.general(value)));
        return values;
    }

    /** With their folders if the names alone would hide that the other request has other files. */
    private static String dataFiles(Request request, Request other) {
        boolean alike = names(request).equals(names(other)) && !request.data().equals(other.data());
        return alike ? request.data().stream().map(Path::toString).collect(Collectors.joining(" + ")) : names(request);
    }

    private static String names(Request request) {
        return request.data().isEmpty()
                ? "none"
                : request.data().stream()
                        .map(file -> SourceText.shortName(file.toString()))
                        .collect(Collectors.joining(" + "));
    }

    private static void settings(Request before, Request after, List<Difference> found) {
        if (!before.algorithm().equals(after.algorithm())) {
            String summary = before.algorithm() + Difference.ARROW + after.algorithm();
            found.add(
                    new Difference(ALGORITHM, summary, "algorithm " + summary, before.algorithm(), after.algorithm()));
        }
        List<Difference> options = new ArrayList<>();
        compare(before.options().settings(), after.options().settings(), "default", options);
        options.forEach(option -> found.add(option.about(ALGORITHM + " " + option.subject())));
        compare(encoding(before), encoding(after), "detected", found);
    }

    private static Map<String, String> encoding(Request request) {
        return request.encoding()
                .map(Charset::name)
                .map(name -> Map.of("encoding", name))
                .orElse(Map.of());
    }

    private static void compare(
            Map<String, String> before, Map<String, String> after, String unset, List<Difference> found) {
        Set<String> names = new LinkedHashSet<>(after.keySet());
        names.addAll(before.keySet());
        for (String name : names) {
            if (!before.getOrDefault(name, unset).equals(after.getOrDefault(name, unset))) {
                found.add(Difference.ofValue(name, before.getOrDefault(name, unset), after.getOrDefault(name, unset)));
            }
        }
    }
}

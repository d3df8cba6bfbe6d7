package org.extremum.report.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.extremum.study.Row;

/** Two neighbouring cases on a line, between which the active set or the status changes. */
record Change(Row before, Row after) {
    private static final int NAMES_IN_LABEL = 2;

    static boolean isBetween(Row before, Row after) {
        return before.status() != after.status() || !before.active().equals(after.active());
    }

    /** Empty if either case has no solution. */
    List<String> joining() {
        return isSolved() ? without(after.active(), before.active()) : List.of();
    }

    /** Empty if either case has no solution. */
    List<String> leaving() {
        return isSolved() ? without(before.active(), after.active()) : List.of();
    }

    /** Empty if the status stays the same. */
    String status() {
        return before.status() == after.status()
                ? ""
                : before.status().key() + " to " + after.status().key();
    }

    /** Such as "+stress.ub, -depth.lb". */
    String label() {
        List<String> signed = Stream.concat(
                        joining().stream().map(name -> "+" + name),
                        leaving().stream().map(name -> "\u2212" + name))
                .toList();
        return signed.isEmpty() ? status() : Parts.some(signed, NAMES_IN_LABEL);
    }

    private boolean isSolved() {
        return !Double.isNaN(before.objective()) && !Double.isNaN(after.objective());
    }

    private static List<String> without(List<String> names, List<String> others) {
        Set<String> excluded = new HashSet<>(others);
        return names.stream().filter(name -> !excluded.contains(name)).toList();
    }
}

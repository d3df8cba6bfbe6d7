package org.extremum.study.internal.multistart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.extremum.core.Point;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.study.Solution.Standing;

/** Gathers the results of a multistart into distinct solutions, and keeps one result for each. */
public final class Tally {
    private static final class Group {
        private Result representative;
        private int count = 1;

        Group(Result first) {
            representative = first;
        }

        Point point() {
            return representative.lastPoint();
        }

        void add(Result result) {
            count++;
            if (result.lastPoint().stationarity() < point().stationarity()) {
                representative = result;
            }
        }
    }

    private final Likeness likeness;
    private final List<Group> groups = new ArrayList<>();
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private final Map<Status, Result> failures = new EnumMap<>(Status.class);

    public Tally(Likeness likeness) {
        this.likeness = likeness;
    }

    public void add(Result result) {
        counts.merge(result.status(), 1, Integer::sum);
        if (!result.isOptimal() && result.status() != Status.STATIONARY) {
            failures.putIfAbsent(result.status(), result);
            return;
        }
        Point point = result.lastPoint();
        find(group -> likeness.coincide(group.point(), point))
                .or(() -> find(group ->
                        group.representative.status() == result.status() && likeness.shareFlat(group.point(), point)))
                .ifPresentOrElse(group -> group.add(result), () -> groups.add(new Group(result)));
    }

    public List<Sighting> sightings() {
        return groups.stream()
                .map(group -> new Sighting(group.representative, group.count, Standing.UNEXAMINED, Optional.empty()))
                .toList();
    }

    public Map<Status, Integer> counts() {
        return counts;
    }

    public List<Result> failures() {
        return List.copyOf(failures.values());
    }

    private Optional<Group> find(Predicate<Group> test) {
        return groups.stream().filter(test).findFirst();
    }
}

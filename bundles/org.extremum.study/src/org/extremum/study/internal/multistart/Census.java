package org.extremum.study.internal.multistart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.toolkit.Points;
import org.extremum.study.Completeness;
import org.extremum.study.Solution.Standing;
import org.extremum.study.internal.stationary.ProvedPoint;

/** Credits each solve to the proved point that it reached, and tallies the solves that reached none. */
public final class Census {
    private final Likeness likeness;
    private final Completeness proof;
    private final List<Sighting> proved = new ArrayList<>();
    private final Tally others;

    public Census(Likeness likeness, List<ProvedPoint> points, Completeness proof, UnaryOperator<Result> solveFrom) {
        this.likeness = likeness;
        this.proof = proof;
        others = new Tally(likeness);
        for (ProvedPoint point : points) {
            Standing standing = point.borderline() ? Standing.BORDERLINE : Standing.PROVED;
            proved.add(new Sighting(classify(point.result(), solveFrom), 0, standing, Optional.of(point.enclosure())));
        }
    }

    public void add(Result solve) {
        if (!solve.isOptimal() && solve.status() != Status.STATIONARY) {
            return;
        }
        Point end = solve.lastPoint();
        IntStream.range(0, proved.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        k -> likeness.distance(values(k), end.variables().values())))
                .filter(k -> likeness.reaches(end, values(k)))
                .ifPresentOrElse(k -> proved.set(k, credit(proved.get(k), solve)), () -> others.add(solve));
    }

    public List<Sighting> sightings() {
        List<Sighting> sightings = new ArrayList<>(proved);
        for (Sighting other : others.sightings()) {
            Standing standing = standing(other.result().lastPoint());
            sightings.add(new Sighting(other.result(), other.count(), standing, Optional.empty()));
        }
        return sightings;
    }

    private double[] values(int index) {
        return proved.get(index).result().lastPoint().variables().values();
    }

    /** A solve's check knows whether an optimum is global. */
    private static Sighting credit(Sighting known, Result solve) {
        Result result = known.result();
        if (known.count() == 0 && result.isOptimal() && solve.isOptimal()) {
            result =
                    new Result(solve.algorithm(), solve.diagnosis(), result.lastPoint(), solve.effort(), solve.notes());
        }
        return new Sighting(result, known.count() + 1, known.standing(), known.enclosure());
    }

    /** Where curvature does not decide, a solve that begins at the point and stays there has the last word. */
    private Result classify(Result point, UnaryOperator<Result> solveFrom) {
        if (point.lastPoint().kind() != PointKind.DEGENERATE) {
            return point;
        }
        Result solve = solveFrom.apply(point);
        return solve.isOptimal() && likeness.coincide(point.lastPoint(), solve.lastPoint()) ? solve : point;
    }

    private Standing standing(Point point) {
        double[] x = point.variables().values();
        Bounds box = proof.box();
        if (proof.undecided().stream()
                .anyMatch(region -> likeness.reaches(point, Points.clamp(x.clone(), region.box())))) {
            return Standing.UNDECIDED;
        }
        return IntStream.range(0, x.length).allMatch(j -> box.clamp(j, x[j]) == x[j])
                ? Standing.APPROXIMATE
                : Standing.OUTSIDE;
    }
}

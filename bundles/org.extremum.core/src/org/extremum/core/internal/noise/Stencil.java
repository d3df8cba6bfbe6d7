package org.extremum.core.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.internal.prepare.Sampler;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * Samples the functions around a point for their quadratic models. Each direction's step is searched for: long enough
 * that the second difference stands clear of the noise, and no longer, so that higher terms stay small.
 */
final class Stencil {
    /** The second difference that a step aims at, as a multiple of the noise. */
    static final double AIM = 60;

    /** One within this factor of that will do. */
    private static final double LEEWAY = 4;

    /** A change of this many times the noise is seen. */
    static final double SEEN = 8;

    /** A slope of this many times the noise is known well enough, however straight the function. */
    private static final double STEEP = 1e5;

    /** The longest step, relative to the variables' sizes, unless it shows nothing of worth. */
    private static final double LONGEST = 0.5;

    private static final double GROWTH = 8;
    private static final int MOST_TRIES = 10;

    /** Beyond this many variables, pairs of directions cost too much. */
    static final int MOST_COUPLED = 50;

    private final Sampler sampler;
    private final Spot spot;
    private final Frame frame;
    private final Bounds bounds;
    private final double[] sizes;
    private final Line[] lines;
    private boolean complete = true;

    /** @param exploring whether an axis that shows nothing of worth is followed beyond its variable's size */
    Stencil(Sampler sampler, Spot spot, Frame frame, Bounds bounds, double[] sizes, boolean exploring) {
        this.sampler = sampler;
        this.spot = spot;
        this.frame = frame;
        this.bounds = bounds;
        this.sizes = sizes;
        lines = new Line[frame.size()];
        Arrays.setAll(lines, k -> new Line(k, exploring));
        List<Line> open = List.of(lines);
        for (int tries = 1; !open.isEmpty(); tries++) {
            List<Line> asked = open;
            sampler.each(
                    2 * asked.size(),
                    k -> point(asked.get(k / 2), k % 2),
                    (values, k) -> asked.get(k / 2).values[k % 2] = values);
            open = new ArrayList<>();
            for (Line line : asked) {
                if (line.adjust(tries >= MOST_TRIES)) {
                    open.add(line);
                }
            }
        }
    }

    private double[] point(Line line, int side, Line... others) {
        double[] x = spot.x.clone();
        Vectors.addScaled(line.offsets[side], frame.step(line.direction), x);
        for (Line other : others) {
            Vectors.addScaled(other.offsets[side], frame.step(other.direction), x);
        }
        return Points.clamp(x, bounds);
    }

    /** Whether some direction found no values at a distance that shows anything. */
    boolean isCramped() {
        return Arrays.stream(lines).anyMatch(line -> line.metUndefined && !line.showsAnything());
    }

    /** Whether no direction changes the objective by more than its noise. */
    boolean isBlind() {
        return Arrays.stream(lines).noneMatch(line -> line.shows(spot.values.length - 1));
    }

    /** Whether every pair of directions was sampled. Ask this after {@link #fit}. */
    boolean isComplete() {
        return complete;
    }

    Quadratics fit() {
        int n = lines.length;
        complete = n <= MOST_COUPLED;
        int[] all = IntStream.range(0, n).toArray();
        SparsePattern pattern = complete ? SparsePattern.lowerTriangle(n) : new SparsePattern(n, n, all, all);
        double[][] slopes = new double[spot.values.length][n];
        double[][] curvatures = new double[spot.values.length][pattern.size()];
        for (int k = 0; k < pattern.size(); k++) {
            Line line = lines[pattern.row(k)];
            for (int i = 0; i < slopes.length && pattern.row(k) == pattern.column(k) && line.isDefined(); i++) {
                slopes[i][line.direction] = line.slope(i);
                curvatures[i][k] = line.curvature(i);
            }
        }
        int[] pairs = IntStream.range(0, pattern.size())
                .filter(k -> pattern.row(k) != pattern.column(k))
                .toArray();
        sampler.each(
                2 * pairs.length,
                k -> point(lines[pattern.row(pairs[k / 2])], k % 2, lines[pattern.column(pairs[k / 2])]),
                (values, k) -> addMixed(pattern, pairs[k / 2], k % 2, values, curvatures));
        return new Quadratics(pattern, slopes, curvatures);
    }

    /** The mean of two mixed differences on opposite sides has no third-order error. */
    private void addMixed(SparsePattern pattern, int entry, int side, double[] values, double[][] curvatures) {
        Line first = lines[pattern.row(entry)];
        Line second = lines[pattern.column(entry)];
        boolean defined = Vectors.isFinite(values) && first.isDefined() && second.isDefined();
        complete &= defined;
        for (int i = 0; i < values.length && defined; i++) {
            double mixed = values[i] - first.values[side][i] - second.values[side][i] + spot.values[i];
            curvatures[i][entry] += mixed / (first.offsets[side] * second.offsets[side]) / 2;
        }
    }

    /** Two points along one direction, and the search for their distance. */
    private final class Line {
        private final int direction;
        private final double[][] values = new double[2][];

        /** In steps: one to each side or, beside a bound, both away from it. */
        private double[] offsets = {1, -1};

        private final double usual;
        private final double ahead;
        private final double behind;
        private boolean exploring;
        private boolean metUndefined;
        private double tooShort;
        private double tooLong = Double.POSITIVE_INFINITY;

        Line(int direction, boolean exploring) {
            this.direction = direction;
            this.exploring = exploring;
            double[] step = frame.step(direction);
            double relative = 0;
            double up = Double.POSITIVE_INFINITY;
            double down = up;
            for (int j = 0; j < step.length; j++) {
                double pace = Math.abs(step[j]) / frame.lengths[direction];
                relative = Math.max(relative, pace / sizes[j]);
                up = pace > 0 ? Math.min(up, (bounds.upper(j) - spot.x[j]) / pace) : up;
                down = pace > 0 ? Math.min(down, (spot.x[j] - bounds.lower(j)) / pace) : down;
            }
            // A turned direction shares its room with another, when a pair is sampled.
            ahead = frame.isAxis(direction) ? up : Math.min(up, down) / 2;
            behind = frame.isAxis(direction) ? down : ahead;
            usual = LONGEST / relative;
            setLength(Math.min(usual, frame.lengths[direction]));
        }

        private double setLength(double wanted) {
            double length = Math.min(wanted, Math.max(Math.min(ahead, behind), Math.max(ahead, behind) / 2));
            double away = ahead >= behind ? 1 : -1;
            offsets = length <= Math.min(ahead, behind) ? new double[] {1, -1} : new double[] {away, 2 * away};
            frame.lengths[direction] = length;
            return length;
        }

        boolean isDefined() {
            return Vectors.isFinite(values[0]) && Vectors.isFinite(values[1]);
        }

        private double secant(int function, int side) {
            return (values[side][function] - spot.values[function]) / offsets[side];
        }

        double curvature(int function) {
            return 2 * (secant(function, 0) - secant(function, 1)) / (offsets[0] - offsets[1]);
        }

        double slope(int function) {
            return secant(function, 0) - curvature(function) * offsets[0] / 2;
        }

        boolean shows(int function) {
            return Math.max(Math.abs(slope(function)), Math.abs(curvature(function))) > SEEN * spot.errors[function];
        }

        boolean showsAnything() {
            return isDefined() && IntStream.range(0, spot.values.length).anyMatch(this::shows);
        }

        /** Says whether it is to be sampled again, at another length. */
        boolean adjust(boolean last) {
            metUndefined |= !isDefined();
            double length = frame.lengths[direction];
            double bend = isDefined() ? spot.clearance(this::curvature) : Double.POSITIVE_INFINITY;
            exploring &= bend < SEEN && spot.clearance(this::slope) < SEEN;
            if (exploring && length > usual && (last || length >= Math.max(ahead, behind) / 2)) {
                exploring = false;
                return setLength(usual) != length;
            }
            boolean isLong = bend > LEEWAY * AIM;
            if (last || (!isLong && (bend >= AIM / LEEWAY || spot.clearance(this::slope) > STEEP))) {
                return false;
            }
            tooLong = isLong ? length : tooLong;
            tooShort = isLong ? tooShort : length;
            double wanted = length * Math.max(1 / (GROWTH * GROWTH), Math.min(GROWTH, Math.sqrt(AIM / bend)));
            if (!isDefined()) {
                wanted = length / LEEWAY;
            }
            if (wanted <= tooShort || wanted >= tooLong) {
                wanted = Math.sqrt(tooShort * tooLong);
            }
            wanted = isLong || exploring ? wanted : Math.min(wanted, Math.max(usual, length));
            boolean worthwhile = isLong || wanted > 1.3 * length;
            return worthwhile && setLength(wanted) != length;
        }
    }
}

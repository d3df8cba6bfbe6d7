package org.extremum.algorithms.tree.internal.cut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.anneal.Annealer;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.presolve.Presolver;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Implication;
import org.extremum.algorithms.tree.internal.relax.Relaxation;
import org.extremum.algorithms.tree.internal.relax.Vertex;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.core.formula.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Presolving, cuts and annealing against the listed points of small models. */
class ValidityTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int MODELS = 400;

    /** The points themselves are rounded. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    @Test
    void presolvingLosesNoPointOfVariablesThatTermsHold() {
        int implications = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            DecimalModel model = new DecimalModel(seed, true);
            Groundwork ground = presolved(model.form());
            for (double[] point : model.points(true)) {
                assertTrue(admits(ground, point), "seed " + seed);
                for (Implication implication : ground.implications()) {
                    Interval range = implication.range(point[implication.binary()] == 1);
                    assertTrue(isIn(range, point[implication.column()]), "seed " + seed + ", " + implication);
                }
            }
            implications += ground.implications().size();
        }
        assertTrue(implications > MODELS, "Only " + implications + " implications were checked.");
    }

    @Test
    void presolvingKeepsABestPointAndAdmitsNoInfeasibleOne() {
        for (int seed = 0; seed < MODELS; seed++) {
            DecimalModel model = new DecimalModel(seed, false);
            Groundwork ground = presolved(model.form());
            List<double[]> points = model.points(true);
            List<double[]> left =
                    points.stream().filter(point -> admits(ground, point)).toList();
            assertEquals(least(model.form(), points), least(model.form(), left), 1e-12, "seed " + seed);
            assertFalse(model.points(false).stream().anyMatch(point -> admits(ground, point)), "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noCutRemovesAPoint(boolean curved) {
        int count = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            DecimalModel model = new DecimalModel(seed, curved);
            Groundwork ground =
                    seed % 3 == 0 ? Groundwork.lay(model.form(), INFINITY).orElseThrow() : presolved(model.form());
            List<LinearRow> cuts = cutsOf(ground);
            for (double[] point : model.points(true)) {
                assertTrue(!admits(ground, point) || cuts.stream().allMatch(cut -> holds(cut, point)), "seed " + seed);
            }
            count += cuts.size();
        }
        assertTrue(count > MODELS / 4, "Only " + count + " cuts were checked.");
    }

    @Test
    void annealingGivesOnlyFeasiblePointsAndNearlyAlwaysTheBest() {
        int best = 0;
        for (int seed = 0; seed < 100; seed++) {
            DecimalModel model = new DecimalModel(seed, false);
            Form form = model.form();
            List<double[]> points = model.points(true);
            double[] found = new Annealer(form, form.box())
                    .run(300_000, INFINITY, () -> {})
                    .orElse(null);
            if (found == null) {
                continue;
            }
            assertTrue(
                    points.stream()
                            .anyMatch(point -> IntStream.range(0, point.length).allMatch(j -> point[j] == found[j])),
                    "seed " + seed);
            best += form.objective().value(found) < least(form, points) + 1e-9 ? 1 : 0;
        }
        assertTrue(best >= 90, "It found the best point of only " + best + " models.");
    }

    private static Groundwork presolved(Form form) {
        Groundwork ground = Groundwork.lay(form, INFINITY).orElseThrow();
        Box box = ground.box().copy();
        Groundwork presolved = new Presolver(() -> {}).run(ground, box, INFINITY, 10_000_000);
        assertFalse(box.isEmpty());
        return presolved;
    }

    private static List<LinearRow> cutsOf(Groundwork ground) {
        Box box = ground.box().copy();
        Relaxation relaxation = new Relaxation(ground, box, () -> {});
        Cutter cutter = new Cutter(ground, box, relaxation);
        List<LinearRow> all = new ArrayList<>();
        relaxation.load(Vertex.NONE);
        for (int round = 0; round < 12 && relaxation.solve(INFINITY) == Relaxation.State.SOLVED; round++) {
            List<LinearRow> cuts = new ArrayList<>(cutter.thorough());
            cuts.addAll(cutter.quick());
            relaxation.separate();
            relaxation.add(cuts);
            all.addAll(cuts);
        }
        return all;
    }

    private static double least(Form form, List<double[]> points) {
        return points.stream().mapToDouble(form.objective()::value).min().orElseThrow();
    }

    private static boolean admits(Groundwork ground, double[] point) {
        return IntStream.range(0, point.length).allMatch(j -> isIn(ground.box().get(j), point[j]))
                && ground.rows().stream().allMatch(row -> holds(row, point));
    }

    private static boolean isIn(Interval range, double value) {
        return value >= range.lower() - ROUNDING * Math.abs(value)
                && value <= range.upper() + ROUNDING * Math.abs(value);
    }

    private static boolean holds(LinearRow row, double[] point) {
        double sum = 0;
        double size = 0;
        for (int k = 0; k < row.columns().length; k++) {
            sum += row.values()[k] * point[row.columns()[k]];
            size += Math.abs(row.values()[k] * point[row.columns()[k]]);
        }
        return sum >= row.lower() - ROUNDING * size && sum <= row.upper() + ROUNDING * size;
    }
}

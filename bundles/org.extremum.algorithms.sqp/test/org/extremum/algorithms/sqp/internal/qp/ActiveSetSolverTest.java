package org.extremum.algorithms.sqp.internal.qp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

class ActiveSetSolverTest {
    private static final double ACCURACY = 1e-7;

    @Property(tries = 3000, seed = "1")
    void findsALocalMinimumFromAnyGuess(@ForAll long seed, @ForAll boolean convex) {
        Random random = new Random(seed);
        QuadraticProgram program = RandomProgram.of(random, convex);
        ActiveSetSolver solver = guessing(program, random);
        assertTrue(solver.solve());
        assertStationary(program, solver, false);
        assertNoNegativeCurvature(program, solver, random);
    }

    @Property(tries = 3000, seed = "2")
    void findsALocalMinimumOfThePenaltyFunction(@ForAll long seed, @ForAll boolean convex) {
        Random random = new Random(seed);
        QuadraticProgram program = RandomProgram.of(random, convex);
        displaceRows(program, random);
        ActiveSetSolver solver = guessing(program, random);
        solver.solveElastic();
        assertStationary(program, solver, true);
    }

    @Property(tries = 1000, seed = "3")
    void reportsInconsistencyExactlyWhenSomeViolationMustRemain(@ForAll long seed) {
        Random random = new Random(seed);
        QuadraticProgram program = RandomProgram.of(random, true);
        displaceRows(program, random);
        boolean consistent = guessing(program, random).solve();

        Vectors.clear(program.gradient);
        for (int j = 0; j < program.variableCount; j++) {
            Vectors.clear(program.hessian.values(j));
        }
        ActiveSetSolver least = new ActiveSetSolver(program, () -> {});
        least.solveElastic();
        double violation = 0;
        for (int k = 0; k < program.lower.length; k++) {
            double value = program.normalDot(k, least.step());
            violation += Math.max(0, Math.max(program.lower[k] - value, value - program.upper[k]));
        }
        assertEquals(violation < ACCURACY, consistent);
    }

    @Property(tries = 1000, seed = "4")
    void keepsItsFactorsWhenTheBoundsChange(@ForAll long seed, @ForAll boolean convex) {
        Random random = new Random(seed);
        QuadraticProgram program = RandomProgram.of(random, convex);
        ActiveSetSolver solver = guessing(program, random);
        solver.solve();
        for (int j = 0; j < program.variableCount; j++) {
            program.lower[j] *= 2;
            program.upper[j] *= 2;
        }
        assertTrue(solver.solve());
        assertStationary(program, solver, false);
    }

    @Property(tries = 300, seed = "5")
    void needsOneStepFromTheOptimalWorkingSet(@ForAll long seed) {
        Random random = new Random(seed);
        QuadraticProgram program = RandomProgram.of(random, true);
        program.shift = 1;
        Arrays.setAll(program.gradient, j -> random.nextGaussian());
        ActiveSetSolver solver = guessing(program, random);
        solver.solve();
        double[] solution = solver.step().clone();
        solver.solve();
        assertArrayEquals(solution, solver.step(), ACCURACY);
        assertTrue(solver.iterations() <= 2, "iterations: " + solver.iterations());
    }

    /** In these programs a vector without curvature joins Z before one that is coupled to it. */
    @Example
    void staysAccurateWhenAFlatDirectionTurnsOutToBeCoupled() {
        for (long seed : new long[] {1123017293645L, 3744967127945L, -1973L, 2308437763L}) {
            findsALocalMinimumFromAnyGuess(seed, false);
            findsALocalMinimumOfThePenaltyFunction(seed, false);
        }
    }

    @Example
    void leavesASaddleAlongNegativeCurvature() {
        QuadraticProgram program = box(2, 0);
        program.hessian.load(new double[] {0, 1, 0});
        program.shift = 1e-30;
        ActiveSetSolver solver = new ActiveSetSolver(program, () -> {});
        assertTrue(solver.solve());
        assertEquals(-1, solver.step()[0] * solver.step()[1], ACCURACY);
    }

    @Example
    void takesTheShortestOfEquallyGoodSteps() {
        QuadraticProgram program = box(2, 1);
        program.rows.load(new double[] {0.6, 0.8});
        program.lower[2] = 0.5;
        program.upper[2] = 0.5;
        ActiveSetSolver solver = new ActiveSetSolver(program, () -> {});
        assertTrue(solver.solve());
        assertArrayEquals(new double[] {0.3, 0.4}, solver.step(), ACCURACY);
    }

    @Example
    void doesNotCycleOnBealesProgram() {
        QuadraticProgram program = box(4, 2);
        Vectors.copy(new double[] {-0.75, 20, -0.5, 6}, program.gradient);
        program.rows.load(new double[] {0.25, -8, -1, 9, 0.5, -12, -0.5, 3});
        Vectors.copy(new double[] {0, 0, 0, 0, -1e9, -1e9}, program.lower);
        Vectors.copy(new double[] {1e3, 1e3, 1, 1e3, 0, 0}, program.upper);
        ActiveSetSolver solver = new ActiveSetSolver(program, () -> {});
        for (int j = 0; j < 4; j++) {
            solver.guess(j, Standing.AT_LOWER);
        }
        assertTrue(solver.solve());
        assertArrayEquals(new double[] {1, 0, 1, 0}, solver.step(), ACCURACY);
    }

    @Example
    void findsAViolatedRowWithoutEntriesInconsistent() {
        QuadraticProgram program = box(1, 1);
        program.lower[1] = 0.5;
        assertFalse(new ActiveSetSolver(program, () -> {}).solve());
    }

    @Example
    void stopsAtACheckpoint() {
        ActiveSetSolver solver = new ActiveSetSolver(box(3, 0), () -> {
            throw new CancellationException();
        });
        assertThrows(CancellationException.class, solver::solve);
    }

    private static QuadraticProgram box(int n, int m) {
        QuadraticProgram program = new QuadraticProgram(
                SparseRows.symmetric(SparsePattern.lowerTriangle(n)), SparseRows.of(SparsePattern.dense(m, n)));
        Arrays.fill(program.lower, -1);
        Arrays.fill(program.upper, 1);
        Arrays.fill(program.tolerance, 1e-12);
        program.shift = 1e-10;
        return program;
    }

    private static void displaceRows(QuadraticProgram program, Random random) {
        for (int k = program.variableCount; k < program.lower.length; k++) {
            int displacement = random.nextInt(4) == 0 ? random.nextInt(7) - 3 : 0;
            program.lower[k] += displacement;
            program.upper[k] += displacement;
        }
    }

    private static ActiveSetSolver guessing(QuadraticProgram program, Random random) {
        ActiveSetSolver solver = new ActiveSetSolver(program, () -> {});
        for (int k = 0; k < program.lower.length; k++) {
            int guess = random.nextInt(6);
            if (guess == 0 && Double.isFinite(program.lower[k])) {
                solver.guess(k, Standing.AT_LOWER);
            } else if (guess == 1 && Double.isFinite(program.upper[k])) {
                solver.guess(k, Standing.AT_UPPER);
            }
        }
        return solver;
    }

    /** The Karush-Kuhn-Tucker conditions, in which the penalties bound an elastic program's multipliers. */
    private static void assertStationary(QuadraticProgram program, ActiveSetSolver solver, boolean elastic) {
        int n = program.variableCount;
        double[] residual = new double[n];
        program.multiplyHessian(solver.step(), residual);
        Vectors.addScaled(1, program.gradient, residual);
        for (int k = 0; k < program.lower.length; k++) {
            double multiplier = solver.multiplier(k);
            Vectors.addScaled(multiplier, normal(program, k), residual);
            double value = program.normalDot(k, solver.step());
            double penalty = elastic && k >= n ? program.penalty[k - n] : Double.POSITIVE_INFINITY;
            double least =
                    value > program.upper[k] + ACCURACY ? penalty : value > program.lower[k] + ACCURACY ? 0 : -penalty;
            double most =
                    value < program.lower[k] - ACCURACY ? -penalty : value < program.upper[k] - ACCURACY ? 0 : penalty;
            assertTrue(least - ACCURACY <= multiplier && multiplier <= most + ACCURACY, "constraint " + k);
        }
        assertArrayEquals(new double[n], residual, ACCURACY);
    }

    private static void assertNoNegativeCurvature(QuadraticProgram program, ActiveSetSolver solver, Random random) {
        List<double[]> normals = new ArrayList<>();
        for (int k = 0; k < program.lower.length; k++) {
            if (solver.position(k).isWorking()) {
                double[] normal = project(normal(program, k), normals);
                double length = Math.sqrt(Vectors.quickDot(normal, normal));
                assertTrue(length > ACCURACY, "the working set is independent");
                Vectors.scale(1 / length, normal);
                normals.add(normal);
            }
        }
        double[] product = new double[program.variableCount];
        for (int sample = 0; sample < 20; sample++) {
            double[] direction = project(random.doubles(product.length, -1, 1).toArray(), normals);
            program.multiplyHessian(direction, product);
            assertTrue(Vectors.dot(direction, product) >= -ACCURACY);
        }
    }

    private static double[] project(double[] vector, List<double[]> orthonormal) {
        orthonormal.forEach(unit -> Vectors.addScaled(-Vectors.dot(unit, vector), unit, vector));
        return vector;
    }

    private static double[] normal(QuadraticProgram program, int constraint) {
        if (constraint >= program.variableCount) {
            return program.rows.values(constraint - program.variableCount).clone();
        }
        double[] unit = new double[program.variableCount];
        unit[constraint] = 1;
        return unit;
    }
}

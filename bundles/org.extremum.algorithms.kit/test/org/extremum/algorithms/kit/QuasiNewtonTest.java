package org.extremum.algorithms.kit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

class QuasiNewtonTest {
    @Property(tries = 200, seed = "1")
    void rankOneUpdatesLearnIndefiniteQuadraticsForEveryMultiplier(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(5);
        Quadratics problem = quadratics(SparsePattern.lowerTriangle(n), random);
        HessianModel estimate = PartitionedUpdate.ifAffordable(problem).orElseThrow();
        for (int point = 0; point <= n + 2; point++) {
            problem.estimatedProduct(estimate, vector(n, random), 0, new double[n]);
        }
        double[] probe = vector(n, random);
        assertArrayEquals(
                problem.exactProduct(-3, probe),
                problem.estimatedProduct(estimate, vector(n, random), -3, probe),
                1e-6);
    }

    @Example
    void oneStepLearnsSeparableQuadraticsOfAnySize() {
        Random random = new Random(2);
        int[] diagonal = IntStream.range(0, 50).toArray();
        Quadratics problem = quadratics(new SparsePattern(50, 50, diagonal, diagonal), random);
        HessianModel estimate = PartitionedUpdate.ifAffordable(problem).orElseThrow();
        double[] probe = vector(50, random);
        problem.estimatedProduct(estimate, new double[50], 0, probe);
        assertArrayEquals(
                problem.exactProduct(2, probe), problem.estimatedProduct(estimate, vector(50, random), 2, probe), 1e-9);
    }

    @Example
    void groupsCoupledVariablesAndLeavesOutLinearOnes() {
        SparsePattern pattern = new SparsePattern(5, 5, new int[] {3, 4, 1}, new int[] {0, 3, 1});
        List<Partition.VariableGroup> groups = Partition.of(quadratics(pattern, new Random(3)));
        assertEquals(
                List.of(Partition.OBJECTIVE, Partition.OBJECTIVE, 0, 0),
                groups.stream().map(Partition.VariableGroup::function).toList());
        assertArrayEquals(new int[] {0, 3, 4}, groups.get(0).variables());
        assertArrayEquals(new int[] {1}, groups.get(1).variables());
    }

    @Example
    void meetsTheSecantEquationWhereTheRankOneUpdateBreaksDown() {
        Quadratics product = new Quadratics(SparsePattern.lowerTriangle(2), new double[3], new double[] {0, 1, 0});
        HessianModel estimate = PartitionedUpdate.ifAffordable(product).orElseThrow();
        double[] step = {1, 0};
        product.estimatedProduct(estimate, new double[2], 1, step);
        assertArrayEquals(new double[] {0, 1}, product.estimatedProduct(estimate, step, 1, step), 1e-12);
        assertTrue(estimate.forget());
        assertArrayEquals(new double[2], product.estimatedProduct(estimate, step, 1, step));
    }

    @Property(tries = 200, seed = "4")
    void dampingKeepsBfgsPositiveDefinite(@ForAll long seed) {
        Random random = new Random(seed);
        Quadratics problem = quadratics(SparsePattern.lowerTriangle(4), random);
        HessianModel estimate = new DenseBfgs(problem.jacobianPattern());
        for (int point = 0; point < 8; point++) {
            double[] probe = vector(4, random);
            assertTrue(Vectors.dot(probe, problem.estimatedProduct(estimate, vector(4, random), 1, probe)) > 0);
        }
    }

    private static Quadratics quadratics(SparsePattern pattern, Random random) {
        return new Quadratics(pattern, vector(pattern.size(), random), vector(pattern.size(), random));
    }

    private static double[] vector(int size, Random random) {
        return random.doubles(size, -1, 1).toArray();
    }
}

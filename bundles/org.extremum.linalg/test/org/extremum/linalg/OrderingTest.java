package org.extremum.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.extremum.linalg.internal.ordering.Adjacency;
import org.extremum.linalg.internal.ordering.Ordering;
import org.extremum.linalg.internal.symbolic.SymbolicFactor;
import org.extremum.linalg.parallel.Team;
import org.junit.jupiter.api.Test;

class OrderingTest {
    private static final Team TEAM = new Team(2, () -> {});

    @Property(tries = 60, seed = "5")
    void bothOrdersArePermutations(@ForAll long seed, @ForAll @IntRange(min = 1, max = 1500) int order) {
        Ordering ordering = ordering(randomPattern(new Random(seed), order));
        int[] identity = IntStream.range(0, order).toArray();

        assertArrayEquals(
                identity, Arrays.stream(ordering.byMinimumDegree(TEAM)).sorted().toArray());
        assertArrayEquals(
                identity,
                Arrays.stream(ordering.byNestedDissection(TEAM)).sorted().toArray());
    }

    @Property(tries = 60, seed = "6")
    void predictedSizeIsThatOfPlainElimination(@ForAll long seed, @ForAll @IntRange(min = 41, max = 400) int order) {
        SparsePattern pattern = randomPattern(new Random(seed), order);
        SymbolicFactor analysis = SymbolicFactor.of(pattern, TEAM);

        assertEquals(factorSize(pattern, analysis.tree().original), analysis.factorSize());
    }

    @Property(tries = 30, seed = "7")
    void treeHasNoFill(@ForAll long seed, @ForAll @IntRange(min = 41, max = 2000) int order) {
        Random random = new Random(seed);
        TestMatrix tree = new TestMatrix(order);
        for (int v = 1; v < order; v++) {
            tree.add(v, random.nextInt(v), 1);
        }

        assertEquals(2 * order - 1, tree.analyse().factorSize());
    }

    @Test
    void dissectionBeatsMinimumDegreeInThreeDimensions() {
        SparsePattern cube = TestMatrix.cube(20, 6).pattern();
        Ordering ordering = ordering(cube);

        assertTrue(factorSize(cube, ordering.byNestedDissection(TEAM))
                < 0.85 * factorSize(cube, ordering.byMinimumDegree(TEAM)));
    }

    @Test
    void dissectionDoesNotDependOnTheNumberOfThreads() {
        Ordering ordering = ordering(TestMatrix.cube(15, 6).pattern());

        assertArrayEquals(ordering.byNestedDissection(new Team(1, () -> {})), ordering.byNestedDissection(TEAM));
    }

    private static Ordering ordering(SparsePattern pattern) {
        return new Ordering(
                Adjacency.of(pattern, () -> {}),
                IntStream.range(0, pattern.rowCount()).toArray());
    }

    /** From scattered to well connected, sometimes with dense rows. */
    private static SparsePattern randomPattern(Random random, int order) {
        TestMatrix matrix = new TestMatrix(order);
        int hubs = random.nextInt(3);
        for (int k = random.nextInt(4 * order); k > 0; k--) {
            int row = random.nextInt(order);
            matrix.add(row, random.nextInt(order), 1).add(row, hubs == 0 ? row : random.nextInt(hubs) % order, 1);
        }
        return matrix.pattern();
    }

    private static long factorSize(SparsePattern pattern, int[] order) {
        int[] position = new int[order.length];
        BitSet[] below = new BitSet[order.length];
        for (int k = 0; k < order.length; k++) {
            position[order[k]] = k;
            below[k] = new BitSet();
        }
        for (int k = 0; k < pattern.size(); k++) {
            int i = position[pattern.row(k)];
            int j = position[pattern.column(k)];
            below[Math.min(i, j)].set(Math.max(i, j));
        }
        long size = 0;
        for (int k = 0; k < order.length; k++) {
            below[k].clear(k);
            size += 1 + below[k].cardinality();
            if (!below[k].isEmpty()) {
                below[below[k].nextSetBit(0)].or(below[k]);
            }
        }
        return size;
    }
}

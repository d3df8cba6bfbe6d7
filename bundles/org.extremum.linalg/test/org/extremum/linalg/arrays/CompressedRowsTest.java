package org.extremum.linalg.arrays;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.linalg.SparsePattern;

class CompressedRowsTest {
    private static final int ORDER = 7;

    @Property(tries = 50, seed = "1")
    void eachRowListsItsEntriesInThePatternsOrder(@ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(20);
        int[] rows = random.ints(size, 0, ORDER).toArray();
        int[] columns = random.ints(size, 0, ORDER).toArray();
        SparsePattern pattern = new SparsePattern(ORDER, ORDER, rows, columns);
        for (int next = 0; next < ORDER; next++) {
            int row = next;
            assertArrayEquals(
                    IntStream.range(0, size).filter(k -> rows[k] == row).toArray(),
                    CompressedRows.entriesOf(pattern).columnIndices(row, row + 1));
            assertArrayEquals(
                    IntStream.range(0, size)
                            .filter(k -> rows[k] == row || columns[k] == row)
                            .map(k -> rows[k] + columns[k] - row)
                            .toArray(),
                    CompressedRows.mirrored(pattern).columnIndices(row, row + 1));
        }
    }
}

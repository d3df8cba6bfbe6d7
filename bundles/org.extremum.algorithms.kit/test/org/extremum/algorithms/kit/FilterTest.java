package org.extremum.algorithms.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FilterTest {
    @Property(tries = 100, seed = "1")
    void acceptsExactlyThePairsThatNoEarlierOneDominates(@ForAll long seed) {
        Random random = new Random(seed);
        Filter filter = new Filter(1e-5);
        int[][] pairs = new int[40][];
        for (int count = 0; count < pairs.length; count++) {
            int violation = 1 + random.nextInt(30);
            int objective = random.nextInt(4) - violation;
            boolean dominated = false;
            for (int k = 0; k < count; k++) {
                dominated |= pairs[k][0] <= violation && pairs[k][1] <= objective;
            }
            assertEquals(!dominated, filter.accepts(violation, objective));
            pairs[count] = new int[] {violation, objective};
            filter.add(violation, objective);
        }
    }

    @Example
    void asksForMoreThanATokenImprovement() {
        Filter filter = new Filter(1e-5);
        filter.add(1, 1);
        assertFalse(filter.accepts(1 - 1e-9, 1 - 1e-9));
        assertTrue(filter.accepts(0.99, 100));
        filter.clear();
        assertTrue(filter.accepts(2, 2));
    }
}

package org.extremum.ui.common.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class EllipsisTest {
    @Test
    void aTextNeverEndsWithinANumber() {
        assertEquals("grip 6.6 → …", shorten("grip 6.6 → 800.5", 14));
        assertEquals("grip 6.6…", shorten("grip 6.6 → 800.5", 9));
        assertEquals("…", shorten("-2.6842e-12", 10));
        assertEquals("ware…", shorten("warehouse", 5));
    }

    private static String shorten(String text, int room) {
        return Ellipsis.shorten(text, shown -> shown.length() <= room);
    }
}

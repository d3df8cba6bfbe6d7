package org.extremum.ampl.nl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Small .nl files for the tests. */
final class Samples {
    /**
     * With v = 2 x + y^2: maximise x v + 3 z, subject to 1 ≤ sin(x) + v + y + z ≤ 9 and x - z = 0.5, with x ≥ 0 and
     * y ≤ 4. A second objective minimises x, and z has a scaling factor.
     */
    static final String TEXT =
            """
            g3 1 1 0\t# problem sample
             3 2 2 1 1\t# vars, constraints, objectives, ranges, eqns
             1 1
             0 0
             2 2 2
             0 0 0 1
             0 0 0 0 0
             5 4
             0 0
             1 0 0 0 0
            S4 1 scaling_factor
            2 0.25
            S1 1 priority
            0 7
            V3 1 0
            0 2
            o5\t#^
            v1
            n2
            C0
            o54
            3
            o41
            v0
            v3
            v1
            C1
            n0
            O0 1
            o2
            v0
            v3
            O1 0
            n0
            d1
            1 -1.5
            x2
            0 1
            1 3
            r
            0 1 9
            4 0.5
            b
            2 0
            1 4
            3
            k2
            2
            3
            J0 3
            0 0
            1 0
            2 1
            J1 2
            0 1
            2 -1
            G0 3
            0 0
            1 0
            2 3
            G1 1
            0 1
            """;

    private static final int HEADER_LINES = 10;

    private Samples() {}

    /** A file that minimises an expression of one free variable; items are separated by spaces. */
    static String objective(String items) {
        return "g3 1 1 0\n1 0 1 0 0\n0 1\n0 0\n0 1 0\n0 0 0 1\n0 0 0 0 0\n0 0\n0 0\n0 0 0 0 0\nb\n3\nO0 0\n"
                + items.replace(' ', '\n') + "\n";
    }

    /** {@link #TEXT} in a binary form. */
    static byte[] binary(ByteOrder order) {
        return binary(order, 'b');
    }

    static byte[] binary(ByteOrder order, char form) {
        List<String> lines = TEXT.lines().toList();
        String header = form + String.join("\n", lines.subList(0, HEADER_LINES)).substring(1) + "\n";
        String arithmetic = order == ByteOrder.BIG_ENDIAN ? " 0 0 2 1\n" : " 0 0 1 1\n";
        ByteBuffer out = ByteBuffer.allocate(TEXT.length() * Double.BYTES).order(order);
        out.put(header.replace(" 0 0 0 1\n", arithmetic).getBytes(StandardCharsets.US_ASCII));
        put(out, form, 'S', 4, 1, "scaling_factor", 2, 0.25, 'S', 1, 1, "priority", 0, 7);
        put(out, form, 'V', 3, 1, 0, 0, 2.0, 'o', 5, 'v', 1, 's', (short) 2);
        put(out, form, 'C', 0, 'o', 54, 3, 'o', 41, 'v', 0, 'v', 3, 'v', 1, 'C', 1, 'l', 0);
        put(out, form, 'O', 0, 1, 'o', 2, 'v', 0, 'v', 3, 'O', 1, 0, 'n', 0.0);
        put(out, form, 'd', 1, 1, -1.5, 'x', 2, 0, 1.0, 1, 3.0);
        put(out, form, 'r', '0', 1.0, 9.0, '4', 0.5, 'b', '2', 0.0, '1', 4.0, '3', 'k', 2, 2, 3);
        put(out, form, 'J', 0, 3, 0, 0.0, 1, 0.0, 2, 1.0, 'J', 1, 2, 0, 1.0, 2, -1.0);
        put(out, form, 'G', 0, 3, 0, 0.0, 1, 0.0, 2, 3.0, 'G', 1, 1, 0, 1.0);
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void put(ByteBuffer out, char form, Object... items) {
        Object previous = "";
        for (Object item : items) {
            if (item instanceof Character letter) {
                out.put((byte) letter.charValue());
            } else if (item instanceof Short small) {
                out.putShort(small);
            } else if (item instanceof Integer whole) {
                if (previous.equals('o') && Character.toLowerCase(form) != 'b') {
                    out.putShort(whole.shortValue());
                } else if (form == 'h' && !previous.equals('l')) {
                    out.putLong(whole);
                } else {
                    out.putInt(whole);
                }
            } else if (item instanceof Double real) {
                out.putDouble(real);
            } else {
                out.putInt(item.toString().length()).put(item.toString().getBytes(StandardCharsets.US_ASCII));
            }
            previous = item;
        }
    }
}

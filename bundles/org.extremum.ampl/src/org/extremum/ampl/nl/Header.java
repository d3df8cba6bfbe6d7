package org.extremum.ampl.nl;

import java.nio.ByteOrder;
import org.extremum.expression.model.ModelBuilder;

/** The ten lines of text that open every .nl file. */
final class Header {
    /** The second option has this value when a tolerance for variable bounds follows the options. */
    private static final int TOLERANCE_FOLLOWS = 3;

    /** The letters that open a file, in either case: text, then the binary forms. */
    private static final String FORMS = "gbzh";

    private static final int LINES = 10;
    private static final int MOST_FIELDS = 6;
    private static final int MOST_OPTIONS = 9;
    private static final int[] REQUIRED_FIELDS = {0, 3, 2, 2, 2, 2, 2, 2, 2, 5};

    // Lines, counted from zero.
    private static final int SIZES = 1;
    private static final int NONLINEAR = 2;
    private static final int NONLINEAR_VARIABLES = 4;
    private static final int FLAGS = 5;
    private static final int DISCRETE = 6;
    private static final int NONZEROS = 7;
    private static final int DEFINED = 9;

    private static final int BIG_ENDIAN = 2;

    /** The numbers on the first line, which a .sol file repeats. */
    final int[] options;

    double boundTolerance;

    private final TextInput text;
    private final char form;
    private final int[][] fields = new int[LINES][MOST_FIELDS];
    private final int[][] offsets = new int[LINES][MOST_FIELDS];

    Header(TextInput text) {
        this.text = text;
        if (!text.hasMore()) {
            throw text.error("The file is empty.");
        }
        form = Character.toLowerCase(text.letter());
        if (FORMS.indexOf(form) < 0) {
            throw text.error("This is not a .nl file, which starts with g (text) or b, h or z (binary).");
        }
        options = readOptions();
        for (int line = 1; line < LINES; line++) {
            for (int k = 0; k < REQUIRED_FIELDS[line] || k < MOST_FIELDS && text.hasItem(); k++) {
                fields[line][k] = text.integer();
                offsets[line][k] = text.itemStart;
                if (fields[line][k] < 0) {
                    throw text.error("A count cannot be negative.");
                }
            }
            text.skipLine();
        }
    }

    /** The options that Pyomo and JuMP write. */
    static int[] usualOptions() {
        return new int[] {1, 1, 0};
    }

    static boolean announceTolerance(int[] options) {
        return options.length > 1 && options[1] == TOLERANCE_FOLLOWS;
    }

    int variableCount() {
        return fields[SIZES][0];
    }

    int constraintCount() {
        return fields[SIZES][1];
    }

    int objectiveCount() {
        return fields[SIZES][2];
    }

    int jacobianSize() {
        return fields[NONZEROS][0];
    }

    int gradientSize() {
        return fields[NONZEROS][1];
    }

    /** The defined variables; safe from overflow once {@link #body()} has passed. */
    int definedCount() {
        int count = 0;
        for (int part : fields[DEFINED]) {
            count += part;
        }
        return count;
    }

    /**
     * Marks the integer variables, which the file tells only by their places. Variables come in groups: nonlinear in
     * both constraints and objectives, in constraints only, in objectives only, and linear. Each group ends with its
     * integers, and among the linear ones the binary come first (Gay, Hooking Your Solver to AMPL, tables 3 and 4).
     */
    void markIntegers(ModelBuilder builder) {
        int inBoth = fields[NONLINEAR_VARIABLES][2];
        int inConstraints = fields[NONLINEAR_VARIABLES][0];
        int nonlinear = Math.max(inConstraints, fields[NONLINEAR_VARIABLES][1]);
        markLast(builder, 2, 0, inBoth);
        markLast(builder, 3, inBoth, inConstraints);
        markLast(builder, 4, inConstraints, nonlinear);
        int firstGeneral = markLast(builder, 1, nonlinear, variableCount());
        for (int j = markLast(builder, 0, nonlinear, firstGeneral); j < firstGeneral; j++) {
            builder.narrowBounds(j, 0, 1);
        }
    }

    /** Marks as many variables at the end of a group as a field counts, and returns the first of them. */
    private int markLast(ModelBuilder builder, int field, int from, int to) {
        int count = fields[DISCRETE][field];
        if (count > 0 && (count > to - from || to > variableCount())) {
            throw text.errorAt(
                    offsets[DISCRETE][field], "The header declares more integer variables than their group holds.");
        }
        for (int j = to - count; j < to; j++) {
            builder.requireInteger(j);
        }
        return to - count;
    }

    /** Whether the program that wrote the file reads suffixes from the .sol file. */
    boolean wantsSuffixes() {
        return (fields[FLAGS][3] & 1) != 0;
    }

    /** The rest of the file, provided that the header is credible and describes a problem that can be solved. */
    NlInput body() {
        refuse(NONLINEAR, 2, "Complementarity constraints are not supported.");
        refuse(NONLINEAR, 3, "Complementarity constraints are not supported.");
        refuse(SIZES, 5, "Logical constraints are not supported.");
        long room = text.bytes.length - text.position;
        room = reserve(room, SIZES, 0, "variables");
        room = reserve(room, SIZES, 1, "constraints");
        room = reserve(room, SIZES, 2, "objectives");
        for (int k = 0; k < MOST_FIELDS; k++) {
            room = reserve(room, DEFINED, k, "defined variables");
        }
        if (form == 'g') {
            return text;
        }
        int arithmetic = fields[FLAGS][2];
        if (arithmetic > BIG_ENDIAN) {
            throw text.errorAt(offsets[FLAGS][2], "The numbers are not in IEEE form. Write the file as text instead.");
        }
        ByteOrder order = arithmetic == BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new BinaryInput(text.file, text.bytes, text.position, order, form);
    }

    private int[] readOptions() {
        int count = text.hasItem() ? text.integer() : 0;
        if (count < 0 || count > MOST_OPTIONS) {
            throw text.error("A .nl file has from 0 to " + MOST_OPTIONS + " options.");
        }
        int[] given = new int[count];
        for (int k = 0; k < count && text.hasItem(); k++) {
            given[k] = (int) text.real();
        }
        if (announceTolerance(given) && text.hasItem()) {
            boundTolerance = text.real();
        }
        text.skipLine();
        return given;
    }

    private void refuse(int line, int field, String cause) {
        if (fields[line][field] > 0) {
            throw text.errorAt(offsets[line][field], cause);
        }
    }

    /** Each thing declared takes a byte at least, so a header that lies cannot make the reader allocate much. */
    private long reserve(long room, int line, int field, String what) {
        if (fields[line][field] > room) {
            throw text.errorAt(
                    offsets[line][field],
                    "The header declares " + fields[line][field] + " " + what
                            + ", more than the file can hold; it is wrong, or the file was cut short.");
        }
        return room - fields[line][field];
    }
}

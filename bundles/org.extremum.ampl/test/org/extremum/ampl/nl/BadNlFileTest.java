package org.extremum.ampl.nl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A damaged or unsupported .nl file gives a problem or an error that says where and why, and nothing else. */
class BadNlFileTest {
    private static final String[] SPLINTERS = {
        "-1", "0", "3", "64", "2147483647", "99999999999", "1e999", "nan", "o54", "o64", "v3", "V3", "#", "", "\n"
    };

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    1  | var x;              | 1:1  | not a .nl file
                    2  | 2000000000 2 2 1 1  | 2:1  | declares 2000000000 variables, more than the file can hold
                    2  | 3 99999999999 2 1 1 | 2:3  | too large
                    2  | 3 -2 2 1 1          | 2:3  | cannot be negative
                    2  | 4 2 2 1 1           | 15:2 | cannot be defined
                    2  | 3 3 2 1 1           | 43:1 | Expected bound 3 of the 3
                    2  | 3 1 2 1 1           | 27:2 | There is no constraint 1
                    2  | 3 2 2 1 1 1         | 2:11 | Logical constraints
                    3  | 1 1 1 0             | 3:5  | Complementarity
                    7  | 0 2 0 0 0           | 7:3  | more integer variables than
                    10 | 1 0 0 0 1000000000  | 10:9 | defined variables
                    11 | F0 1 -1 myerf       | 11:9 | imported function myerf
                    13 | S0 1 sosno          | 14:3 | Special ordered sets
                    18 | v3                  | 18:2 | used before it is defined
                    18 | v4                  | 18:2 | There is no variable 4
                    19 | n2,5                | 19:2 | Expected a number
                    19 | nNaN                | 19:2 | Expected a number
                    19 | n2 5                | 19:4 | Expected the end of the line
                    22 | 1000000             | 22:1 | too short to hold 1000000
                    23 | o74                 | 23:2 | alldiff is not supported
                    23 | o99                 | 23:2 | There is no operator 99
                    27 | C0                  | 27:2 | given twice
                    42 | 5 1 2               | 42:1 | Complementarity
                    42 | 4                   | 42:2 | Expected a number before the line ends
                    """)
    void errorGivesThePlaceAndTheCause(int line, String replacement, String place, String cause) {
        List<String> lines = new ArrayList<>(Samples.TEXT.lines().toList());
        lines.set(line - 1, replacement);
        String message = refusal(String.join("\r\n", lines).getBytes(UTF_8));
        assertTrue(message.startsWith("m.nl:" + place + ": error: ") && message.contains(cause), message);
    }

    @Test
    void errorShowsTheLineWithACaret() {
        assertEquals(
                "m.nl:19:2: error: Expected a number.\n    n2..5\n     ^^^^",
                refusal(Samples.TEXT.replace("n2\n", "n2..5\n").getBytes(UTF_8)));
    }

    @Test
    void everyTruncationIsNoticed() {
        for (byte[] whole : List.of(Samples.TEXT.strip().getBytes(UTF_8), Samples.binary(ByteOrder.LITTLE_ENDIAN))) {
            for (int length = 0; length < whole.length; length++) {
                refusal(Arrays.copyOf(whole, length));
            }
        }
    }

    @Test
    void missingFileAndFolderAreErrors() {
        assertEquals(
                "absent.nl: error: There is no such file.",
                assertThrows(ModelException.class, () -> NlFile.read(Path.of("absent.nl")))
                        .getMessage());
        assertThrows(ModelException.class, () -> NlFile.read(Path.of(".")));
    }

    @Property(tries = 3000, seed = "1")
    void mutatedTextGivesAProblemOrALocatedError(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<String> pieces = new ArrayList<>(List.of(Samples.TEXT.split("(?<=[ \na-zA-Z])|(?=\n)")));
        for (int k = random.nextInt(3); k >= 0; k--) {
            int at = random.nextInt(pieces.size());
            switch (random.nextInt(3)) {
                case 0 -> pieces.remove(at);
                case 1 -> pieces.add(at, pieces.get(random.nextInt(pieces.size())));
                default -> pieces.set(at, SPLINTERS[random.nextInt(SPLINTERS.length)]);
            }
        }
        useOrLocate(String.join("", pieces).getBytes(UTF_8));
    }

    @Property(tries = 3000, seed = "2")
    void mutatedBinaryGivesAProblemOrALocatedError(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        byte[] bytes = Samples.binary(ByteOrder.LITTLE_ENDIAN);
        for (int k = random.nextInt(3); k >= 0; k--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 4 : 256);
        }
        useOrLocate(bytes);
    }

    @Property(tries = 2000, seed = "3")
    void numbersAreRoundedAsJavaRoundsThem(@ForAll long digits, @ForAll byte scale) {
        BigDecimal number = BigDecimal.valueOf(digits, scale % 24);
        for (String text : List.of(number.toString(), number.toPlainString())) {
            assertEquals(Double.parseDouble(text), DecimalBytes.parse(text.getBytes(UTF_8), 0, text.length()));
        }
    }

    private static void useOrLocate(byte[] bytes) {
        try {
            Problem problem = parse(bytes);
            double[] x = problem.start();
            problem.jacobian(x, new double[problem.jacobianPattern().size()]);
            problem.hessian(
                    x,
                    1,
                    problem.startMultipliers(),
                    new double[problem.hessianPattern().orElseThrow().size()]);
            assertTrue(Double.isFinite(problem.objective(x))
                    || problem.explainUndefined(x).isPresent());
        } catch (ModelException e) {
            Diagnostic error = e.diagnostics().get(0);
            assertTrue(error.range().line() > 0 || error.cause().startsWith("At byte "), e.getMessage());
        }
    }

    private static String refusal(byte[] bytes) {
        return assertThrows(ModelException.class, () -> parse(bytes), () -> bytes.length + " bytes")
                .getMessage();
    }

    private static Problem parse(byte[] bytes) {
        Header header = new Header(new TextInput("m.nl", bytes));
        return new BodyReader(header, header.body(), header.objectiveCount() > 0 ? 0 : -1, new Advice(header))
                .read()
                .build()
                .problem();
    }
}

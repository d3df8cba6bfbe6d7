package org.extremum.acceptance.study;

import static org.extremum.acceptance.study.CompletenessTest.holds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.core.PointKind;
import org.extremum.study.Completeness;
import org.extremum.study.Multistart;
import org.extremum.study.Solution;
import org.extremum.study.Survey;

/**
 * The objective is P(x + y) + Q(y), where P' and Q' are cubics with chosen roots. Those are dyadic, so the coefficients
 * and the nine stationary points are exact. Many lie on cuts and on the faces of the box.
 */
class PlantedRootsTest {
    @Property(tries = 25, seed = "1")
    void closeRootsAreEachProvedOnceWithTheirKinds(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double[] p = roots(random, Math.scalb(1.0, -4 - random.nextInt(15)));
        double[] q = roots(random, Math.scalb(1.0, -4 - random.nextInt(15)));
        Survey survey = survey(p, q, random.nextBoolean());
        assertEquals(List.of(), survey.completeness().orElseThrow().undecided());
        assertEquals(
                9,
                survey.solutions().stream()
                        .filter(found -> found.enclosure().isPresent())
                        .count());
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                PointKind kind = i % 2 != j % 2 ? PointKind.SADDLE : i == 1 ? PointKind.MAXIMUM : PointKind.MINIMUM;
                assertEquals(
                        List.of(kind),
                        enclosing(survey, p[i] - q[j], q[j]).stream()
                                .map(found -> found.point().kind())
                                .toList());
            }
        }
    }

    @Property(tries = 12, seed = "2")
    void rootsTooCloseToSeparateAreNotLost(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double[] p = roots(random, random.nextInt(4) == 0 ? 0 : Math.scalb(1.0, -20 - random.nextInt(16)));
        double[] q = roots(random, 0.125);
        Survey survey = survey(p, q, random.nextBoolean());
        Completeness proof = survey.completeness().orElseThrow();
        for (double sum : p) {
            for (double y : q) {
                boolean open = proof.undecided().stream().anyMatch(region -> holds(region.box(), sum - y, y));
                assertTrue(open || enclosing(survey, sum - y, y).size() == 1, Arrays.toString(p) + " " + y);
            }
        }
        long isolated = survey.solutions().stream()
                .filter(found -> found.enclosure().isPresent())
                .count();
        assertTrue(isolated >= 3 && (proof.isProved() ? isolated == 9 : isolated <= 9));
    }

    private static List<Solution> enclosing(Survey survey, double x, double y) {
        return survey.solutions().stream()
                .filter(found ->
                        found.enclosure().filter(box -> holds(box, x, y)).isPresent())
                .toList();
    }

    /** Three in rising order within -2..2, of which two are a gap apart. */
    private static double[] roots(Random random, double gap) {
        int first = random.nextInt(8);
        int other = (first + 1 + random.nextInt(8)) % 9;
        double[] roots = {first / 2.0 - 2, first / 2.0 - 2 + gap, other / 2.0 - 2};
        Arrays.sort(roots);
        return roots;
    }

    private static Survey survey(double[] p, double[] q, boolean constrained) {
        String model = constrained
                ? "var x; var y; var s; minimize f: " + quartic(p, "s") + " + " + quartic(q, "y")
                        + "; s.t. c: s = x + y;"
                : "var x; var y; minimize f: " + quartic(p, "(x + y)") + " + " + quartic(q, "y") + ";";
        return Multistart.of(Subjects.text(model))
                .withRange("x", -4, 4)
                .withRange("y", -2, 2)
                .withStarts(1)
                .withCompleteness()
                .run();
    }

    /** Multiplied out, with twelve times the product of the factors for its derivative. */
    private static String quartic(double[] r, String argument) {
        double[] coefficients = {
            -12 * r[0] * r[1] * r[2], 6 * (r[0] * r[1] + r[0] * r[2] + r[1] * r[2]), -4 * (r[0] + r[1] + r[2]), 3
        };
        StringJoiner terms = new StringJoiner(" + ");
        for (int k = 0; k < coefficients.length; k++) {
            terms.add("(" + coefficients[k] + ") * " + argument + "^" + (k + 1));
        }
        return terms.toString();
    }
}

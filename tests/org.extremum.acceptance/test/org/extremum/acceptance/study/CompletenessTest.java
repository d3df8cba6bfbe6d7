package org.extremum.acceptance.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Solver;
import org.extremum.study.Completeness;
import org.extremum.study.Multistart;
import org.extremum.study.Solution;
import org.extremum.study.Solution.Standing;
import org.extremum.study.Survey;
import org.extremum.study.UndecidedRegion;
import org.extremum.study.UndecidedRegion.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletenessTest {
    private static final String PLANE = "var x >= -2, <= 2; var y >= -2, <= 2; ";
    private static final String RING = PLANE + "minimize f: (x^2 + y^2 - 1)^2;";

    @Test
    void himmelblausFunctionHasExactlyNine() {
        Survey survey = Multistart.of(Subjects.example("himmelblau.mod"))
                .withStarts(20)
                .withCompleteness()
                .run();
        assertEquals("minimum minimum minimum minimum saddle saddle saddle saddle maximum", kinds(survey));
        assertArrayEquals(
                new double[] {0, 0, 0, 0, 13.3119, 67.7192, 104.0152, 178.3372, 181.6165}, objectives(survey), 1e-4);
        assertEquals(20, survey.solutions().stream().mapToInt(Solution::count).sum());
        assertTrue(proof(survey).isProved());
        assertEquals(List.of(0, 1), proof(survey).unbounded());
        assertFalse(proof(survey).coversModel());
    }

    @ParameterizedTest
    @CsvSource({
        "naqvi-9.1.mod, 0.0325682, minimum minimum saddle saddle",
        "naqvi-9.2.mod, 0.2415051, minimum minimum minimum minimum",
        "naqvi-9.3.mod, 0.0787768, minimum minimum saddle minimum minimum saddle minimum saddle saddle maximum minimum"
    })
    void theExamplesOfTheThesisAreCountedAndNaqvisMethodFindsNoOthers(String file, double best, String kinds) {
        Multistart study = Multistart.of(Subjects.example(file))
                .withSolver(Solver.standard().withAlgorithm("naqvi-1"))
                .withRange("x", -5, 5)
                .withStarts(40);
        Survey survey = study.withCompleteness().run();
        assertTrue(proof(survey).isProved());
        assertEquals(kinds, kinds(survey));
        assertEquals(best, survey.best().orElseThrow().point().objective(), 1e-7);
        for (Solution reached : study.run().solutions()) {
            Point point = reached.point();
            Solution same = survey.solutions().stream()
                    .filter(found -> Math.abs(found.point().objective() / point.objective() - 1) < 1e-4)
                    .findFirst()
                    .orElseThrow();
            assertTrue(Set.of(Standing.PROVED, Standing.OUTSIDE).contains(same.standing()));
            assertEquals(point.kind(), same.point().kind());
            assertEquals(reached.result().status(), same.result().status());
            assertEquals(point.constraints().dual(0), same.point().constraints().dual(0), 1e-2);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "minimize f: -x^2 - y^2;  | minimum minimum minimum minimum saddle saddle saddle saddle maximum",
                "maximize f: -x^2 - y^2;  | maximum",
                "minimize f: x + y;       | minimum",
                "minimize f: x + y; s.t. c: x^2 + y^2 = 4;                | minimum maximum",
                "maximize f: x; s.t. c: x^2 + y^2 = 4;                    | maximum minimum",
                "minimize f: x + y; s.t. c: x^2 + y^2 <= 1;               | minimum",
                "minimize f: x^2 + 2*y^2; s.t. c: x^2 + y^2 >= 1;         | minimum minimum saddle saddle",
                "minimize f: 1e-9 * (x + y); s.t. c: 1e9 * (x^2 + y^2) = 1e9; | minimum maximum",
                "minimize f: 1e9 * (x + y); s.t. c: 1e-9 * (x^2 + y^2) = 1e-9; | minimum maximum",
                "minimize f: -x - y; s.t. c: x + 2*y <= 6;                | minimum",
                "minimize f: x - log(x) + y^2;                            | minimum",
                "minimize f: x*log(x) + log(y)*y; s.t. c: x + y = 1;      | minimum",
                "minimize f: x + 1/x + y^2;                               | minimum saddle minimum",
                "minimize f: abs(x) + 2*x + y^2;                          | minimum",
                "minimize f: 0; s.t. a: x^2 + y^2 = 1; s.t. b: y = x^2;   | minimum minimum",
                "minimize f: x; s.t. a: x^2 + y^2 = 9;                    | ''"
            })
    void provesTheWholeOfABoundedModel(String model, String kinds) {
        Survey survey = survey(PLANE + model);
        assertEquals(List.of(), proof(survey).undecided());
        assertTrue(proof(survey).coversModel());
        assertEquals(kinds, kinds(survey));
    }

    @Test
    void aPointThatNoStartReachedHasItsDuals() {
        Point top = survey("var x; var y; var z >= 1, <= 3; maximize f: x - 2*z; s.t. c: x^2 + y^2 = 4;")
                .solutions()
                .get(1)
                .point();
        assertArrayEquals(new double[] {-2, 0, 1}, top.variables().values());
        assertArrayEquals(new double[] {0, 0, -2}, top.variables().duals(), 1e-12);
        assertEquals(-0.25, top.constraints().dual("c"), 1e-12);
    }

    @Test
    void constraintsCanBoundTheVariables() {
        Completeness proof = proof(survey("var x; var y; minimize f: x * y; s.t. c: x^2 + 4 * y^2 = 100;"));
        assertTrue(proof.isProved() && proof.coversModel());
        assertEquals(List.of(), proof.unbounded());
    }

    @Test
    void aRangeHasItsFacesButIsNoConstraint() {
        Survey survey =
                study("var x; minimize f: x^3 - 3 * x;").withRange("x", -1, 0.5).run();
        assertEquals("maximum", kinds(survey));
        assertEquals(Standing.OUTSIDE, survey.solutions().get(0).standing());
        assertEquals(List.of(), proof(survey).unbounded());
        assertFalse(proof(survey).coversModel());
    }

    @Test
    void aPointOnABoundWithoutADualIsListedOnce() {
        Survey survey = survey("var x >= 0, <= 1; minimize f: x^2;");
        assertEquals("minimum", kinds(survey));
        assertEquals(Standing.BORDERLINE, survey.solutions().get(0).standing());
    }

    /** Along the edge x = 0 the objective falls both ways, but two limits without a dual end the edge there. */
    @Test
    void aCornerWhereTooManyLimitsMeetIsStillAnOptimum() {
        Survey survey = study(PLANE + "minimize f: x - y^2; s.t. a: x >= 0; s.t. b: y <= x; s.t. c: -y <= x;")
                .withStarts(1)
                .run();
        Solution corner = survey.solutions().stream()
                .filter(found ->
                        found.enclosure().filter(box -> holds(box, 0, 0)).isPresent())
                .findFirst()
                .orElseThrow();
        assertEquals(PointKind.MINIMUM, corner.point().kind());
    }

    @Test
    void aSolveIsMatchedWithAnyOfSeveralRegions() {
        Survey survey = study("var x >= -3, <= 3; minimize f: abs(x^2 - 1);")
                .withStarts(10)
                .run();
        assertEquals(
                List.of(Standing.UNDECIDED, Standing.UNDECIDED, Standing.PROVED),
                survey.solutions().stream().map(Solution::standing).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "minimize f: (x - 1)^4 + y^2;                       | SINGULAR  | 1   | 0",
                "minimize f: x^4 - 4*x^3 + 6*x^2 - 4*x + y^2;       | SINGULAR  | 1   | 0",
                "minimize f: abs(x - 0.3) + (y - 1)^2;              | KINK      | 0.3 | 1",
                "minimize f: max(x, -2 * x) + (y - 1)^2;            | KINK      | 0   | 1",
                "minimize f: sqrt(x - 1) + (y - 1)^2;               | KINK      | 1   | 1",
                "minimize f: (if x < 1 then 9 else x) + y^2; s.t. c: x >= 0.9999; | KINK | 1 | 0",
                "minimize f: x; s.t. cusp: y^2 = x^3;               | DEPENDENT | 0   | 0"
            })
    void namesASmallRegionAroundWhatItCannotDecide(String model, Reason reason, double x, double y) {
        List<UndecidedRegion> regions = proof(survey(PLANE + model)).undecided();
        assertEquals(1, regions.size());
        Bounds box = regions.get(0).box();
        assertTrue(
                regions.get(0).reasons().contains(reason),
                regions.get(0).reasons().toString());
        assertTrue(holds(box, x, y));
        assertTrue(box.upper(0) - box.lower(0) < 1e-3 && box.upper(1) - box.lower(1) < 1e-3);
    }

    @Test
    void aSlopeThatUnderflowsProvesNoPointAtABound() {
        Survey survey = survey("var x >= -40, <= 40; minimize f: -exp(-x^2);");
        assertEquals("minimum", kinds(survey));
        assertEquals(2, proof(survey).undecided().size());
    }

    @Test
    void aCurveOfSolutionsIsOneRegionAndHidesNoIsolatedPoint() {
        Survey survey = study(RING).withCompleteness(10_000).run();
        assertEquals("maximum", kinds(survey));
        assertEquals(1, proof(survey).undecided().size());
        UndecidedRegion ring = proof(survey).undecided().get(0);
        assertEquals(Set.of(Reason.SINGULAR, Reason.LIMIT), ring.reasons());
        assertTrue(holds(ring.box(), 1, 1) && holds(ring.box(), -1, -1) && !holds(ring.box(), 1.1, 0));
        assertEquals(Standing.UNDECIDED, survey.solutions().get(0).standing());
    }

    @Test
    void obeysTheTimeLimitAndCancellation() {
        Completeness late = proof(study(RING)
                .withSolver(Solver.standard().with(Options.TIME_LIMIT, 0.0))
                .run());
        assertEquals(0, late.boxesExamined());
        assertEquals(Set.of(Reason.LIMIT), late.undecided().get(0).reasons());

        AtomicInteger solved = new AtomicInteger();
        AtomicInteger asked = new AtomicInteger();
        Completeness stopped = proof(study(RING)
                .withCancellation(() -> solved.get() == 3 && asked.incrementAndGet() > 50)
                .run(result -> solved.incrementAndGet()));
        assertTrue(stopped.boxesExamined() > 0 && stopped.boxesExamined() <= 50);
        assertTrue(stopped.undecided().get(0).reasons().contains(Reason.CANCELLED));
    }

    @Test
    void refusesWhatItCannotTake() {
        assertRefuses("unlike n", study("var n integer >= 0, <= 3; minimize f: n^2;"));
        assertRefuses("has 65", study("var x{1..65}; minimize f: sum{i in 1..65} x[i]^2;"));
        assertRefuses("formulas", Multistart.of(() -> new Subjects.Disc(3, 1)).withCompleteness());
    }

    private static void assertRefuses(String words, Multistart study) {
        String message =
                assertThrows(IllegalArgumentException.class, study::run).getMessage();
        assertTrue(message.contains(words), message);
    }

    static boolean holds(Bounds box, double... point) {
        return IntStream.range(0, point.length).allMatch(j -> box.clamp(j, point[j]) == point[j]);
    }

    private static Multistart study(String model) {
        return Multistart.of(Subjects.text(model)).withStarts(3).withThreads(1).withCompleteness();
    }

    private static Survey survey(String model) {
        return study(model).run();
    }

    private static Completeness proof(Survey survey) {
        return survey.completeness().orElseThrow();
    }

    /** Of the isolated points. */
    private static String kinds(Survey survey) {
        return survey.solutions().stream()
                .filter(found -> found.enclosure().isPresent())
                .map(found -> found.point().kind().key())
                .collect(Collectors.joining(" "));
    }

    private static double[] objectives(Survey survey) {
        return survey.solutions().stream()
                .mapToDouble(found -> found.point().objective())
                .toArray();
    }
}

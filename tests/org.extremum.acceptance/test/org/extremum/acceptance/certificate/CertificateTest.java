package org.extremum.acceptance.certificate;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.extremum.acceptance.support.Models;
import org.extremum.acceptance.support.Scripted;
import org.extremum.core.Derivatives;
import org.extremum.core.Options;
import org.extremum.core.PointKind;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each model's start is put before the certificate by an algorithm that claims it without looking. */
class CertificateTest {
    private static Solver boaster;

    @BeforeAll
    static void install(@TempDir Path folder) {
        String plugin = Scripted.declare("boaster", "Boaster", "")
                + Scripted.declare("pessimist", "Pessimist", "")
                + Scripted.declare("alarmist", "Alarmist", "");
        boaster = Scripted.install(folder, plugin).withAlgorithm("boaster");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            OPTIMAL    | MINIMUM    | var x; var y; minimize f: x^2 + y^2;
            OPTIMAL    | MAXIMUM    | var x; var y; maximize f: -x^2 - y^2;
            OPTIMAL    | DEGENERATE | var x; var y; minimize f: (x - y)^2;
            OPTIMAL    | MINIMUM    | var x; var y; minimize f: x^2 - y^2; s.t. c: y = x / 2;
            OPTIMAL    | MINIMUM    | var x := 1; var y; minimize f: -x; s.t. c: x^2 + y^2 <= 1;
            OPTIMAL    | DEGENERATE | var x >= 0; var y >= 0; minimize f: x * y;
            STATIONARY | SADDLE     | var x; var y; minimize f: x * y;
            STATIONARY | MAXIMUM    | var x; var y; minimize f: -x^2 - y^2;
            STATIONARY | MINIMUM    | var x; var y; maximize f: x^2 + y^2;
            STATIONARY | MAXIMUM    | var x; var y; minimize f: x^2 - y^2; s.t. c: y = 2 * x;
            STATIONARY | MAXIMUM    | var x := 1; var y; minimize f: x; s.t. c: x^2 + y^2 = 1;
            STATIONARY | SADDLE     | var x := 5; var y := 5; minimize f: -x^2 - y^2; s.t. c: x + y <= 10;
            STATIONARY | SADDLE     | var x >= 0; var y >= 0; minimize f: -x * y;
            STATIONARY | SADDLE     | var x >= 0; var y >= 0; var z; minimize f: 9 * x * y - z^2 + z^4;
            STATIONARY | SADDLE     | var x; var y; minimize f: x^2 + y^3;
            STATIONARY | SADDLE     | var x{1..3} >= 0; minimize f: -x[1] * x[2] * x[3];
            STATIONARY | SADDLE     | var x{1..3} >= 0; var t; minimize f: -prod {i in 1..3} x[i]; s.t. c: t = x[1];
            STATIONARY | SADDLE     | var x; var y; minimize f: 1e6 * x^2 - 1e-2 * y^2;
            STATIONARY | SADDLE     | var x; var y; minimize f: 1e-12 * (x^2 - y^2);
            """)
    void tellsTheKindOfPointWithAnyDerivatives(Status status, PointKind kind, String model) {
        for (Derivatives most : Derivatives.values()) {
            Result result = boaster.with(Options.DERIVATIVES, most).solve(Models.text(model));
            assertEquals(kind, assertStatus(status, result).lastPoint().kind(), most.name());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, OPTIMAL", "-1, STATIONARY"})
    void examinesCurvatureByProductsWhereAHessianCostsTooMuch(int sign, Status status) {
        String model = "var x{1..400}; minimize f: (sum {i in 1..400} x[i])^2 + sum {i in 2..400} x[i]^2" + " + 2 * ("
                + sign + ") * x[1]^2; subject to c: x[2] = x[3];";
        Result result = boaster.with(Options.DERIVATIVES, Derivatives.FIRST).solve(Models.text(model));
        assertTrue(assertStatus(status, result).effort().evaluations().certificate() < 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x := 1; minimize f: x^2;",
                "var x := 1 + 2^-30 + 2^-52; var y := 1 + 2^-30; minimize f: ((x - 1) / (y - 1) - 1)^2 + y^2;",
                "var x; var y; minimize f: x^2 + y^2; s.t. c: x + y = 1;",
                "var x; var y; minimize f: x^2 + y^2; s.t. tiny: 1e-9 * (x + y) = 1e-9;",
                "var x := 1; minimize f: 1e-12 * x^2;",
                "var x := 1e6; minimize f: (x / 1e6 - 2)^2;",
                "var x >= 0, <= 1 := 1; minimize f: x;",
                "var x := 1; var y; minimize f: x; s.t. c: x^2 + y^2 <= 1;",
                "var x >= 0; var y := 1; minimize steep: 1e6 * x + y^2;",
                "var x := 2 + 1e-12; var y := 1; minimize f: log(x + y - 3); s.t. c: x + y >= 3;"
            })
    void refusesAPointThatIsNoSolution(String model) {
        assertStatus(Status.FAILED, boaster.solve(Models.text(model)));
    }

    @Test
    void findsTheMultipliersThatAnAlgorithmLeftOut() {
        String model = "var x := 1; var y := 1; var z >= 0; maximize f: x + y - 3 * z; s.t. c: x^2 + y^2 <= 2;";
        Result result = assertStatus(Status.OPTIMAL, boaster.solve(Models.text(model)));
        assertEquals(0.5, result.dual("c"), 1e-9);
        assertEquals(-3, result.solution().variables().dual("z"), 1e-9);
    }

    @Test
    void pricesFixedVariablesAndConstraintsThatAreBounds() {
        String model = "var x := 2; var y >= 3, <= 3; minimize f: x^2 + x * y; s.t. c: 2 * x >= 4;";
        Result result = assertStatus(Status.OPTIMAL, boaster.solve(Models.text(model)));
        assertEquals(3.5, result.dual("c"), 1e-12);
        assertEquals(0, result.solution().variables().dual("x"), 1e-12);
        assertEquals(2, result.solution().variables().dual("y"), 1e-12);
    }

    @Test
    void anInfiniteDescentWithAVanishingSlopeIsUnbounded() {
        assertStatus(Status.UNBOUNDED, boaster.solve(Models.text("var x >= 1 := 1e7; minimize f: -log(x);")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x; var y; s.t. c: x + y = 1;",
                "var x; var y; s.t. c: 1e-5 * (x + y) = 1;",
                "var x; var y; s.t. centre: x^2 + y^2 = 1;",
                "var x; var y; s.t. c: x * y >= 1; s.t. d: x = y;"
            })
    void doesNotBelieveAFalseClaimOfInfeasibility(String model) {
        assertStatus(Status.FAILED, boaster.withAlgorithm("pessimist").solve(Models.text(model)));
    }

    @Test
    void namesOnlyTheConstraintsInConflict() {
        String model = "var x; var y; s.t. idle: x - y <= 5; s.t. up: x + y >= 1; s.t. down: x + y <= -1;";
        Result result = assertStatus(Status.INFEASIBLE, boaster.solve(Models.text(model)));
        assertEquals(List.of(1, 2), result.diagnosis().constraints());
        assertTrue(result.message().contains("up and down"), result.message());
    }

    @Test
    void doesNotBelieveAFalseClaimOfUnboundedness() {
        String model = "var x >= -1e15 := -1e12; minimize f: x;";
        assertStatus(Status.FAILED, boaster.withAlgorithm("alarmist").solve(Models.text(model)));
    }
}

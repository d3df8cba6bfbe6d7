package org.extremum.acceptance.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts that loop over problems with integers. */
class DecompositionTest {
    private static final String DEPOTS =
            """
            set D := 1..4; set C := 1..3;
            param rent {d in D} := 40 + 17 * (d mod 3);
            param room {d in D} := 10 + 4 * d;
            param need {c in C} := 7 + 3 * c;
            param freight {d in D, c in C} := 1 + (5 * d + 3 * c) mod 7;
            var open {D} binary;
            var ship {D, C} >= 0;
            """;

    @TempDir
    Path folder;

    private JsonObject solve(String text) {
        return Invocation.of("solve", Models.write(folder, "main.run", text), "--format", "json")
                .json()
                .get(0);
    }

    @Test
    void bendersCutsLeadToTheOptimumOfTheWholeProblem() {
        JsonObject whole = solve(
                DEPOTS
                        + """
                minimize total: sum {d in D} (rent[d] * open[d] + sum {c in C} freight[d, c] * ship[d, c]);
                supply {d in D}: sum {c in C} ship[d, c] <= room[d] * open[d];
                demand {c in C}: sum {d in D} ship[d, c] = need[c];
                """);
        JsonObject parts = solve(
                DEPOTS
                        + """
                param cuts default 0; param feasible {1..cuts}; param u {D, 1..cuts}; param v {C, 1..cuts};
                var estimate >= 0;
                minimize total: sum {d in D} rent[d] * open[d] + estimate;
                cut {k in 1..cuts}: feasible[k] * estimate
                    >= sum {d in D} u[d, k] * room[d] * open[d] + sum {c in C} v[c, k] * need[c];
                minimize shipping: sum {d in D, c in C} freight[d, c] * ship[d, c];
                supply {d in D}: sum {c in C} ship[d, c] <= room[d] * open[d];
                demand {c in C}: sum {d in D} ship[d, c] = need[c];
                problem Master: open, estimate, total, cut;
                problem Sub: ship, shipping, supply, demand;
                for {1..30} {
                    solve Master;
                    solve Sub;
                    if solve_result = 'solved' and shipping <= estimate + 1e-4 then break;
                    let cuts := cuts + 1;
                    let feasible[cuts] := if solve_result = 'solved' then 1 else 0;
                    let {d in D} u[d, cuts] := if feasible[cuts] then supply[d].dual else supply[d].dunbdd;
                    let {c in C} v[c, cuts] := if feasible[cuts] then demand[c].dual else demand[c].dunbdd;
                }
                solve Master;
                print feasible[1], cuts < 30;
                """);

        assertEquals("0 1", parts.get("output").getAsString().strip());
        assertEquals(
                whole.get("objective").getAsDouble(), parts.get("objective").getAsDouble(), 1e-3);
    }

    @Test
    void aScriptGoesOnAfterASearchThatFindsNothing() {
        JsonObject run = solve(
                """
                param b default 3; var m integer >= 0; var n integer >= 0;
                maximize f: m + 3 * n; c: 2 * m + 4 * n = b;
                solve; print solve_result, solve_result_num;
                let b := 10; solve; printf '%s %s %.2f %d', m, n, f.bestbound, f.relmipgap <= 1e-4;
                """);

        assertEquals(
                "infeasible 200\n1 2 7.00 1", run.get("output").getAsString().strip());
        assertTrue(run.getAsJsonObject("variables").getAsJsonObject("n").has("discrete"));
    }
}

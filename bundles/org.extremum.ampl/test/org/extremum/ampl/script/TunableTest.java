package org.extremum.ampl.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.extremum.ampl.Model;
import org.junit.jupiter.api.Test;

class TunableTest {
    @Test
    void constantsAndSizesAreNotProposed() {
        List<Tunable> all = tunables(
                """
                param pi := 3.14; param turn := 6.28319; param root := sqrt(2) / 2;
                param half := 2; param n := 2 * half; param m default 3; set S := 1..m;
                param cost{S} default 1; param least := 0.5; set DEAR := {s in S: cost[s] > least};
                param area := 3 * 4; var x{0..n + 1};
                """);
        assertEquals(List.of("least", "area"), names(Tunable.proposed(all)));
        assertEquals(
                List.of("least", "area", "cost[1]", "cost[2]", "cost[3]", "half", "m", "pi", "turn", "root"),
                names(Tunable.likeliestFirst(all)));
    }

    @Test
    void aPriceCalledPiIsData() {
        assertEquals(List.of("pi"), names(Tunable.proposed(tunables("param pi := 12;"))));
    }

    @Test
    void membersAreProposedWhereThereIsNoOtherData() {
        assertEquals(
                List.of("p[1]", "p[2]"), names(Tunable.proposed(tunables("param n := 2; param p{1..n} default 1;"))));
    }

    @Test
    void theDeclarationGivesLimitsAndWholeness() {
        List<Tunable> all = tunables("param k integer >= 1, < 9, default 2; param p{i in 3..3} > 0, <= i, default 1;");
        assertTrue(all.get(0).whole());
        assertEquals(
                List.of(1.0, Math.nextDown(9.0)),
                List.of(all.get(0).least(), all.get(0).most()));
        assertFalse(all.get(1).whole());
        assertEquals(
                List.of(Double.MIN_VALUE, 3.0),
                List.of(all.get(1).least(), all.get(1).most()));
    }

    private static List<Tunable> tunables(String text) {
        return Script.tunablesOf(Model.parse("m.mod", "var any; " + text).instantiate());
    }

    private static List<String> names(List<Tunable> tunables) {
        return tunables.stream().map(Tunable::name).toList();
    }
}

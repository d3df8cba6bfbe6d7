package org.extremum.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extremum.ampl.Model;
import org.extremum.ampl.Sources;
import org.junit.jupiter.api.Test;

class ValueWritingTest {
    private static final String VARIABLE = "var any; ";

    @Test
    void aValueGoesWhereItIsGiven() {
        assertEquals("param a := -2.5; # 1", written("param a := 1; # 1", Map.of("a", -2.5)));
        assertEquals("param a default 7;", written("param a default -1e3;", Map.of("a", 7.0)));
        assertEquals(
                "param a default 1; data; param a := 3;",
                written("param a default 1; data; param a := -2;", Map.of("a", 3.0)));
        assertEquals(
                "param a default 1; let a := 3; solve; let a := 9;",
                written("param a default 1; let a := 2; solve; let a := 9;", Map.of("a", 3.0)));
        assertEquals(
                "param p{1..2, {'u', 'v'}}; data; param p: u v := 1 5 0.25  2 100 5;",
                written(
                        "param p{1..2, {'u', 'v'}}; data; param p: u v := 1 5 5  2 5 5;",
                        Map.of("p[1,'v']", 0.25, "p[2,'u']", 100.0)));
    }

    @Test
    void aDefaultThatFollowsIsNoObstacle() {
        assertEquals(
                "param a := 2; param b default 2 * a;",
                written("param a := 1; param b default 2 * a;", Map.of("a", 2.0)));
    }

    @Test
    void aSheetKeepsItsDecimalMark() {
        Map<String, String> texts = Map.of("m.mod", VARIABLE + "set S; param p{S};", "d.csv", "S;p\na;1,5\nb;2\n");
        Model model = Model.of(new Sources("m.mod", List.of("d.csv"), texts));
        ValueWriting writing = ValueWriting.of(model, Map.of("p['b']", 2.75), () -> false);
        assertEquals(
                "S;p\na;1,5\nb;2,75\n",
                ValueEdit.apply(writing.edits().values(), writing.texts()).get("d.csv"));
    }

    @Test
    void whatHasNoNumberOfItsOwnIsRefusedAndTheRestWritten() {
        Model model = Model.parse(
                "m.mod", VARIABLE + "param p{1..2} default 1; param f := 2 * 3; param a := 1; param c > 0 := 1;");
        ValueWriting writing = ValueWriting.of(model, Map.of("p[1]", 2.0, "f", 2.0, "a", 2.0, "c", -1.0), () -> false);
        assertEquals(Set.of("a"), writing.edits().keySet());
        assertEquals(
                List.of("c cannot", "f has", "p[1] has"),
                writing.refusals().stream()
                        .map(refusal -> refusal.replaceFirst("(?s)(\\S+ \\S+).*", "$1"))
                        .sorted()
                        .toList());
    }

    private static String written(String text, Map<String, Double> values) {
        ValueWriting writing = ValueWriting.of(Model.parse("m.mod", VARIABLE + text), values, () -> false);
        assertEquals(List.of(), writing.refusals());
        return ValueEdit.apply(writing.edits().values(), writing.texts())
                .get("m.mod")
                .substring(VARIABLE.length());
    }
}

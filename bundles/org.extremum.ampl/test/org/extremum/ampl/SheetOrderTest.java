package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What tables mean does not depend on their order. */
class SheetOrderTest {
    private static final String MODEL = "set I; set J; set K; param cost {I, J} default 0; param need {K, I} default 0;"
            + "param supply {I} default 0; param demand {J} default 0; param rate default 0; var z;";
    private static final String VALUES =
            "print card(I), card(J), card(K), cost['A','Y'], cost['B','X'], need['P','B'];";

    /** Each table in the forms that it may take. An empty one is left out. */
    private static final List<List<String>> FORMS = List.of(
            List.of("cost,X,Y,Z/A,4,6,9/B,5,3,7", "cost,A,B/X,4,5/Y,6,3/Z,9,7", "J,I,cost/Y,A,6/X,B,5/Z,A,9"),
            List.of("need,A,B/P,1,8", "need,P/A,1/B,8"),
            List.of("I,supply/A,50/B,40", "plant,B,A/supply,40,50", "plant,supply,staff/A,50,3/B,40,2", ""),
            List.of("J,demand/X,20/Y,30/Z,25", ",town,demand/0,X,20/1,Y,30/2,Z,25", ""));

    private static Model read(String commands, String... files) {
        Map<String, String> texts = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String file : files) {
            names.add("t" + names.size() + ".csv");
            texts.put(names.get(names.size() - 1), file.replace('/', '\n') + "\n");
        }
        texts.put("m.mod", MODEL + commands);
        names.removeIf(commands::contains);
        return Model.of(new Sources("m.mod", names, texts));
    }

    private static String output(Model model) {
        return model.instantiate().output(Texts.UNSOLVED).strip();
    }

    @Property(tries = 300, seed = "1")
    void everyOrderGivesTheSameModel(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> tables = new ArrayList<>();
        FORMS.forEach(forms -> tables.add(forms.get(random.nextInt(forms.size()))));
        tables.removeIf(String::isEmpty);
        Collections.shuffle(tables, random);
        StringBuilder all = new StringBuilder();
        tables.forEach(table -> all.append(all.isEmpty() ? "" : random.nextBoolean() ? "//" : "@")
                .append(table));
        assertEquals("2 3 1 6 5 8", output(read(VALUES, all.toString().split("@"))), all.toString());
    }

    @Test
    void aSheetThatTheModelNamesTurnsOneThatIsGiven() {
        assertEquals("6", output(read("data t1.csv; print cost['A','Y'];", "cost,A/X,4/Y,6", "I,supply/A,50")));
    }

    @Test
    void aTableWithoutANameWaitsForLaterFiles() {
        assertEquals("2 2 1 6 5 8", output(read(VALUES, ",A,B/X,4,5/Y,6,3", "need,A,B/P,1,8")));
    }

    @Test
    void membersKeepTheOrderInWhichTheyStand() {
        assertEquals("B A C", output(read("print {i in I} i;", "cost,X/B,1/A,2//I,supply/C,1/A,2/B,3")));
    }

    @Test
    void aGuessThatOtherDataContradictsIsAnError() {
        assertContradicted("param time {I, J};", "cost,A/X,4/Y,6", "time,X,Y/A,1,2");
        assertContradicted("data t1.csv; param time {I, J};", "cost,A/X,4/Y,6", "I,J,time/A,X,1/A,Y,2");
    }

    private static void assertContradicted(String commands, String... files) {
        Diagnostic error = assertThrows(ModelException.class, () -> read(commands, files))
                .diagnostics()
                .get(0);
        assertTrue(error.cause().contains("the other way round"), error.toString());
        assertEquals("t0.csv:1:1", error.range().toString());
    }

    @Test
    void captionsAndRemarksGetNoWarning() {
        Model model = read("print rate, supply['A'];", "Parameter,Value,Unit/Rate,4,kg", "I,supply,Notes/A,5,new");
        assertEquals("4 5", output(model));
        assertEquals(List.of(), model.warnings());
    }
}

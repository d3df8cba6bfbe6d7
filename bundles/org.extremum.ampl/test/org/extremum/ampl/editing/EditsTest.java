package org.extremum.ampl.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.extremum.ampl.Sources;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static String applied(String text, List<Fix> edits) {
        StringBuilder result = new StringBuilder(text);
        for (int i = edits.size() - 1; i >= 0; i--) {
            Fix edit = edits.get(i);
            result.replace(edit.region().start(), edit.region().end(), edit.text());
        }
        return result.toString();
    }

    /** The text after each fix for its first error. Every fix must leave it without errors. */
    private static List<String> fixed(String text) {
        ModelAnalysis analysis = Analyses.ofModel(text);
        List<String> results = analysis.fixesFor(analysis.diagnostics().get(0)).stream()
                .map(fix -> applied(text, List.of(fix)))
                .toList();
        results.forEach(
                result -> assertEquals(List.of(), Analyses.ofModel(result).diagnostics(), result));
        return results;
    }

    private static String toggled(String text, int start, int end) {
        return applied(text, LineComments.toggle(text, new Region(start, end)));
    }

    @Test
    void aMissingSemicolonIsInserted() {
        assertEquals(List.of("var x;\nminimize f: x;"), fixed("var x\nminimize f: x;"));
        assertEquals(List.of("var x; minimize f: x;"), fixed("var x; minimize f: x"));
    }

    @Test
    void aNameIsDeclaredAboveTheStatementAndItsComment() {
        assertEquals(
                List.of(
                        "var x; # m\r\nparam rate := 1;\r\n# Cost\r\nminimize f:\r\n rate * x;",
                        "var x; # m\r\nvar rate;\r\n# Cost\r\nminimize f:\r\n rate * x;"),
                fixed("var x; # m\r\n# Cost\r\nminimize f:\r\n rate * x;"));
    }

    @Test
    void aSubscriptedNameIsOnlyRespelt() {
        assertEquals(List.of("var flow {1..2}; minimize f: flow[1];"), fixed("var flow {1..2}; minimize f: flwo[1];"));
    }

    @Test
    void commentsLineUpAndComeOffAgain() {
        String text = "  a\r\n\r\n    #b\r\nc";
        String commented = "  # a\r\n\r\n  #   #b\r\nc";
        assertEquals(commented, toggled(text, 3, text.indexOf('c')));
        assertEquals(text, toggled(commented, 0, commented.indexOf('c')));
        assertEquals("a\n# b", toggled("a\nb", 3, 3));
        assertEquals("", toggled("", 0, 0));
    }

    @Test
    void renamingReachesIncludedFilesAndEveryDataFile() {
        Sources family = new Sources(
                "m.mod",
                List.of("a.dat", "b.dat", "c.csv"),
                Map.of(
                        "m.mod", "param load; param n; var x; include part.mod;",
                        "part.mod", "minimize f: sum {i in 1..n} load * x;",
                        "a.dat", "param load := 1;",
                        "b.dat", "param n := 2; param load := 2;",
                        "c.csv", "load\n3\n"));
        References references = References.find(ModelAnalysis.within("b.dat", family), 21, List.of(family), () -> false)
                .orElseThrow();
        Renaming renaming = Renaming.plan(references, "force");
        assertEquals(
                Map.of(
                        "m.mod", List.of(new Region(6, 10)),
                        "part.mod", List.of(new Region(28, 32)),
                        "a.dat", List.of(new Region(6, 10)),
                        "b.dat", List.of(new Region(20, 24))),
                renaming.places());
        assertEquals(List.of("c.csv also mentions load, and is not changed."), renaming.warnings());
        assertEquals(List.of(), renaming.objections());
        assertEquals(
                List.of("i is already in use."), Renaming.plan(references, "i").objections());
    }

    @Test
    void referencesAreThoseOfOneDeclarationAndNotOfOneSpelling() {
        String script = "model b.mod; display x; reset; model a.mod; display x;";
        Map<String, String> texts = Map.of(
                "a.mod", "var x;", "b.mod", "var x;", "both.run", script, "b.run", "model b.mod; param y; print x;");
        List<Sources> families =
                List.of(new Sources("both.run", List.of(), texts), new Sources("b.run", List.of(), texts));
        ModelAnalysis origin = ModelAnalysis.within("a.mod", new Sources("a.mod", List.of(), texts));
        Renaming renaming =
                Renaming.plan(References.find(origin, 4, families, () -> false).orElseThrow(), "y");
        int last = script.lastIndexOf('x');
        assertEquals(
                Map.of("a.mod", List.of(new Region(4, 5)), "both.run", List.of(new Region(last, last + 1))),
                renaming.places());
        assertEquals(List.of(), renaming.objections());
    }

    @Test
    void aCommandMayBeginWhereverTheParserTakesOne() {
        for (String start : List.of(
                "for {i in 1..2} ",
                "for {i in {1, 2}} { solve; } ",
                "for {i in 1..2} { ",
                "repeat while sum {i in 1..2} i > 0 { ",
                "if 1 > 0 then ",
                "if 1 > 0 then { solve; } else ",
                "if 1 > 0 then solve; else { ",
                "data d.dat; ")) {
            assertEquals(
                    Place.Type.STATEMENT,
                    Analyses.ofModel(start).placeAt(start.length()).type(),
                    start);
        }
        for (String start : List.of(
                "for {i in ", "let a := if 1 > 0 then ", "repeat while sum {", "repeat { print sum {i in 1..2} ")) {
            assertEquals(
                    Place.Type.EXPRESSION,
                    Analyses.ofModel(start).placeAt(start.length()).type(),
                    start);
        }
    }

    @Test
    void placesTellStatementsFromExpressionsAndData() {
        String text = "var x; minimize f: su; # note\ndata; pa";
        ModelAnalysis analysis = Analyses.ofModel(text);
        assertEquals(new Place(Place.Type.STATEMENT, 7, "mi"), analysis.placeAt(9));
        assertEquals(Place.Type.OTHER, analysis.placeAt(5).type());
        assertEquals(Place.Type.EXPRESSION, analysis.placeAt(21).type());
        assertEquals(Place.Type.OTHER, analysis.placeAt(text.indexOf("ote")).type());
        assertEquals(Place.Type.DATA, analysis.placeAt(text.length()).type());
    }
}

package org.extremum.ampl.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.extremum.ampl.Diagnostic;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final String MODEL =
            """
            # The items
            # on offer.
            set ITEMS;
            param weight {ITEMS}; # kg
            var take {i in ITEMS} <= weight[i];
            maximize load:
                sum {i in ITEMS} weight[i] * take[i];
            """;

    private final ModelAnalysis analysis = Analyses.ofModel(MODEL);

    /** The caret is marked by a bar. */
    private static List<String> completions(String marked) {
        String text = MODEL + marked;
        return Analyses.ofModel(text.replace("|", "")).completionsAt(text.indexOf('|')).stream()
                .map(Completion::text)
                .toList();
    }

    @Test
    void outlineListsDeclarationsEvenIfBroken() {
        List<OutlineEntry> outline = Analyses.ofModel(MODEL + "c: take[;\ndata; param: ITEMS: weight := a 1;")
                .outline();
        assertEquals(
                List.of("ITEMS", "weight", "take", "load", "c", "ITEMS", "weight"),
                outline.stream().map(OutlineEntry::name).toList());
        assertEquals("{i in ITEMS}", outline.get(2).detail());
        assertTrue(outline.get(6).data());
    }

    @Test
    void declarationHasItsTextAndComments() {
        DeclaredName weight =
                analysis.declarationAt(MODEL.lastIndexOf("weight") + 6).orElseThrow();
        assertEquals("param weight {ITEMS};", weight.text());
        assertEquals("kg", weight.comment());
        assertEquals("m.mod:4:7", weight.nameRange().toString());
        assertEquals(
                "The items\non offer.",
                analysis.declaration("ITEMS").orElseThrow().comment());
        assertEquals("", analysis.declaration("take").orElseThrow().comment());
    }

    @Test
    void occurrencesOfADummyStayInItsScope() {
        List<Occurrence> found = analysis.occurrencesAt(MODEL.lastIndexOf("i]"));
        assertEquals(
                List.of(true, false, false),
                found.stream().map(Occurrence::declares).toList());
        assertEquals(MODEL.lastIndexOf("i in"), found.get(0).region().start());
    }

    @Test
    void renameMustNotCaptureOrClash() {
        int weight = MODEL.indexOf("weight");
        assertEquals(Optional.empty(), analysis.renameObjection(weight, "mass"));
        assertEquals(Optional.empty(), analysis.renameObjection(MODEL.indexOf("load"), "i"));
        for (String name : List.of("take", "i", "sum", "a b")) {
            assertTrue(analysis.renameObjection(weight, name).isPresent(), name);
        }
    }

    @Test
    void completionFollowsTheContext() {
        assertEquals(List.of("weight"), completions("c: 2 * We|"));
        assertEquals(List.of("item", "ITEMS"), completions("c: sum {item in ITEMS} take[it|"));
        assertEquals(List.of("item", "ITEMS"), completions("c {item in ITEMS}: take[it|] <= 1;\nvar itself;"));
        assertEquals(List.of("minimize"), completions("mi|"));
        assertEquals(List.of("lb", "lslack", "lrc"), completions("display take[first(ITEMS)].l|"));
        assertEquals(List.of("ITEMS"), completions("data; set |"));
        assertEquals(List.of(), completions("# we|"));
        assertEquals(List.of(), completions("var we|"));
    }

    @Test
    void commentsAndLongStatementsFold() {
        assertEquals(
                List.of(
                        new Region(0, MODEL.indexOf("\nset")),
                        new Region(MODEL.indexOf("maximize"), MODEL.length() - 1)),
                analysis.foldingRegions());
    }

    @Test
    void hugeSetsAreNotExpanded() {
        assertEquals(
                List.of(),
                Analyses.ofModel("var x {1..1e12}; minimize f: sum {i in 1..1e12} x[i];")
                        .diagnostics());
    }

    @Test
    void dataIsCheckedAgainstItsModel() {
        String data = "set ITEMS := a;\nparam wieght := a 1;";
        for (String model : List.of(MODEL + "oops", MODEL + "data d.dat;")) {
            ModelAnalysis checked = Analyses.ofData(data, model);
            assertEquals(
                    List.of(Optional.of("weight")),
                    checked.diagnostics().stream().map(Diagnostic::suggestion).toList());
            assertEquals(
                    "m.mod:3:5",
                    checked.declarationAt(5).orElseThrow().nameRange().toString());
        }
        assertEquals(List.of(), Analyses.ofData(data + "let x[1] := 2;").diagnostics());
    }

    @Test
    void tokensCoverUnfinishedText() {
        assertEquals(
                "[KEYWORD, NAME, SIGN, FUNCTION, NUMBER, STRING, INVALID, COMMENT]",
                Token.scan("var x := sin 1d3 'a' ? /* open").stream()
                        .map(Token::type)
                        .toList()
                        .toString());
    }

    @Test
    void scriptsAreUnderstood() {
        String script = MODEL
                + """
                node town: net_in = 0; arc road to town; suffix tag; problem Plan: take, load;
                table T OUT 'amplcsv': [item], take; solve Plan; write table T; expand load > out.txt; close;
                """;
        ModelAnalysis found = Analyses.ofModel(script);

        assertEquals(List.of(), found.diagnostics());
        assertEquals(Kind.PROBLEM, found.declaration("Plan").orElseThrow().kind());
        assertEquals(2, found.occurrencesAt(script.indexOf("Plan")).size());
        assertEquals(4, found.occurrencesAt(script.indexOf("take")).size());
        assertEquals(List.of("problem"), completions("prob|"));
        assertEquals(List.of("town"), completions("node town; arc road to tow|"));
        assertEquals(List.of("sstatus"), completions("display take.ss|"));
        assertTrue(Stream.of("problem", "table", "arc", "net_in", "expand").allMatch(Vocabulary::isKeyword));
    }
}

package org.extremum.ampl.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FormattingTest {
    private static final Formatting.Style STYLE = new Formatting.Style("    ", 4, "\n");

    /** Each space in it stands between two tokens, where any other white space would mean the same. */
    private static final String TIDY =
            """
            set S := 1..n + 1 diff {2, 3};
            param diff {i in S: i != 2} >= -1, default 1e-3;
            var x {S, S} >= 0, := -diff[1]^-2;
            minimize f: sum {i in S} -x[i, i - 1] * exp(-x[i, i]) + <<0; -1, 1>> x[1, 1];
            subject to c {i in S}:
                x[i, i] <= (if i in {1} then -1 else 2) * (
                    diff[i] - max(1, 2)
                );
            for {i in S} {
                repeat while sum {j in S} j > 0 {
                    if i = 1 then break;
                    else if not (i > 2) then
                        let x[i, i] := 2;
                    else {
                        solve;
                    }
                } until i > 2;
            };
            """;

    private static final List<String> ODDS = List.of(
            " ",
            "  ",
            "\n",
            "\n\n\n\n",
            "\t",
            "\r\n",
            ";",
            "{",
            "}",
            "(",
            "]",
            "'",
            " # note\n",
            "/* a */",
            "/* a\n b */",
            "/*",
            "1.",
            "..",
            "-",
            "data;",
            "model;",
            "end;",
            "option ",
            "data a#b;",
            " > ",
            "else ",
            "%",
            "x + 1 + ".repeat(20));

    private static String formatted(String text, boolean data) {
        return Formatting.applied(text, Formatting.edits(text, data, new Region(0, text.length()), STYLE));
    }

    private static String formatted(String text) {
        return formatted(text, false);
    }

    private static List<String> tokens(String text) {
        return Token.scan(text).stream()
                .map(token ->
                        text.substring(token.region().start(), token.region().end()))
                .toList();
    }

    @Property(tries = 200, seed = "1")
    void theResultDoesNotDependOnTheSpacesThatWereThere(@ForAll long seed) {
        Random random = new Random(seed);
        String loose = TIDY.lines()
                .map(line -> tokens(line).stream()
                        .map(token -> List.of(" ", "   ", "\t").get(random.nextInt(3)) + token)
                        .collect(Collectors.joining("", "", " ".repeat(random.nextInt(3)))))
                .collect(Collectors.joining("\n"));
        assertEquals(TIDY, formatted(loose));
    }

    @Property(tries = 1000, seed = "2")
    void anyTextKeepsItsTokensAndIsFormattedOnceAndForAll(@ForAll long seed, @ForAll boolean data) {
        Random random = new Random(seed);
        StringBuilder damaged = new StringBuilder(TIDY);
        for (int edits = random.nextInt(12); edits > 0; edits--) {
            int at = random.nextInt(damaged.length());
            damaged.replace(at, at + random.nextInt(3), ODDS.get(random.nextInt(ODDS.size())));
        }
        String text = damaged.toString();
        String once = formatted(text, data);
        assertEquals(tokens(text), tokens(once), text);
        assertEquals(once, formatted(once, data), text);
    }

    @Test
    void commentsAtTheEndsOfLinesShareAColumn() {
        assertEquals(
                """
                param a := 1;       # first
                param longer := 2;  # second,
                                    # continued

                var x;        # far out
                for {i in 1..2} {
                    # inside
                    solve;
                    # last
                }
                """,
                formatted(
                        """
                        param a:=1; # first
                        param longer:=2; # second,
                                         # continued

                        var x;        # far out
                        for {i in 1..2} {
                        # inside
                        solve;
                        # last
                        }"""));
    }

    @Test
    void tablesAndTheValuesOfDataStayAsTheyAre() {
        String table = "  param:  a   b :=\n    x-1  -1  +2   # odd\n    y     .   3 ;\n";
        assertEquals(
                "param n := 5;\nset S := a-1  -2;\n" + table,
                formatted(" param  n:=5 ;\nset S:=a-1  -2;\n" + table, true));
        assertEquals(
                "param a := 1 - 1;\ndata;\nparam b := 1 -1;\n", formatted("param a:=1 -1;\ndata ;\nparam b:=1 -1;"));
    }

    @Test
    void wordsWithoutQuotesAreNotTakenApart() {
        String script =
                """
                model ../my-model.mod;
                data book.xlsx#Sheet;
                include steps-1.run
                option solver_options tol=1e-8, First.presolve 0;
                display x > out/x-1.txt;
                read n < in-1.txt;
                """;
        assertEquals(script + "let a := 1;\n", formatted(script + "let a:=1;"));
    }

    @Test
    void whatCannotBeReadIsLeftAndTheRestIsFormatted() {
        for (String wrong : List.of(
                "  var  x>=(1;",
                "var  x>=0",
                "minimize  f:2 x;",
                "this  is+prose;",
                "let  a:=1+;",
                "var  x?;",
                " }",
                "for {i in S} {let a:=1;")) {
            String after = wrong.startsWith("for") ? "var z>=0;" : "var z >= 0;\n";
            assertEquals("var y >= 0;\n" + wrong + "\n" + after, formatted("var y>=0;\n" + wrong + "\nvar z>=0;"));
        }
    }

    @Test
    void aLongLineIsBrokenOutsideItsBrackets() {
        String term = " + (alpha - beta)";
        assertEquals(
                "minimize f:\n    x" + term.repeat(6) + "\n   " + term.repeat(3) + ";\n",
                formatted("minimize f: x" + term.repeat(9) + ";"));
    }

    @Test
    void aSelectionFormatsItsOwnLinesAtTheirDepth() {
        String text = "for{i in S}{  \nlet a:=1;\nlet b:=2;\n}";
        Region selection = new Region(text.indexOf("a:="), text.indexOf("let b"));
        assertEquals(
                "for{i in S}{  \n    let a := 1;\nlet b:=2;\n}",
                Formatting.applied(text, Formatting.edits(text, false, selection, STYLE)));
    }
}

package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorTest {
    /** The place of the first error is marked by a tilde. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            textBlock =
                    """
            var speed; minimize f: ~sped; @ sped is not declared. Did you mean speed?
            var x; minimize f: ~ln(x); @ Did you mean log?
            var x; minimize f: ~2x; @ Did you mean 2*x?
            var x; ~minimise f: x; @ Did you mean minimize?
            var x; display x.~lbb; @ Did you mean lb?
            var x; c: x ~< 1; @ Did you mean <=?
            var x; param ~x; @ x is already declared on line 1.
            var x {1..2}; minimize f: ~x; @ x takes 1 subscript, but has none
            var x {1..2}; minimize f: sum {i in 1..2} x[i] + ~i; @ i is not declared
            var x; minimize f: sum {i in ~3} x; @ Expected a set
            set S; var x; minimize f: x + ~S; @ Expected a single value
            set S dimen 2; var x {i in ~S}; @ dimension 2, where 1 is needed
            var x; var y >= ~x; @ A bound cannot depend on a variable.
            var x; param p := ~2 * x; @ A parameter cannot depend
            var x; c: ~x <= 1 <= 2; @ range constraint
            var x; minimize f: ~sin(x, 1); @ sin(x)
            var x; minimize f: (x + 1~; @ Expected ')'
            var x; minimize f: x ~+ @ the file ends here
            var x; for {i in 1..2} ~{ print i; @ before a '}' closes this block
            var x; ~/* open @ no closing */
            var x; print ~'open; @ no closing quote
            var x; minimize f: x~²; @ x^2
            param a {1..~a}; @ its own index set
            param n := 1; let ~n := 2; @ Declare it with 'default'
            var x in ~{1, 'a'}; @ x can only take finite numbers, but this set has 'a'
            var x {i in 1..2} in ~i..1; @ no member for x[2] to take
            var x integer, in ~{0.5, 1.5}; @ no whole number for x
            var x in ~{0} union interval [2, 3]; @ Switch it with a binary variable
            var x in {1, 2}, in ~{2, 3}; @ already has a set of values
            var y; var ~x integer, = y; @ cannot be integer
            var x; c: x >= 0 ~complements x <= 1; @ Complementarity
            var x; c: x >= 0 ~or x <= 1; @ Logical constraints (or)
            ~function kappa; @ Imported functions
            ~shell 'date'; @ never runs a program
            var x; ~write gfile; @ never runs a program
            param n; ~read n <- ; @ keyboard
            var x; for {1..2} ~reset; @ cannot be reset inside
            var x; problem p: x; display ~p; @ is a problem
            param a; var x; problem p: x, ~a; @ Expected a variable, a constraint or an objective
            var x; c: x >= 1; var y coeff ~c 1; @ no place for this term
            var x; ~table t IN 'MySQL' 'db': [k]; @ Databases
            var x; c: x =~< 1; @ Did you mean <=?
            var x; ~while (x < 1) { solve; } @ repeat while
            var x; for i ~in 1..3 { solve; } @ for {i in
            var x; c: x >= 0; ~delete c; @ Use 'drop'
            var x {{'bands'}}; display x[~bands]; @ needs quotes: 'bands'
            set A; var x; data; set A := ~{1, 2}; @ without braces
            param p; var x; data; param p := 1~/2; @ cannot hold a fraction
            var x {0..6}; c {d in 0..6}: ~x[(d - 1) mod 7] >= 0; @ MathProg has 6
            var x ~int >= 0; @ Did you mean integer?
            var x >= 0, ~Binary; @ Did you mean binary?
            var x ~continuous; @ Leave it out
            var x, ~y >= 0; @ Each variable needs a declaration of its own
            var x; s.t. ~x <= 4; @ needs a name, as in 'subject to c: ...'
            var x; maximize ~3 * x; @ needs a name, as in 'maximize f: ...'
            var x {1..2}; minimize ~sum {i in 1..2} x[i]; @ needs a name
            var x {1..2}; minimize f: x~(1); @ square brackets
            var x; ~// remark @ A comment begins with #
            param n; var x; let n ~+= 1; @ let n := n + 1
            var x; for {i in 1..2} ~s.t. c: x >= i; @ Index it instead
            var x; display ~solve_result_table; @ is not supported
            set A; var x; ~set A := a b; @ Put 'data;' before it
            data; set ~A := a b; @ Data must come after its model
            param p {1..2}; var x; data; param p ~{1..2} := 1 5; @ does not repeat the index sets
            param p {1..2}; param q {1..2}; var x; data; param: p q := 1 1~/2 3; @ cannot hold a fraction
            var x; ~break; @ not inside a loop
            param ~n; var x {1..n}; @ The parameter n has no data.
            param p {1..2}; var x >= ~p[2]; data; param p := 1 5; @ p[2] has no data
            var x {{'a', 'b'}, 1..2}; c: ~x['c', 1] = 0; @ 'c' is not in {'a', 'b'}
            var x {i in 1..3: i > 1}; let ~x[1] := 0; @ 1 is not in {i in 1..3: i > 1}, which is {2, 3}
            param p {1..2}; var x; data; param p := 3 ~5; @ p[3] does not exist
            param p {1..2}; var x; data; param p := 1 5 1 ~6; @ p[1] already has the value 5
            param p {1..2}; var x; data; param p := 1 5 2~; @ Expected a number for p[2]
            param p; var x; data; param p := 1,~5; @ decimal point
            param m := 2; param p > m; var x; data; param p := ~1; @ p is 1, but must be > m, which is 2.
            param p integer := ~1 / 2; var x >= p; @ a whole number
            set A within 1..2; var x; data; ~set A := 3; @ 3 is not in 1..2
            set A; var x; data; set A := a ~a; @ twice
            set A; var x; data; set A := ~1..5; @ cannot hold a range
            var x; check {i in 1..3}: ~i < 3; @ This check fails for 3.
            param ~p := p + 1; var x >= p; @ p is defined in terms of itself.
            param p := ~1 / 0; var x >= p; @ 1 / 0 is undefined.
            var x; minimize f: x * ~sqrt(-1); @ sqrt(-1) is undefined.
            var x; minimize f: x + ~'a'; @ the string 'a'
            var x := ~next(3, 1..3); @ asks for member 4 of 1..3, which has 3
            """)
    void errorHasItsPlaceAndCause(String marked, String cause) {
        Diagnostic error = Texts.errors(marked.replace("~", "")).get(0);
        assertTrue(error.message().contains(cause), error.render());
        assertEquals(marked.indexOf('~') + 1, error.range().column(), error.render());
    }

    @Test
    void onePassFindsEveryErrorAndNoEchoes() {
        List<Diagnostic> errors = Texts.errors(
                """
                param n := 3
                var x {1..n >= 0;
                var y {1..n} symbolic;
                minimize f: sum {i in 1..n} (x[i] + y[i] + z[i]);
                for {i in 1..n} { let y[i] := ; let y[j] := 1; }
                c: y[1] <= w;
                """);
        assertEquals(
                List.of(1, 2, 3, 4, 5, 5, 6),
                errors.stream().map(error -> error.range().line()).toList(),
                errors.toString());
    }

    @Test
    void everySymbolWithoutDataIsNamed() {
        List<Diagnostic> errors = Texts.errors(
                "set S; param a; param unused; param b {S}; var x {S}; minimize f: a * sum {i in S} b[i] * x[i];");
        assertEquals(
                List.of("The set S has no data.", "The parameter a has no data.", "The parameter b has no data."),
                errors.stream().map(Diagnostic::cause).toList());
    }

    @Test
    void aFaultyLoopHeadIsOneError() {
        assertEquals(1, Texts.errors("var x; if x > 0 { display x; solve; }").size());
    }

    @Test
    void emptyModelIsAnError() {
        assertTrue(Texts.errors("# nothing").get(0).cause().contains("no variables"));
    }

    @Test
    void longLineIsShownAroundTheCaret() {
        String[] lines = Texts.errors("var x; minimize f: " + "x + ".repeat(1000) + "y" + " + x".repeat(1000) + ";")
                .get(0)
                .render()
                .split("\n");
        assertTrue(lines[1].length() < 140);
        assertEquals(lines[1].indexOf('y'), lines[2].indexOf('^'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "m.run @ model m.mod; model d.dat; @ Read the file with 'data'",
                "m.run @ data d.dat; model m.mod; @ Data must come after its model",
                "d.dat @ # unused @ Name the model first"
            })
    void dataInTheWrongPlaceIsOneError(String first, String script, String cause) {
        Map<String, String> texts = Map.of(
                "m.run", script,
                "m.mod", "set S; param p {S}; param q {S}; var x;",
                "d.dat", "set S := a b; param: p q := a 1 2 b 3 4;");
        List<Diagnostic> errors = assertThrows(
                        ModelException.class, () -> Model.of(new Sources(first, List.of(), texts)))
                .diagnostics();
        assertEquals(1, errors.size(), errors.toString());
        assertTrue(errors.get(0).cause().contains(cause), errors.toString());
    }

    @ParameterizedTest
    @CsvSource({"(i - 5) mod 7, 1", "i mod -7, 1", "(i + 2) mod 7, 0", "-7 * i mod 7, 0", "-i mod -7, 0"})
    void modWarnsOnceWhereMathProgDiffers(String term, int warnings) {
        List<Diagnostic> found = Texts.instance("var x; minimize f: sum {i in 1..3} (" + term + ") * x;")
                .warnings();
        assertEquals(warnings, found.size(), found.toString());
        assertTrue(found.stream().allMatch(warning -> warning.cause().contains("MathProg has 6")));
    }
}

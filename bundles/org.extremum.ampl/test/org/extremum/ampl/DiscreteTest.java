package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.core.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscreteTest {
    /** The last variable's bounds and kind. */
    private static String last(Problem problem) {
        int j = problem.variableCount() - 1;
        String kind = problem.part(Integrality.class)
                .filter(integrality -> integrality.isDiscrete(j))
                .map(integrality -> integrality.values(j).isEmpty()
                        ? "integer"
                        : integrality.values(j).toString())
                .orElse("continuous");
        return Numbers.exact(problem.variableBounds().lower(j)) + " "
                + Numbers.exact(problem.variableBounds().upper(j)) + " " + kind;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '~',
            textBlock =
                    """
            var x integer; @ -Infinity Infinity integer
            var x integer >= 0.5, <= 7; @ 0.5 7 integer
            var x binary; @ 0 1 integer
            var x in {8, 2.5, 4}; @ 2.5 8 [2.5, 4.0, 8.0]
            var x in {3, 1, 2}; @ 1 3 integer
            var x in {8, 2.5, 4}, integer; @ 4 8 [4.0, 8.0]
            set S; var x in S, >= 3; data; set S := 2 4 8; @ 3 8 [2.0, 4.0, 8.0]
            set S {i in 1..2} := {i, 10 * i}; var x {i in 1..2} in S[i]; @ 2 20 [2.0, 20.0]
            var x in 1..9 by 4; @ 1 9 [1.0, 5.0, 9.0]
            var x in 1..1e12; @ 1 1000000000000 integer
            var x in interval [1, 2.5]; @ 1 2.5 continuous
            set S := interval [1, 2.5]; var x in S; @ 1 2.5 continuous
            var x in integer (1, 5); @ 2 4 integer
            var x in integer [0, Infinity); @ 0 Infinity integer
            var x in integer (-Infinity, 3); @ -Infinity 2 integer
            var x in Integers; @ -Infinity Infinity integer
            var x in {2, 5}; option relax_integrality 1; @ 2 5 continuous
            var x {1..2} binary; let x[2].relax := 1; @ 0 1 continuous
            var x {1..2} binary; let x[1].relax := 1; @ 0 1 integer
            var x in {2, 5}; fix x := 5; @ 5 5 continuous
            var x in {2, 5}; fix x := 5; unfix x; @ 2 5 [2.0, 5.0]
            """)
    void aDeclarationGivesBoundsAndAKind(String model, String expected) {
        assertEquals(expected, last(Texts.problem(model)));
    }

    @Test
    void aSetBoundsItsVariable() {
        assertEquals("3 8", Texts.output("var x in {2, 4, 8}, >= 3; print x.lb, x.ub;"));
    }

    @Test
    void fixingAtAnotherValueGetsAWarning() {
        assertEquals(
                "x is fixed at 3, which is not one of its values.",
                Texts.instance("var x in {2, 5}; fix x := 3;").warnings().get(0).message());
    }

    @Test
    void aCatalogueFollowsTheParameterThatIsVaried() {
        Family family =
                Model.parse("m.mod", "param s := 1; var x in {s, 3 * s};").family(List.of("s"));
        assertEquals("2 6 [2.0, 6.0]", last(family.instantiate(2).problem()));
    }

    @Test
    void aDiscreteVariableCanBeVariedOverItsValues() {
        Family family = Model.parse("m.mod", "var x {1..2} in {2, 5};").family(List.of("x[2]"));
        assertEquals("5 5 continuous", last(family.instantiate(5).problem()));
        assertTrue(assertThrows(ModelException.class, () -> family.instantiate(3))
                .getMessage()
                .contains("not one of its values"));
    }
}

package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forms of published models, each against the plain form of the same thing. */
class LayoutTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            textBlock =
                    """
            param t default 0; var x >= t; solve; display x; data; param t := 5; @ var x >= 5;
            var x; c 'the least': x >= 2; @ var x; c: x >= 2;
            set T := 1..3; var x >= card{T}; @ var x >= 3;
            var x; c: x >= 2 @ var x; c: x >= 2;
            param p; for {i in 1..2} { let p := i } var x >= p; @ var x >= 2;
            param d symbolic within {'a'} default 'a'; var x; @ var x;
            reset; reset option; var x; @ var x;
            var y; reset; var x; @ var x;
            var x binary; option relax_integrality 1; @ var x >= 0, <= 1;
            var x integer; let x.relax := 1; @ var x;
            var x; s.t. c: x, >= 2; @ var x; c: x >= 2;
            var x; node: x >= 1; table {i in 1..1}: x <= 4; @ var x; s.t. node: x >= 1; s.t. table {1..1}: x <= 4;
            var x := 2; minimize f: x; maximize g: 3 * x; solve g; @ var x := 2; maximize g: 3 * x;
            var x; var y := 3; c: x >= y; d: x <= 0; problem P: x, c; solve P; @ var x; c: x + 0 >= 0 + 3;
            """)
    void formsAgree(String published, String plain) {
        Problem problem = Texts.problem(published);
        Problem expected = Texts.problem(plain);
        assertEquals(expected.variableNames(), problem.variableNames());
        assertEquals(slacks(expected), slacks(problem));
        assertEquals(expected.sense(), problem.sense());
        assertEquals(expected.objective(expected.start()), problem.objective(problem.start()));
    }

    private static List<Double> slacks(Problem problem) {
        List<Double> slacks = new ArrayList<>(List.of(
                problem.variableBounds().lower(0), problem.variableBounds().upper(0)));
        double[] values = Texts.constraints(problem, problem.start());
        for (int i = 0; i < values.length; i++) {
            slacks.add(values[i] - problem.constraintBounds().lower(i));
            slacks.add(problem.constraintBounds().upper(i) - values[i]);
        }
        return slacks;
    }

    @Test
    void arcsAndColumnsEnterTheirRows() {
        String columnwise =
                """
                minimize cost; node N {i in 1..3}: net_out = i - 2; cap: to_come <= 9;
                arc f {i in 1..2} >= 0, := 2 * i, from N[i], to N[i + 1] 0.5, obj cost 3 * i, coeff cap 4;
                """;
        String rowwise =
                """
                var f {i in 1..2} >= 0, := 2 * i; minimize cost: 3 * f[1] + 6 * f[2];
                N {i in 1..3}: (if i < 3 then f[i]) - (if i > 1 then 0.5 * f[i - 1]) = i - 2;
                cap: 4 * f[1] + 4 * f[2] <= 9;
                """;
        assertEquals(Texts.describe(Texts.problem(rowwise)), Texts.describe(Texts.problem(columnwise)));
        assertEquals("30 24", Texts.output(columnwise + "print cost, cap.body;"));
    }

    @Test
    void aStudyVariesACoefficientAndTakesTheFirstSolve() {
        Family family = Model.parse(
                        "m.mod", "param c default 1; minimize f; var x := 2, obj f c; solve; let x := 9; solve;")
                .family(List.of("c"));
        Problem problem = family.instantiate(5).problem();

        assertEquals(10, problem.objective(problem.start()));
    }

    @Test
    void aDataFilesCommandsRunBeforeASolveInABlock() {
        Map<String, String> texts =
                Map.of("m.mod", "param t default 0; var x >= t; if t >= 0 then solve;", "d.dat", "let t := 5;");
        assertEquals(
                5,
                Model.of(new Sources("m.mod", List.of("d.dat"), texts))
                        .problem()
                        .variableBounds()
                        .lower(0));
    }

    @Test
    void filesAreIncludedInDataAndInBlocksAndFoundBesideTheModel() {
        Map<String, String> texts = Map.of(
                "case/m.run", "include ../lib/outer.run; for {1..2} { include ../lib/step.run; } print p['b'];",
                "lib/outer.run", "model model.mod;",
                "lib/step.run", "let p['b'] := 10 * p['b'];",
                "case/model.mod", "set S; param p {S}; var x; data; param: S: p := include rows.txt include 4;",
                "case/rows.txt", "a 1 b 3");
        assertEquals(
                "300\n",
                Model.of(new Sources("case/m.run", List.of(), texts))
                        .instantiate()
                        .output(Texts.UNSOLVED));
    }

    @Test
    void expandAndShowWriteTheModel() {
        assertEquals(
                """
                subject to c[2]:
                    2*x[1] + 3*x[2] + x[2]^2 <= 7;
                Coefficients of x[1]:
                    c[1]  1
                    c[2]  2
                var x {1..2};
                constraint: c""",
                Texts.output(
                        """
                        var x {1..2}; c {i in 1..2}: sum {j in 1..2} (i + j - 1) * x[j] + x[2]^2 + 1 <= 4 * i;
                        expand c[2], x[1]; show x; show constraints;"""));
    }

    @Test
    void dataIsResetAndUpdated() {
        assertEquals(
                "1 5\n2\n1",
                Texts.output(
                        """
                param p {1..2}; param r := Uniform01(); param old; data; param p := 1 1 2 2; model; let old := r;
                update data p; data; param p := 2 5; model; print p[1], p[2];
                reset data p, r; data; param p := 1 2; model; print p[1]; print r != old;"""));
    }

    /** The step limit would refuse this if every node were tried against every other. */
    @Test
    void aFilteredSumOverANetworkIsLinear() {
        assertEquals(
                "60000 60000",
                Texts.output(
                        """
                param n := 30000; set N := 0..n - 1; set A := setof {i in N, d in {1, 7}} (i, (i + d) mod n);
                print sum {k in N} sum {j in N: (k,j) in A} 1, sum {k in N} sum {(i,j) in A: j = k} 1;"""));
    }

    @Property(tries = 20, seed = "5")
    void narrowingKeepsTheMembersAndTheirOrder(@ForAll short seed) {
        String sets = "option randseed (" + seed
                + "); set N := 40..1 by -1; set A := {i in 0..41, j in 0..41: Uniform01() < 0.1}; "
                + "set S {i in N} := {j in N: (j, i) in A};";
        for (String condition : List.of(
                "(k,j) in A",
                "(j,k) in A or (k,j) in A",
                "j > 3 and (k + 1, j) in A",
                "(j,j) in A",
                "j in S[k]",
                "j = k - 1",
                "k > 1 and j in S[k - 1]")) {
            assertEquals(
                    Texts.output(sets + "print {k in N, j in N: not not (" + condition + ")} (k, j);"),
                    Texts.output(sets + "print {k in N, j in N: " + condition + "} (k, j);"),
                    condition);
        }
    }
}

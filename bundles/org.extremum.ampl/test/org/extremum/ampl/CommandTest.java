package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;

class CommandTest {
    @Test
    void computedValuesFollowAssignments() {
        assertEquals(
                "3 6\n6 12",
                Texts.output(
                        """
                param n default 2; set S := 1..n; param total := sum {i in S} i; param twice := 2 * total;
                print total, twice; let n := 3; print total, twice;
                """));
    }

    @Test
    void letReplacesValuesAllAtOnceButMayRecurOverNewOnes() {
        assertEquals(
                "0.25 0.5 0.25 1 2 4",
                Texts.output(
                        """
                param w {i in 1..3} default 2 - abs(i - 2); param p {1..3};
                let {i in 1..3} w[i] := w[i] / sum {j in 1..3} w[j];
                let {i in 1..3} p[i] := if i = 1 then 1 else 2 * p[i - 1];
                print {i in 1..3} w[i], {i in 1..3} p[i];
                """));
    }

    @Test
    void loopsBranchAndJump() {
        assertEquals(
                "set S := 11 13 21;\nk = 3",
                Texts.output(
                        """
                set S default {}; param k default 0;
                for outer {i in 1..5} {
                    for {j in 1..3} {
                        if j = 2 then { if i = 2 then break outer; else continue; }
                        let S := S union {10 * i + j};
                    }
                }
                repeat while k < 10 { let k := k + 1; } until k = 3;
                display S, k; quit; display k;
                """));
    }

    @Test
    void orderedSetsAreSorted() {
        assertEquals(
                "set A := b a;\nset B := 1 2 10;",
                Texts.output(
                        """
                set ALL ordered; set A ordered by reversed ALL; set B ordered by Reals := {10, 1, 2};
                data; set A := a b; set ALL := a b c; display A, B;
                """));
    }

    @Test
    void optionsAreAcceptedInTheirUsualForms() {
        assertEquals(
                "ipopt a b 2",
                Texts.output(
                        """
                option solver ipopt, presolve 0; option x_options 'a'; option x_options $x_options " b";
                option path ./bin/solver; option n (1 + 1); option version;
                print $solver, $x_options, $n;
                """));
    }

    @Test
    void commandsAfterSolveSeeTheResult() {
        Instance instance = Texts.instance(
                """
                var x {1..2} >= 0, := 5; minimize f: x[1] + x[2]; skipped: x[1] = 9; c: x[1] * x[2] + 1 <= 11;
                drop skipped; param half;
                print f; solve; let half := f / 2;
                print f, half, c.body, c.ub, c.slack, c, c.udual, x[2].rc, x[1].lslack, solve_result, _nvars;
                display _varname, _var;
                solve; print 'never';
                """);
        Problem problem = instance.problem();
        Point point = new Point(
                PointKind.MINIMUM,
                5,
                0,
                0,
                new Quantities(
                        problem.variableNames(), problem.variableBounds(), new double[] {2, 3}, new double[] {0, 7}),
                new Quantities(
                        problem.constraintNames(), problem.constraintBounds(), new double[] {6}, new double[] {-4}));
        Result result = new Result("any", new Diagnosis(Status.OPTIMAL, "Done."), point, Effort.NONE, List.of());

        assertEquals(
                "10\n5 2.5 6 10 4 -4 -4 7 2 solved 2\n:  _varname  _var :=\n1    'x[1]'     2\n2    'x[2]'     3\n;\n",
                instance.output(result));
        assertEquals("10\n", instance.output(Texts.UNSOLVED));
        assertEquals(List.of(), instance.warnings());
    }

    @Test
    void displayListsRepeatedItems() {
        assertEquals(
                "i ^ 2 [*] :=\n1  1\n2  4\n;\n(1 + 2) * 3 = 9",
                Texts.output("display {i in 1..2} i ^ 2, (1 + 2) * 3;"));
    }

    @Test
    void failedOutputCommandWritesItsErrorAndTheRestGoOn() {
        assertEquals("test.mod:1:20: error: log(0) is undefined.\n1", Texts.output("display log(unused); print 1;"));
    }

    @Test
    void displayRoundsToPlacesAndQuotesNamesReadably() {
        assertEquals("2/3 = 0.67", Texts.output("option display_round 2; display 2/3;"));
        assertEquals("s = \"x['a']\"", Texts.output("param s symbolic := \"x['a']\"; display s;"));
    }

    @Test
    void theClockCanBeRead() {
        assertEquals(
                "1 1 24",
                Texts.output("print (if time() > 1e9 then 1), (if time() <= gmtime() then 1), length(ctime());"));
    }

    @Test
    void aCopiedPromptIsSkipped() {
        assertEquals("2", Texts.output("\nampl: param p := 2;\nampl: print p;"));
    }
}

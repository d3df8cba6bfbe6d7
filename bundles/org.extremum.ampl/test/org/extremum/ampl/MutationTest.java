package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.ampl.editing.Analyses;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.script.Script;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;

/** However a file is damaged, reading it gives a problem or a located error, and an editor can analyse it. */
class MutationTest {
    private static final String MODEL =
            """
            set I ordered; set J := 1..3 by 1; set A within I cross J; set N {i in I} := setof {(i, j) in A} j;
            param w {I} >= 0, default 1; param d {I, J} default 0; param n integer; param s symbolic := 'a' & n;
            param f {j in 0..n} := if j = 0 then 1 else j * f[j - 1];
            check {i in I}: w[i] < 9;
            var x {i in I, J} >= 0, <= w[i], := Uniform(0, 1); var y = sum {(i, j) in A} x[i, j] ^ 2;
            minimize cost: y + max {i in I: ord(i) > 1} d[prev(i), 1] * log(1 + x[i, 2]) + <<1; 1, 2>> y;
            s.t. c {i in I}: 1 <= sum {j in N[i] union {1} diff {2}} x[i, j] <= f[n]; /* range */
            for {i in I} { if i in {'a'} and not n > 5 then fix x[i, 1] := 0; else drop c[i]; }
            option display_precision 3; display x, c.body, {j in J} (j, -j), A; printf "%5.2f %s\\n", y, s; solve;
            """;
    private static final String DATA =
            """
            param n := 3; param: I: w := a 2 'b' . ;
            set A := (a,*) 1 2 (b,3);
            param d (tr): a b := 1 1d-1 2  2 . -4 [*,3] a 5;
            """;
    private static final String SHEET = "Title\nI;J;d (m);w\na;1;0,5;2\n\"b\";2;1.000,5;\n";
    private static final String SCRIPT =
            """
            set I; param w {I}; param d {I, I}; param n; suffix tag; minimize cost; node N {i in I}: net_in <= w[i];
            arc f {i in I} >= 0, to N[i] 2, obj cost w[i], suffix tag 1; var y; c: y >= 1;
            table T IN 'amplcsv' 't.csv': I <- [k], w ~ v; read table T; data d.csv;
            table U OUT 'amplxl' 'o.xlsx': {i in I} -> [k], f, N[i].dual ~ p;
            problem P {i in I}: f[i], cost, {j in I} (N[j]); read n < r.txt; expand; show y;
            for {i in I} { solve P[i]; let f[i].tag := card{I}; print P[i].result, f[i].sstatus >> ('o' & n); }
            write table U; close; update data n; data; param n := include r.txt ; model;
            reset data n; data ('e' & '.dat'); problem Initial; solve cost; expand y; reset; var z; solve;
            """;
    private static final String WIDE = "d\n,a,b,Total\na,1,2,3\nb,3,n/a,3\nTotal,4,2,6\n";
    private static final String SHEET_DATA = "param n := 3; set A := a 1;";
    private static final List<String> PIECES = Pattern.compile("\\w+|:=|\\.\\.|[<>]+=?|\\S|\\s+")
            .matcher(MODEL + DATA + SHEET + SCRIPT
                    + " data model let Infinity 1e12 dimen inter exists card next $ _var interval # ∞")
            .results()
            .map(match -> match.group())
            .toList();

    @Test
    void undamagedFilesAreRead() {
        assertTrue(read(MODEL, DATA, ""));
        assertTrue(read(MODEL, SHEET_DATA, SHEET));
        assertEquals(4, solves(SCRIPT, WIDE));
    }

    @Property(tries = 2000, seed = "1")
    void damagedModel(@ForAll long seed) {
        String text = mutate(MODEL, seed);
        read(text, DATA, "");
        explore(Analyses.ofModel(text), text, seed);
    }

    @Property(tries = 1000, seed = "2")
    void damagedData(@ForAll long seed) {
        String text = mutate(DATA, seed);
        read(MODEL, text, "");
        explore(Analyses.ofData(text, MODEL), text, seed);
    }

    @Property(tries = 500, seed = "3")
    void damagedSheet(@ForAll long seed) {
        read(MODEL, SHEET_DATA, mutate(SHEET, seed));
    }

    @Property(tries = 3000, seed = "4")
    void damagedScript(@ForAll long seed) {
        String text = mutate(SCRIPT, seed);
        solves(text, WIDE);
        explore(Analyses.ofModel(text), text, seed);
    }

    @Property(tries = 1000, seed = "5")
    void damagedWideSheet(@ForAll long seed) {
        solves(SCRIPT, mutate(WIDE, seed));
    }

    /** Runs a script in which every solve ends where it starts. */
    private static int solves(String script, String sheet) {
        Map<String, String> texts = Map.of(
                "m.mod", script, "d.csv", sheet, "t.csv", "k,v\na,1\nb,2", "r.txt", "7", "e.dat", "param n := 1;");
        AtomicInteger solves = new AtomicInteger();
        try {
            Script commands =
                    (Script) Model.of(new Sources("m.mod", List.of(), texts)).instantiate();
            commands.run(
                    task -> {
                        solves.incrementAndGet();
                        Problem problem = task.problem();
                        Quantities variables = new Quantities(
                                problem.variableNames(), problem.variableBounds(), problem.start(), problem.start());
                        Point point = new Point(PointKind.MINIMUM, 0, 0, 0, variables, Quantities.EMPTY);
                        return new Result("none", new Diagnosis(Status.OPTIMAL, ""), point, Effort.NONE, List.of());
                    },
                    () -> false);
        } catch (ModelException e) {
            assertFalse(e.diagnostics().isEmpty());
        }
        return solves.get();
    }

    private static String mutate(String original, long seed) {
        Random random = new Random(seed);
        List<String> pieces = new ArrayList<>(List.of(original.split("\\b|(?<=\\W)")));
        for (int edits = 1 + random.nextInt(2); edits > 0 && !pieces.isEmpty(); edits--) {
            int at = random.nextInt(pieces.size());
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(8)) {
                case 0 -> pieces.subList(at, pieces.size()).clear();
                case 1 ->
                    pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(6)))
                            .clear();
                case 2 -> pieces.add(at, " " + piece + " ");
                case 3 -> pieces.set(at, String.valueOf((char) random.nextInt(300)));
                case 4 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
                default -> pieces.set(at, piece);
            }
        }
        return String.join("", pieces);
    }

    private static boolean read(String model, String data, String sheet) {
        Map<String, String> texts = Map.of("m.mod", model, "d.dat", data, "s.csv", sheet);
        try {
            Instance instance = Model.of(
                            new Sources("m.mod", sheet.isEmpty() ? List.of("d.dat") : List.of("d.dat", "s.csv"), texts))
                    .instantiate();
            Texts.describe(instance.problem());
            instance.output(Texts.UNSOLVED);
            instance.parameters();
            return true;
        } catch (ModelException e) {
            for (Diagnostic error : e.diagnostics()) {
                SourceRange range = error.range();
                assertTrue(range.line() > 0 || error.cause().contains("no variables"), error.render());
                assertTrue(
                        range.start() <= range.end()
                                && range.end() <= texts.get(range.file()).length(),
                        error.render());
            }
            return false;
        }
    }

    private static void explore(ModelAnalysis analysis, String text, long seed) {
        int offset = Math.floorMod(seed, text.length() + 1);
        analysis.outline().forEach(entry -> assertTrue(entry.region().end() <= text.length()));
        analysis.foldingRegions().forEach(region -> assertTrue(region.end() <= text.length()));
        analysis.occurrences()
                .forEach(name ->
                        assertTrue(analysis.declarationAt(name.region().start()).isPresent()));
        analysis.completionsAt(offset)
                .forEach(word -> assertEquals(offset, word.replaces().end()));
        analysis.renameObjection(offset, "j");
    }
}

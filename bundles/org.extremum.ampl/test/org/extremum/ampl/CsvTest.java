package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static final String FIT = "set I; param time {I}; param mass_flow {I}; var x;";
    private static final String PRINT = "print {i in I} (time[i], mass_flow[i]);";

    private static Model read(String model, String... sheets) {
        Map<String, String> texts = new HashMap<>(Map.of("m.mod", model));
        List<String> names = new ArrayList<>();
        for (String sheet : sheets) {
            names.add(names.size() + ".csv");
            texts.put(names.get(names.size() - 1), sheet);
        }
        return Model.of(new Sources("m.mod", names, texts));
    }

    private static String output(String model, String... sheets) {
        return read(model, sheets).instantiate().output(Texts.UNSOLVED).strip();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,mass_flow\n0.5,1200\n2,-3.25\n",
                "\uFEFFTIME,Mass Flow (kg/s)\r\n0.5,1200\r\n2,-3.25",
                "time;mass_flow\n0,5;1.200,0\n2;\u22123,25\n",
                "time,mass_flow\ns,[kg/s]\n\uFF10.\uFF15,1200\n2,-3.25\n",
                "sep=;\ntime;mass_flow\n0,5;1\u00A0200\n2;-3,25\n",
                "time\tmass_flow\r0.5\t1.2E+03\r2\t-3.25\r",
                "Run 7, second try\n\n\"time\", \"mass_flow\",\n 0.5 ,\"1,200.0\",\n,,\n2,-3.25,\n\n",
                "time\ntime,mass_flow\n\"0,5\",1200\n2,\"-3,25\"\n",
                "note,mass_flow,time\n\"a,\nb\",1200,0.5\n\"a,\nb\",-3.25,2\n"
            })
    void everySavedFormGivesTheSameData(String sheet) {
        assertEquals("0.5 1200 2 -3.25", output(FIT + PRINT, sheet));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,p,q\na,1,2\nb,3,4\n,,\nLimit,60,\n",
                ",item,p,q\n,a,1,2\n,b,3,4\n\n,Limit,60,\n",
                "Limit,60,\n,,\nitem,p,q\na,1,2\nb,3,4\n",
                "item,a,b\np,1,3\nq,2,4\n,,\nLimit,60,\n"
            })
    void aSingleValueMayBePaddedToTheWidthOfAnotherTable(String sheet) {
        assertEquals(
                "2 3 60",
                output(
                        "set I; param p {I} default 0; param q {I} default 0; param limit default 1; var x;"
                                + "print card(I), p['b'], limit;",
                        sheet));
    }

    @Test
    void subscriptsComeFromNamedColumnsInAnyOrder() {
        assertEquals(
                "a 2020 1 b 2020 9 b 2021 3",
                output(
                        "set P; set Y; param d {p in P, Y} default 9; var x;"
                                + "print {p in P, y in Y: p = 'b' or y < 2021} (p, y, d[p, y]);",
                        "y,d,p\n2020,1,a\n2020,,b\n2021,3,b\n"));
    }

    @Test
    void sizesScalarsAndStartsAreFilled() {
        assertEquals(
                "1 9.81 5 7",
                output(
                        "param n; set T := 0..n; param h {T}; param g; var x {T}; print n, g, h[0], x[1];",
                        "h,g,x\n5,9.81,6\n4,,7\n"));
    }

    @Test
    void severalFilesShareASet() {
        assertEquals(
                "a 1 0 b 2 3 c 0 4",
                output(
                        "set S; param u {S} default 0; param v {S} default 0; var x; print {s in S} (s, u[s], v[s]);",
                        "name,u\na,1\nb,2\n",
                        "name,v\nb,3\nc,4\n"));
    }

    @Test
    void unusedColumnGetsAWarningWithTheNearestName() {
        Diagnostic warning = read(FIT, "time,mass_flwo\n1,2\n").warnings().get(0);
        assertEquals(
                "0.csv:1:6: warning: The column mass_flwo is not used. Did you mean mass_flow?", warning.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            textBlock =
                    """
            time,mass_flow/1,2/3,high @ 3:3 @ Expected a number for mass_flow
            time,mass_flow/1,2,5 @ 2:5 @ more cells than the header
            time,mass_flow/1,"1,200" @ 2:3 @ thousands separator
            time;mass_flow/5;1.200 @ 2:3 @ thousands separator
            time\tmass_flow/5\t1.200 @ 2:3 @ thousands separator
            name,time/a,1/b,2/a,3 @ 4:1 @ a names an earlier row
            time,mass_flow/1,"2 @ 2:3 @ no closing quote
            time,Time/1,2 @ 1:6 @ two columns
            1,2/3,4 @ 1:1 @ The model has I, time, mass_flow
            time mass_flow/1 2 @ 1:1 @ not by spaces
            time,mass_flow @ 1:1 @ no rows
            I,time/a,1/a,2 @ 3:1 @ a names an earlier row
            """)
    void faultsAreLocated(String sheet, String place, String cause) {
        Diagnostic error = assertThrows(ModelException.class, () -> output(FIT, sheet.replace('/', '\n')))
                .diagnostics()
                .get(0);
        assertEquals("0.csv:" + place, error.range().toString());
        assertTrue(error.cause().contains(cause), error.cause());
    }

    private static final String PLANTS = "set P; param size {P} default 9; var x; print {p in P} (p, size[p]);";

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            textBlock =
                    """
            name,size/a,1/b,2/Total,3 @ a 1 b 2 @ 4:1: warning: This row is taken for totals
            name,size/a,1/b,2/,3 @ a 1 b 2 @ 4:1: warning: This row is taken for totals
            name,size/Total,3/a,1/b,2 @ a 1 b 2 @ 2:1: warning: This row is taken for totals
            name,size/a,1/b,2/Subtotal,3/c,4/Subtotal,4/Grand total,7 @ a 1 b 2 c 4 @ taken for totals
            name,size/a,1/b,3/Average,2 @ a 1 b 3 @ taken for averages
            name,size/a,1/b,3/Min,1/Max,3 @ a 1 b 3 @ 4:1: warning: This row is taken for minima
            name,size/a,1/b,5/Average,3/Count,2/Max,5/Total,6 @ a 1 b 5 @ taken for averages
            name,size/a,1/b,5/Count,2 @ a 1 b 5 @ taken for counts
            name,size/a,1/b,3/Max,4 @ a 1 b 3 Max 4 @ looks like maxima, but is kept
            name,size/a,1/Min,7/b,3 @ a 1 Min 7 b 3 @ looks like minima, but is kept
            name,size/a,1/b,3/Mean,7 @ a 1 b 3 Mean 7 @ looks like averages, but is kept
            name,size,age/a,1,5/b,3,6/Max,3,40 @ a 1 b 3 Max 3 @ looks like maxima, but is kept
            name,a,b,Max/size,1,3,3 @ a 1 b 3 @ This column is taken for maxima
            name,size/Shell,1/BP,2/Total,7 @ Shell 1 BP 2 Total 7 @ kept as data
            name,size/a,1/b,NA @ a 1 b 9 @ 3:3: warning: NA is taken for a missing value of size
            name,size/,($1000)/a,1 @ a 1 @ taken for units
            name,size/a,1/b,2//Source: annual report/* at list price @ a 1 b 2 @ taken for a footnote
            name,size/,$/a,1/b,2 @ a 1 b 2 @ taken for units
            """)
    void doubtfulRowsGetAWarning(String sheet, String rows, String warning) {
        assertEquals(rows, output(PLANTS, sheet.replace('/', '\n')));
        String found = read(PLANTS, sheet.replace('/', '\n')).warnings().get(0).toString();
        assertTrue(found.contains(warning), found);
    }

    private static final String TRANSPORT = "set I; set J; param cost {I, J}; param supply {I}; param demand {J};"
            + "var x; print card(I), card(J), sum {i in I, j in J} cost[i, j] * supply[i] * demand[j];";

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            textBlock =
                    """
            cost,X,Y,Total,Supply/A,1,3,4,5/B,4,2,6,9/Demand,7,4,, @ column
            cost,X,Y,Total,Supply/A,1,3,4,5/B,4,2,6,9/Total,5,5,10,14/Demand,7,4,11, @ row column
            cost,X,Y,Supply/A,1,3,5/B,4,2,9/Demand,7,4,/Total,,,14 @ row
            cost,X,Y,Supply,Min,Max/A,1,3,5,1,3/B,4,2,9,2,4/Demand,7,4,,, @ column column
            """)
    void aSummaryIsLeftOutOfTheMiddleAndTheRimAlike(String rows, String lines) {
        String sheet = rows.replace('/', '\n');
        assertEquals("2 2 419", output(TRANSPORT, sheet));
        assertEquals(
                List.of(lines.split(" ")),
                read(TRANSPORT, sheet).warnings().stream()
                        .map(warning -> warning.cause().replaceFirst("This (\\w+) is taken for .*", "$1"))
                        .toList());
    }

    @Test
    void anErrorComesWithTheWarningsThatExplainIt() {
        String late = assertThrows(
                        ModelException.class,
                        () -> output(
                                TRANSPORT + "minimize z: x * sum {j in J} demand[j];",
                                "cost,,,\n,X,Y,Supply\nA,1,3,5\nB,4,2,9\nTotal demand,7,4,\n"))
                .getMessage();
        assertTrue(late.contains("0.csv:5:1: warning: This label fills no parameter, and demand has no"), late);
        String early = assertThrows(ModelException.class, () -> read(PLANTS, "name,size\na,1\nb,two\nMax,7\n"))
                .getMessage();
        assertTrue(early.contains("0.csv:4:1: warning: This row looks like maxima"), early);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item,p,,Product,q/a,1,,b,4/b,2,,a,3",
                "Item,p,Item,q/a,1,b,4/b,2,a,3",
                "Item,p,,Maker,q/a,1,,Acme,3/b,2,,Bolt,4"
            })
    void aTableBesideAnotherKeepsItsOwnLabels(String sheet) {
        String model = "set I; param p {I}; param q {I}; var x; print {i in I} (i, p[i], q[i]);";
        assertEquals("a 1 3 b 2 4", output(model, sheet.replace('/', '\n')));
    }

    @Test
    void tablesSideBySideHaveTheirOwnLengthsAndTotals() {
        assertEquals(
                "a 1 b 2 x 5 y 6 z 7 w 8",
                output(
                        "set I; set J; param p {I}; param q {J}; var v; print {i in I} (i, p[i]), {j in J} (j, q[j]);",
                        "Plant,p,,City,q\na,1,,x,5\nb,2,,y,6\nTotal,3,,z,7\n,,,w,8\n"));
    }

    @Test
    void numbersWithinAWrittenRangeAreSubscripts() {
        assertEquals(
                "0 5 6",
                output(
                        "param d {2024..2026} default 0; var x; print {t in 2024..2026} d[t];",
                        "Year,d\n2025,5\n2026,6\n"));
    }

    @Test
    void theNamesNeedNotComeFirst() {
        assertEquals("a 1 b 2", output(PLANTS, "size,name\n1,a\n2,b\n"));
        assertEquals("a 1 b 2", output(PLANTS, ",plant,size\n,a,1\n,b,2\n"));
    }

    @Test
    void codesStayAsTheyAreWritten() {
        assertEquals("007 1 1.10 2 3E2 3 12D3 4", output(PLANTS, "P,size\n007,1\n1.10,2\n3E2,3\n12D3,4\n"));
        assertEquals("1.1 1 1.10 2", output(PLANTS, "P,size\n1.1,1\n1.10,2\n"));
    }

    @Test
    void numbersStayNumbersWhereTheyCanBeNothingElse() {
        assertEquals("1.5", output("set T; param h {T}; var x; print sum {t in T} t;", "T,h\n0.50,1\n1.0,2\n"));
        assertEquals("6", output("param h {m in 1..2}; var x; print h[2];", "m,h\n01,5\n02,6\n"));
        assertEquals("7 1", output(PLANTS + "data; set P := 007;", "P,size\n007,1\n"));
    }

    @Test
    void anotherColumnSettlesTheDecimalMark() {
        assertEquals("0.5 1200", output(FIT + PRINT, "time,mass_flow\n0.5,\"1,200\"\n"));
        assertEquals("0.5 1200", output(FIT + PRINT, "time;mass_flow\n0,5;1.200\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",x,y/a,1,2/b,3,4",
                "cost;x;y/a;1,0;2/b;3;4",
                "cost//,x,y/a,1,2/b,3,4",
                "F\tx\ty/a\t1\t2/b\t3\t4",
                ",x,y,Total/a,1,2,3/b,3,4,7/Total,4,6,10"
            })
    void aWideTableFillsTwoSubscripts(String sheet) {
        String model = "set F; set T; param cost {F, T}; var v; print {f in F, t in T} (f & t, cost[f, t]);";
        assertEquals("ax 1 ay 2 bx 3 by 4", output(model, sheet.replace('/', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cost,x,y,z,Supply/a,1,2,3,20/b,4,5,6,30/Demand,7,8,9",
                "Transport//,x,y,z,Supply/a,1,2,3,20/b,4,5,6,30/Demand,7,8,9,50",
                ",,x,y,z,Supply/,a,1,2,3,20/,b,4,5,6,30/,Demand,7,8,9,",
                "To;Demand;a;b/x;7;1,0;4/y;8;2;5/z;9;3;6/Supply;;20;30",
                "Plant,Supply/a,20/b,30//City,Demand/x,7/y,8/z,9//Cost,x,y,z/a,1,2,3/b,4,5,6",
                "Plant,Supply/a,20,,/,,,/b,30,,/,,,/Table 2,,,/,,,/,x,y,z/a,1,2,3/b,4,5,6/,,,/City,x,y,z/Demand,7,8,9",
                "City,x,y,z/Demand,7,8,9//Plant,Supply,x,y,z/a,20,1,2,3/b,30,4,5,6",
                "cost,x,y,z,supply/a,$1.00,$2.00,$3.00,20/b,$4.00,$5.00,$6.00,30//T,demand/x,7/y,8/z,9"
            })
    void everyLayoutOfATransportProblemGivesTheSameData(String sheet) {
        String model = "set F; set T; param cost {F, T}; param supply {F}; param demand {T}; var v;"
                + "print {f in F} (f, supply[f], {t in T} cost[f, t]), {t in T} (t, demand[t]);";
        assertEquals("a 20 1 2 3 b 30 4 5 6 x 7 y 8 z 9", output(model, sheet.replace('/', '\n')));
        assertEquals("a 20 1 2 3 b 30 4 5 6 x 7 y 8 z 9", output(model, sheet.replace("/", "\r\n")));
    }

    @Test
    void theRimTurnsANumberedTable() {
        assertEquals(
                "3",
                output(
                        "set F; set T; param cost {F, T}; param supply {F}; param demand {T}; var v; print cost[1, 2];",
                        "cost,1,2,demand\n1,1,2,7\n2,3,4,8\nsupply,5,6"));
    }

    @Test
    void unusedColumnsAreNotTakenForAWideTable() {
        assertEquals(
                "20 9",
                output(
                        "set F; param far {F, F} default 9; param supply {F}; var v; print supply['a'], far['a', 'a'];",
                        "plant,east,north,supply\na,1,2,20\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,a,b/size,0.07,-1200",
                "P;a;b/Size (m);0,07;-1.200",
                "name,size/a,$0.07 /b,\"-$1,200\"",
                "name;size/a;0,07\u00A0\u20AC/b;-1.200,00 \u20AC",
                "name,size/a,7%/b,-120000.0 %",
                ",plant,size/0,a,0.07/1,b,-1200",
                "\"\",plant,size/\"1\",a,0.07/\"2\",b,-1200"
            })
    void rowsOfValuesFormatsAndRowNumbersAreUnderstood(String sheet) {
        assertEquals("a 0.07 b -1200", output(PLANTS, sheet.replace('/', '\n')));
    }

    @Test
    void singleValuesMayStandBesideTheirNames() {
        assertEquals(
                "a 1\n5 7",
                output(PLANTS + "param cap; param fee; print cap, fee;", "cap,5\nfee,7\n\nname,size\na,1\n"));
    }

    @Test
    void aWideTableIsTurnedToFitKnownSetsAndMustNotBeAmbiguous() {
        String model =
                "set F; set T; param cost {F, T}; var v; print cost['a', 'y']; data; set F := a b; set T := x y;";
        assertEquals("2", output(model, ",a,b\nx,1,3\ny,2,4"));
        ModelException refusal = assertThrows(
                ModelException.class, () -> read("param a {1..2, 1..2}; param b {1..2, 1..2};", ",1,2\n1,5,6\n2,7,8"));
        assertTrue(refusal.getMessage().contains("could be for a or b"), refusal.getMessage());
    }

    @Test
    void accountantsLossesAndZerosAreNumbers() {
        assertEquals("a -3 b 0 c -1200.5", output(PLANTS, "P,size\na, $(3.00)\nb, $-   \nc,\"($1,200.50)\"\n"));
    }

    @Test
    void unitsAndDescriptionsMayStandBesideSingleValues() {
        assertEquals(
                "40 2.5",
                output(
                        "param hours; param rate; var x; print hours, rate;",
                        "Parameter,Value,Unit,Description\nhours,40,h,per week\nrate,2.5,-,\n"));
    }

    @Test
    void anOuterSubscriptHoldsForTheRowsBelowIt() {
        String model = "set I; set J; param c {I, J}; var x; print {i in I, j in J} c[i, j];";
        String sheet = "I,J,c\na,x,1\n,y,2\nb,x,5\n,y,4\n";
        assertEquals("1 2 5 4", output(model, sheet));
        assertTrue(read(model, sheet).warnings().get(0).cause().contains("repeat the one above"));
        assertThrows(ModelException.class, () -> output(model, "I,J,c\na,x,1\nb,,2\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"From,a,1,2,7\n,b,3,4,8", ",a,1,2,7\n\"From, by road\",b,3,4,8"})
    void captionsMayStandAboveAndBesideAWideTable(String rows) {
        assertEquals(
                "3 8 6",
                output(
                        "set I; set J; param c {I, J}; param supply {I}; param demand {J}; var z;"
                                + "print c['b', 'x'], supply['b'], demand['y'];",
                        ",,To,,\n,,x,y,Supply\n" + rows + "\n,Demand,5,6,\n"));
    }
}

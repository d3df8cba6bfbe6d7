package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number means the same wherever in its file it stands. */
class SheetNumbersTest {
    private static final String TRANSPORT =
            "set F; set M; param cost {F, M}; param supply {F}; param demand {M};" + "param cap; var x;";
    private static final String ITEMS = "set I; param p {I}; var x; print {i in I} p[i];";

    /** A name in braces stands for a value. */
    private static final List<String> LAYOUTS = List.of(
            "cost@X@Y@Supply/A@{ax}@{ay}@{a}/B@{bx}@{by}@{b}/Demand@{x}@{y}@//Cap (t)@{cap}",
            "cap@{cap}//To@Demand@A@B/X@{x}@{ax}@{bx}/Y@{y}@{ay}@{by}/Supply@@{a}@{b}",
            "Plant@Supply/A@{a}/B@{b}//City@Demand/X@{x}/Y@{y}//cost@X@Y/A@{ax}@{ay}/B@{bx}@{by}//cap/{cap}",
            "Plan, second try//Plant@A@B/Supply@{a}@{b}//City@X@Y/Demand@{x}@{y}//cost/@X@Y/A@{ax}@{ay}/B@{bx}@{by}"
                    + "//cap@{cap}",
            "cap@{cap}//City@Demand/X@{x}/Y@{y}//@X@Y@Supply/A@{ax}@{ay}@{a}/B@{bx}@{by}@{b}",
            "F@M@cost/A@X@{ax}/A@Y@{ay}/B@X@{bx}/B@Y@{by}//F@supply@cap@Clause/A@{a}@{cap}@1.1/B@{b}@@1,2"
                    + "//M@demand/X@{x}/Y@{y}");

    private static final List<String> KEYS = List.of("ax", "ay", "bx", "by", "a", "b", "x", "y", "cap");

    private record Style(String mark, String separator, boolean lakhs, String money) {
        String spell(BigDecimal number, boolean asMoney) {
            String[] parts = number.abs().toPlainString().split("\\.");
            String groups = lakhs ? "(?<=\\d)(?=(\\d\\d)*\\d{3}$)" : "(?<=\\d)(?=(\\d{3})+$)";
            String digits = parts[0].replaceAll(groups, separator) + (parts.length > 1 ? mark + parts[1] : "");
            return (number.signum() < 0 ? "-" : "") + (asMoney ? money.replace("#", digits) : digits);
        }
    }

    private static final List<Style> STYLES = List.of(
            new Style(".", "", false, "#"),
            new Style(".", ",", false, "US$#"),
            new Style(".", ",", true, "\u20B9 #"),
            new Style(".", "\u2019", false, "CHF #"),
            new Style(",", ".", false, "#\u00A0\u20AC"),
            new Style(",", ".", false, "R$ #"),
            new Style(",", ".", false, "kr. #"),
            new Style(",", "\u202F", false, "# z\u0142"));

    private static Model read(String model, String sheet) {
        return Model.of(
                new Sources("m.mod", List.of("t.csv"), Map.of("m.mod", model, "t.csv", sheet.replace('/', '\n'))));
    }

    @Test
    void aSymbolicColumnOfATableDoesNotDecideTheDecimalMark() {
        String script = "set P; param cost {P}; param version {P} symbolic; var x;"
                + "table T IN 't.csv': P <- [P], cost, version; read table T; print {p in P} cost[p];";
        String sheet = "P;cost;version\na;1,250;1.1\nb;2,375;2.4";
        Model model = Model.of(new Sources("m.mod", List.of(), Map.of("m.mod", script, "t.csv", sheet)));

        assertEquals("1.25 2.375", model.instantiate().output(Texts.UNSOLVED).strip());
    }

    @Property(tries = 1500, seed = "1")
    void everyLayoutAndLocaleReadsBackAsWritten(@ForAll long seed) {
        Random random = new Random(seed);
        Style style = STYLES.get(random.nextInt(STYLES.size()));
        String delimiter = String.valueOf(",;\t|".charAt(random.nextInt(4)));
        // Only one value is sure to show the decimal mark, and most could mean two things.
        String witness = KEYS.get(random.nextInt(KEYS.size()));
        Map<String, BigDecimal> numbers = new HashMap<>();
        Map<String, String> cells = new HashMap<>();
        for (String key : KEYS) {
            long digits = random.nextInt(1000, random.nextInt(12) == 0 ? 999_999_999 : 999_999);
            int decimals = key.equals(witness) ? 2 : 3 * random.nextInt(2);
            numbers.put(key, BigDecimal.valueOf(random.nextInt(5) == 0 ? -digits : digits, decimals));
            cells.put("{" + key + "}", style.spell(numbers.get(key), random.nextInt(4) == 0));
        }
        boolean padded = random.nextBoolean();
        List<String> lines = new ArrayList<>();
        for (String row : LAYOUTS.get(random.nextInt(LAYOUTS.size())).split("/")) {
            lines.add(Stream.concat(Stream.of(row.split("@")), Stream.generate(() -> ""))
                    .limit(padded ? 4 : row.split("@").length)
                    .map(cell -> cells.getOrDefault(cell, cell))
                    .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(delimiter)));
        }
        String sheet = String.join(random.nextBoolean() ? "\n" : "\r\n", lines);

        String printed = read(
                        TRANSPORT + "printf {f in F, m in M} '%.3f ', cost[f, m]; printf {f in F} '%.3f ', supply[f];"
                                + "printf {m in M} '%.3f ', demand[m]; printf '%.3f', cap;",
                        sheet)
                .instantiate()
                .output(Texts.UNSOLVED);

        assertEquals(
                KEYS.stream()
                        .map(key -> numbers.get(key).setScale(3).toPlainString())
                        .collect(Collectors.joining(" ")),
                printed.strip(),
                sheet);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            textBlock =
                    """
            I;p/a;US$ 1,5/b;-US$2 @ 1.5 -2 @
            I,p/a,"1,23,456"/b,"12,34,567.5"/c,"1,500" @ 123456 1234567.5 1500 @
            I;p/a;Fr. 12.-/b;Fr. 1'200.50 @ 12 1200.5 @
            I;p/a;1.200,- kr/b;(3,50 kr) @ 1200 -3.5 @
            I,p/a,C$1/b,2 A$/c,HK$ 3/d,NT$4/e,MX$5/f,CN\u00A56 @ 1 2 3 4 5 6 @ p has both
            I,p/a,(3.50)/b,2 @ -3.5 2 @
            I;p;price/a;1.200;1,5 @ 1200 @ price is not used
            I;p (kg, net)/Leeds, UK;1,5/Bath, UK;2,5 @ 1.5 2.5 @
            I,p,after/a,1.250,"1,2" @ 1.25 @ 1.250 is taken for 1.25, but the file also holds 1,2
            I;p/1.1;1,200 @ 1.2 @ the file also holds 1.1
            I,p/a,1.200/b,950 @ 1.2 950 @ 950 in its column has no decimals
            I,p/a,1.205/b,950 @ 1.205 950 @
            I,p/a,$5/b,CHF 6 @ 5 6 @ p has both $5 and CHF 6
            I,p/a,5%/b,3 @ 0.05 3 @ p has both 5% and 3
            I,p/a,5%/b,0.03 @ 0.05 0.03 @
            I,p:/York,1/york,2 @ 1 2 @ York and york are taken for two members
            p/5//7 @ 5 7 @ The empty line above is not counted
            I,p/a,1/b,2/c,4/Median,2/StDev,1.5/Mean,2.3/Variance,2.33/SD,1.247 @ 1 2 4 @ taken for medians
            I,p/a,1/b,2/c,4/Std. Dev.,9 @ 1 2 4 9 @ looks like standard deviations
            I,p/SC,1/SD,2/TN,4 @ 1 2 4 @
            """)
    void aNumberIsReadOrDoubted(String sheet, String values, String warning) {
        Model model = read(ITEMS, sheet);

        assertEquals(values, model.instantiate().output(Texts.UNSOLVED).strip());
        String warnings = model.warnings().toString();
        assertTrue(warning == null ? model.warnings().isEmpty() : warnings.contains(warning), warnings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            textBlock =
                    """
            cost;X;Supply/A;1,5;2.5//cap;1.200 @ since the file has both 1,5 and 2.5
            F;supply/1.1;1.200 @ could have a decimal mark
            F,supply/A,"1,23,45" @ Expected a number
            F,supply/A,"1,23,456,789" @ Expected a number
            F,supply/A,Rs1 @ Expected a number
            F,supply/A,5 M\u20AC @ Expected a number
            F,supply/A,5 T\u20AC @ Expected a number
            F,supply/A,5k$ @ Expected a number
            F,supply/A,5 K$ @ Expected a number
            F,supply/A,5B$ @ Expected a number
            F,supply/A,5 MM$ @ Expected a number
            F,supply/A,5 MUS$ @ Expected a number
            F,supply/A,M$ 5 @ Expected a number
            """)
    void whatTheFileLeavesOpenIsRefused(String sheet, String cause) {
        String message =
                assertThrows(ModelException.class, () -> read(TRANSPORT, sheet)).getMessage();

        assertTrue(message.contains(cause), message);
    }

    @Test
    void aTableStatementReadsAWideTableByTheSameRules() {
        String sheet = "F;X;Y;Total/A;1,5;1.200;1.201,5/B;2;3;5/Total;3,5;1.203;1.206,5";
        String script = "set S dimen 2; param c {S}; var x; table T IN 'amplcsv' 't.csv' '2D': S <- [F, M], c;"
                + "read table T; print card(setof {(f, m) in S} f), card(setof {(f, m) in S} m), c['A', 'Y'];";
        Model model =
                Model.of(new Sources("m.mod", List.of(), Map.of("m.mod", script, "t.csv", sheet.replace('/', '\n'))));

        assertEquals("2 2 1200", model.instantiate().output(Texts.UNSOLVED).strip());
    }
}

package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row or a column is left out, or taken for subscripts, only on evidence. */
class SheetEvidenceTest {
    private static final Map<String, String> MODELS = Map.of(
            "list",
            "set P; param d {P} default 0; param cap default 1; var z; print {p in P} (p, d[p]);",
            "grid",
            "set P; set M; param d {P, M} default 0; param fee {P} default 0; var z;"
                    + "print {p in P, m in M} (p & m, d[p, m]);",
            "known",
            "set P; set M; param d {P, M} default 0; var z; print d['a', 'x']; data; set P := a; set M := x;",
            "scalars",
            "param u; param v; var z; table T IN 'amplcsv' 's.csv': [], u, v; read table T; print u, v;");

    private static Model read(String model, String sheet) {
        return Model.of(new Sources(
                "m.mod",
                model.equals("scalars") ? List.of() : List.of("s.csv"),
                Map.of("m.mod", MODELS.get(model), "s.csv", sheet.replace('/', '\n'))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            textBlock =
                    """
            grid @ ,product,month,d/0,a,x,5/1,a,y,6 @ ax 5 ay 6 @
            grid @ ,product,year,d/3,a,1,5/7,a,2,6 @ a1 5 a2 6 @
            grid @ ,product,month,fee,d/0,a,x,2,5/1,a,y,,6 @ ax 5 ay 6 @
            grid @ ,month,d/1,x,5/2,x,6 @ 1x 5 2x 6 @
            grid @ M,product,d/x,a,5/y,a,6 @ ax 5 ay 6 @
            grid @ product,Description,month,d/a,Bolt,x,5/a,Bolt,y,6 @ ax 5 ay 6 @
            grid @ from,to,miles,d/a,x,70,5/b,x,80,6 @ ax 5 bx 6 @ miles is not used
            known @ from,to,by,d/a,x,road,5 @ 5 @ by is not used
            list @ ,year,d/0,2024,5/1,2025,6 @ 2024 5 2025 6 @
            list @ ,item,d/0,a,5/4,b,6 @ a 5 b 6 @
            list @ item,d/,kWh/a,5 @ a 5 @ taken for units
            list @ item,d/Unit,crates/a,5 @ a 5 @ taken for units
            grid @ d,Description,1,2/a,Bolt,5,6 @ a1 5 a2 6 @
            grid @ ,d,x,y/0,a,5,6 @ ax 5 ay 6 @
            list @ item,d/Tools,/a,5 @ Tools 0 a 5 @ Tools has no values
            list @ item,d/a,./b,5 @ a 0 b 5 @
            grid @ d,x,y/Tools,,/a,5,6 @ Toolsx 0 Toolsy 0 ax 5 ay 6 @ Tools has no values
            list @ item,d/a,1/b,2/All items,3 @ a 1 b 2 All items 3 @ looks like totals
            list @ item,d/a,1/b,2/c,4/Firm,7 @ a 1 b 2 c 4 Firm 7 @ looks like totals
            list @ item,d/a,1/b,2/c,3 @ a 1 b 2 c 3 @
            list @ item,d/a,1/b,2/Subtotal,3/c,9 @ a 1 b 2 c 9 @ after the last totals
            list @ item,d,maker/a,5,Acme/b,1,200 @ a 5 b 1 @ 1,200 makes two cells
            list @ item,d,Notes/a,5,/b,1, 200 @ a 5 b 1 @ Notes is not used
            list @ item,d,/a,5,7 @ a 5 @ has no heading
            list @ item,d,,Setting,Value/a,5,,cap,8 @ a 5 @ value of cap is not read
            scalars @ u,v/3,4 @ 3 4 @
            """)
    void whatIsEvidentIsRead(String model, String sheet, String output, String warning) {
        Model read = read(model, sheet);
        assertEquals(output, read.instantiate().output(Texts.UNSOLVED).strip());
        String warnings = read.warnings().toString();
        assertTrue(warning == null ? read.warnings().isEmpty() : warnings.contains(warning), warnings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            textBlock =
                    """
            grid @ no,product,month,d/1,a,x,5/2,a,y,6 @ 1:12 @ Head the columns that do P and M
            grid @ no,product,year,d/1,a,7,5/2,a,8,6 @ 1:12 @ could hold subscripts
            list @ no,item,d/1,a,5/2,b,6 @ 1:4 @ could hold subscripts
            list @ d,item/5,a/6,b @ 1:3 @ could hold subscripts
            list @ item,d/bolts,tbd/nuts,5 @ 2:7 @ Expected a number
            list @ item,d/A,kg/B,5 @ 2:3 @ Expected a number
            list @ d/tbd/5 @ 2:1 @ Expected a number
            list @ item,d/a,1:30 @ 2:3 @ Write a time as a plain number
            grid @ d,x,y/a,tbd,1/b,2,3 @ 2:3 @ Expected a number
            grid @ d,Kind,x/a,Bolt,1/b,Nut,2 @ 1:3 @ holds words
            grid @ d,x,y,Total,Share/a,1,2,3,30%/b,3,4,7,70% @ 1:13 @ column comes after the totals
            list @ item,d/a,1/b,2/Total,3/Budget,9 @ 5:1 @ row comes after the totals
            list @ item,d,Notes/a,5,/b,1,200 @ 3:3 @ write 1200
            list @ item,d,/a,1,200 @ 2:3 @ write 1200
            list @ item,d,maker/a,5,/b,1,200, @ 3:3 @ write 1200
            grid @ d,x,y,Notes/a,1,200,3/b,2,3,new @ 2:3 @ write 1200
            list @ cap,8/item,d/a,5 @ 1:1 @ among the titles
            """)
    void whatIsInDoubtIsRefused(String model, String sheet, String place, String cause) {
        Diagnostic error = assertThrows(
                        ModelException.class, () -> read(model, sheet).instantiate())
                .diagnostics()
                .get(0);
        assertTrue(error.cause().contains(cause), error.toString());
        assertEquals("s.csv:" + place, error.range().toString());
    }
}

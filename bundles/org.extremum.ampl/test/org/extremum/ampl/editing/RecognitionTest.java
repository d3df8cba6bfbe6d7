package org.extremum.ampl.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RecognitionTest {
    @Test
    void modelsAreKnownHoweverUnfinished() {
        for (String text : List.of(
                "",
                "# soon",
                "\uFEFF/* a */ var x",
                "vra x; s.t. c: x = 1;",
                "param n := ",
                "display x;",
                "for {i in S} { solve; }",
                "model a.mod\ndata a.dat",
                "c1: x <= 1; c2: x >= 0; var y;")) {
            assertTrue(Recognition.isModel(text), text);
        }
    }

    @Test
    void otherLanguagesAreNotModels() {
        for (String text : List.of(
                "module example.org/tool\n\ngo 1.22\n",
                "// Deprecated; set aside\nmodule example.org/tool\n",
                "GFORTRAN module version '9' created from a.f90\n",
                "\u001F\u008B\b\0var x;",
                "<!ENTITY % name \"a\">",
                "drivers/net/dummy.o\n",
                "MODULE Hello; var x;",
                "int n = 3; dvar float x; minimize x;",
                "var y c; varexo e; model;",
                "%common.attributes;\n<!ELEMENT set (a;b)> &nbsp; set x;",
                "<!-- var x; -->",
                "(* a library; set apart *) DEFINITION MODULE Sets;",
                "Set i / a, b /; option limrow = 0; solve m using lp minimizing z;",
                "set i / a, b /; model m / all /;",
                "Variables x; Equations e; model m;",
                "int n = 3; range R = 1..n; float c[R] = ...; minimize sum (i in R) c[i];",
                "minimize cost; subject to { x <= 1; }",
                "; model of a drug\n$PROBLEM pk ; set by hand\n$DATA a.csv",
                "#!/bin/sh\nset -e; exit 0;",
                "set the dial to five and wait",
                "a = 1; b = 2; c = 3; print a;")) {
            assertFalse(Recognition.isModel(text), text);
        }
    }

    @Test
    void tablesAndScriptsAreNotData() {
        assertTrue(Recognition.isData("set S := a b"));
        assertTrue(Recognition.isData("# soon\n"));
        assertFalse(Recognition.isData("# t y\n0 1.5\n1 1.7\n"));
        assertFalse(Recognition.isData("set xrange [0:1]\n"));
    }

    @Test
    void theEncodingIsToldUnlessTheTextIsPlainAscii() {
        assertEquals(Optional.empty(), Recognition.charset("var x;".getBytes(StandardCharsets.UTF_8)));
        for (String name : List.of("UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE")) {
            Charset charset = Charset.forName(name);
            assertEquals(Optional.of(charset), Recognition.charset("var größe;".getBytes(charset)));
        }
    }
}

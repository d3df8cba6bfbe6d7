package org.extremum.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding a declaration in edited text. */
class NameLocatorTest {
    /** The declaration of t follows the bar. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "var |t; minimize f: t;",
                "# t is time\nvar |t;",
                "/* t\n t */ var |t;",
                "param n symbolic := 't'; var |t;",
                "var tt; var t_0; var ét; var |t;",
                "var y{t in 1..3}; var |t;",
                "param p := sum{t in 1..3} t; var |t;",
                "var y; s.t. c: y >= 0; var |t;",
                "var y; s.t.|t: y >= 0;",
                "var y; subject to |t: y >= 0;",
                "var y; c: y >= 0; |t: y <= 1;"
            })
    void skipsWhatIsNotTheDeclaration(String marked) {
        assertEquals(OptionalInt.of(marked.indexOf('|')), NameLocator.find("t", marked.replace("|", "")));
    }

    @Test
    void findsNothingOnceTheDeclarationIsGone() {
        assertTrue(NameLocator.find("t", "var y; /* var t;").isEmpty());
    }
}
